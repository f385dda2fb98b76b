package org.nsbim.assembly.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Cuts lists into runs of about equal size. */
public final class Runs {
    private Runs() {}

    /** Returns the runs, each of at most the largest size if its members allow. */
    public static <T> List<List<T>> of(List<T> items, ToIntFunction<T> size, int largest) {
        int left = items.stream().mapToInt(size).sum();
        List<List<T>> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < items.size(); from = to) {
            int share = left / Math.max(1, (left + largest - 1) / largest);
            int count = size.applyAsInt(items.get(to++));
            while (to < items.size() && count <= share && count + size.applyAsInt(items.get(to)) <= largest) {
                count += size.applyAsInt(items.get(to++));
            }
            left -= count;
            runs.add(items.subList(from, to));
        }
        return runs;
    }
}
