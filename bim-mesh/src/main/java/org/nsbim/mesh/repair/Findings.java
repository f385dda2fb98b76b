package org.nsbim.mesh.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.nsbim.api.Vector3;

/** What was repaired and what stops a solve, as texts for the user. */
public final class Findings {
    private final List<String> repairs = new ArrayList<>();
    private final List<String> notable = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    private boolean isFirst = true;

    private final boolean isExact;

    private final Predicate<Vector3> isGiven;

    /**
     * Starts with no findings.
     *
     * @param isExact whether every surface knows its true shape, as those do that NSBIM has meshed itself
     * @param isGiven tells the places in the user's mesh from those in its mirror images
     */
    Findings(boolean isExact, Predicate<Vector3> isGiven) {
        this.isGiven = isGiven;
        this.isExact = isExact;
    }

    Findings withoutProblems() {
        Findings kept = new Findings(isExact, isGiven);
        kept.isFirst = false;
        kept.repairs.addAll(repairs);
        kept.notable.addAll(notable);
        return kept;
    }

    /** Returns whether they are of the mesh as it was given, and not of one that a repair made. */
    boolean isFirst() {
        return isFirst;
    }

    boolean isGiven(Vector3 place) {
        return isGiven.test(place);
    }

    /** Records a repair that sound files need too. */
    void routine(String text) {
        repairs.add(text);
    }

    void repaired(String text) {
        repairs.add(text);
        notable.add(text);
    }

    /** Records a step that fits pieces together. It shows a defect in a file, but exact shapes need it whenever they meet. */
    void fitted(String text) {
        if (isExact) {
            routine(text);
        } else {
            repaired(text);
        }
    }

    void problem(String text) {
        if (!problems.contains(text)) {
            problems.add(text);
        }
    }

    /** Returns a count with its noun, as in "1 edge" or "3 edges". */
    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns all the repairs. */
    public List<String> repairs() {
        return List.copyOf(repairs);
    }

    /** Returns the repairs that show a defect in the mesh. */
    public List<String> notableRepairs() {
        return List.copyOf(notable);
    }

    /** Returns the defects that have no one right repair. */
    public List<String> problems() {
        return List.copyOf(problems);
    }
}
