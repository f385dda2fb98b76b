package org.nsbim.io.mesh.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.nsbim.api.InputException;

/** The groups of a file. An element has one surface, so of several groups it takes the most specific. */
final class Groups {
    /** The group of an element that is in none. */
    static final int NONE = 0;

    private final Supplier<String> place;
    private final Map<String, Integer> byName = new HashMap<>();
    private final IdMap byNumber = new IdMap();
    private final List<String> names = new ArrayList<>();
    private final Ints sizes = new Ints();
    private final BitSet numbered = new BitSet();
    private final BitSet preferred = new BitSet();

    Groups(String stem, Supplier<String> place) {
        this.place = place;
        add(stem);
    }

    private int add(String name) {
        if (names.size() > Limits.GROUPS) {
            throw new InputException(place.get() + ": " + Limits.exceeded("groups", Limits.GROUPS));
        }
        names.add(name);
        sizes.add(0);
        return names.size() - 1;
    }

    /** Returns the group with a name, which is {@link #NONE} for a blank one. */
    int named(String name) {
        return name.isBlank() ? NONE : byName.computeIfAbsent(printable(name), this::add);
    }

    /** Returns the group that a number stands for. Solids and surfaces are numbered apart. */
    int numbered(long number, boolean solid) {
        long key = 2 * number + (solid ? 1 : 0);
        int group = byNumber.get(key);
        if (group == IdMap.ABSENT) {
            group = add((solid ? "volume_" : "") + number);
            byNumber.putIfAbsent(key, group);
            numbered.set(group);
        }
        return group;
    }

    /** Gives a numbered group a name. */
    void rename(int group, String name) {
        if (!name.isBlank()) {
            names.set(group, printable(name));
            numbered.clear(group);
        }
    }

    private static String printable(String name) {
        return name.strip().replaceAll("\\p{Cc}", " ");
    }

    /** Lets a group win over all plain ones, whatever its size. */
    void prefer(int group) {
        preferred.set(group);
    }

    void countMember(int group) {
        sizes.set(group, sizes.get(group) + 1);
    }

    /** Returns the preferred group of two, else the smaller, else the second. */
    int moreSpecific(int first, int second) {
        if (first == NONE || second == NONE) {
            return Math.max(first, second);
        }
        if (preferred.get(first) != preferred.get(second)) {
            return preferred.get(first) ? first : second;
        }
        return sizes.get(first) < sizes.get(second) ? first : second;
    }

    /** Returns a group's name. A mere number that is alone in its file says less than the file's stem. */
    String name(int group, boolean alone) {
        return names.get(alone && numbered.get(group) ? NONE : group);
    }
}
