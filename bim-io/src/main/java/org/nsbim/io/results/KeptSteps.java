package org.nsbim.io.results;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.nsbim.api.Monitor;

/** Finds the finished steps of a sweep in its folder, whatever their numbers were, and gives them today's numbers. */
final class KeptSteps {
    private final ResultFolder folder;
    private final List<String> stamps;
    private final Monitor monitor;

    /** For each step that is in another folder than its own, that folder. */
    private final SortedMap<Integer, ResultFolder> misplaced = new TreeMap<>();

    private final Set<Integer> found = new HashSet<>();

    KeptSteps(ResultFolder folder, List<String> stamps, Monitor monitor) {
        this.folder = folder;
        this.stamps = stamps;
        this.monitor = monitor;
        Map<String, Deque<ResultFolder>> whole = new HashMap<>();
        for (ResultFolder step : folder.steps()) {
            monitor.checkCancelled();
            if (step.isWhole()) {
                whole.computeIfAbsent(step.stampOfSweep(), any -> new ArrayDeque<>())
                        .add(step);
            }
        }
        // A value may occur twice, so those that are in place choose first.
        for (int index = 0; index < stamps.size(); index++) {
            if (whole.computeIfAbsent(stamps.get(index), any -> new ArrayDeque<>())
                    .remove(folder.step(index))) {
                found.add(index);
            }
        }
        for (int index = 0; index < stamps.size(); index++) {
            Deque<ResultFolder> others = Objects.requireNonNull(whole.get(stamps.get(index)));
            if (!others.isEmpty() && found.add(index)) {
                misplaced.put(index, others.remove());
            }
        }
    }

    boolean has(int index) {
        return found.contains(index);
    }

    boolean areInPlace() {
        return misplaced.isEmpty();
    }

    /** Moves each step to its own folder, after the step that is still in there. */
    void putInPlace() {
        Map<ResultFolder, Integer> holder = new HashMap<>();
        misplaced.forEach((index, place) -> holder.put(place, index));
        while (!misplaced.isEmpty()) {
            int first = misplaced.firstKey();
            Deque<Integer> chain = new ArrayDeque<>(List.of(first));
            for (Integer next = holder.get(folder.step(first)); next != null; next = holder.get(folder.step(next))) {
                if (next == first) {
                    // Steps that swap places need one more, where an interrupted run finds the step again.
                    ResultFolder spare = spare();
                    holder.remove(move(first, spare));
                    misplaced.put(first, spare);
                    break;
                }
                chain.push(next);
            }
            chain.forEach(index -> holder.remove(move(index, folder.step(index))));
        }
    }

    /** Returns the folder that the step has left. */
    private ResultFolder move(int index, ResultFolder target) {
        ResultFolder source = Objects.requireNonNull(misplaced.remove(index));
        source.moveTo(target, stamps.get(index), monitor);
        return source;
    }

    private ResultFolder spare() {
        int index = stamps.size();
        while (Files.exists(folder.step(index).path(), LinkOption.NOFOLLOW_LINKS)) {
            index++;
        }
        return folder.step(index);
    }
}
