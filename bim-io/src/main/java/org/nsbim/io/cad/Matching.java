package org.nsbim.io.cad;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Pairs the things of two lists that stand for the same, the most alike first. */
final class Matching {
    private Matching() {}

    /** Returns, for each of some things, the index of its own among no fewer others. Ties go by the order of the lists. */
    static <A, B> int[] of(List<A> things, List<B> others, ToDoubleBiFunction<A, B> distance) {
        record Offer(int thing, int other, double distance) {}
        BitSet taken = new BitSet();
        IntFunction<Offer> nearest = thing -> IntStream.range(0, others.size())
                .filter(other -> !taken.get(other))
                .mapToObj(
                        other -> new Offer(thing, other, distance.applyAsDouble(things.get(thing), others.get(other))))
                .min(Comparator.comparingDouble(Offer::distance))
                .orElseThrow();
        PriorityQueue<Offer> offers =
                new PriorityQueue<>(Comparator.comparingDouble(Offer::distance).thenComparingInt(Offer::thing));
        IntStream.range(0, things.size()).mapToObj(nearest).forEach(offers::add);
        int[] matches = new int[things.size()];
        while (!offers.isEmpty()) {
            Offer offer = offers.remove();
            if (taken.get(offer.other)) {
                offers.add(nearest.apply(offer.thing));
            } else {
                taken.set(offer.other);
                matches[offer.thing] = offer.other;
            }
        }
        return matches;
    }
}
