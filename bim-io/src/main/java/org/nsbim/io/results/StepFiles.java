package org.nsbim.io.results;

import java.util.Map;
import org.nsbim.api.Refinement;

/**
 * What a step leaves in its folder.
 *
 * @param byName the files, in the order in which they are written
 * @param reachedAccuracy false only if the case asks for an accuracy, and the step fell short of it
 */
record StepFiles(Map<String, Content> byName, boolean reachedAccuracy) {
    static StepFiles of(Step step) {
        return new StepFiles(
                step.files(step.request().sweep().isPresent()),
                step.solution().refinement().map(Refinement::isConverged).orElse(true));
    }
}
