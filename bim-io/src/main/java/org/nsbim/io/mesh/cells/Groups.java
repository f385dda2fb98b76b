package org.nsbim.io.mesh.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.io.mesh.input.IdMap;
import org.nsbim.io.mesh.input.Ints;
import org.nsbim.io.mesh.input.Limits;
import org.nsbim.io.text.Names;
import org.nsbim.mesh.element.Volumes;

/** The groups of a file. An element has one surface, so of several groups it takes the most specific. */
public final class Groups {
    /** The group of an element that is in none. */
    public static final int NONE = 0;

    /** What a group is. Groups of two kinds are never one, and a name that they share goes to the earlier kind. */
    public enum Kind {
        /** A surface that was declared for a condition. It wins an element from any other group, whatever its size. */
        SURFACE,
        GROUP,
        /** A volume, object or instance, which names what its groups leave. */
        WHOLE,
        NUMBER,
        FILE,
        /** The faces between two volumes that are in no group. */
        BETWEEN
    }

    private record Label(Kind kind, String name) {
        Label {
            name = Names.normal(name).replaceAll("\\p{Cc}", " ").strip();
        }
    }

    private final Supplier<String> place;
    private final Map<Label, Integer> byLabel = new HashMap<>();
    private final IdMap byNumber = new IdMap();
    private final List<Label> labels = new ArrayList<>();
    /** For each group, the first that the file declares to be the same. */
    private final Ints firsts = new Ints();

    private final Ints sizes = new Ints();

    Groups(String stem, Supplier<String> place) {
        this.place = place;
        add(Kind.FILE, stem);
    }

    /** Adds a group that is none of the others, whatever its name. */
    public int add(Kind kind, String name) {
        if (labels.size() > Limits.GROUPS) {
            throw new InputException(place.get() + ": " + Limits.exceeded("groups", Limits.GROUPS));
        }
        firsts.add(labels.size());
        labels.add(new Label(kind, name));
        sizes.add(0);
        return labels.size() - 1;
    }

    /** Returns the group of a kind with a name, which is {@link #NONE} for a blank one. */
    public int named(Kind kind, String name) {
        Label label = new Label(kind, name);
        return label.name().isEmpty() ? NONE : byLabel.computeIfAbsent(label, key -> add(kind, name));
    }

    /** Returns the group that a number stands for. Solids and surfaces are numbered apart. */
    public int numbered(long number, boolean solid) {
        long key = 2 * number + (solid ? 1 : 0);
        int group = byNumber.get(key);
        if (group == IdMap.ABSENT) {
            group = add(Kind.NUMBER, (solid ? "volume_" : "") + number);
            byNumber.putIfAbsent(key, group);
        }
        return group;
    }

    /** Gives a numbered group a name. Numbers of one kind with one name make one surface. */
    public void rename(int group, Kind kind, String name) {
        Label label = new Label(kind, name);
        if (group != NONE && !label.name().isEmpty()) {
            byLabel.remove(labels.set(group, label), group);
            firsts.set(group, byLabel.computeIfAbsent(label, key -> group));
        }
    }

    /** Returns the name of the volume whose cells are in some groups. */
    public String volume(Collection<Integer> groups) {
        return Volumes.inAll(groups.stream()
                .filter(group -> group != NONE)
                .sorted(Comparator.comparingInt(sizes::get).thenComparingInt(group -> -group))
                .map(group -> labels.get(group).name())
                .distinct()
                .toList());
    }

    void countMember(int group) {
        sizes.set(group, sizes.get(group) + 1);
    }

    /** Returns the declared surface of two groups, else the smaller, else the second. */
    int moreSpecific(int first, int second) {
        if (first == NONE || second == NONE) {
            return Math.max(first, second);
        }
        if ((kind(first) == Kind.SURFACE) != (kind(second) == Kind.SURFACE)) {
            return kind(first) == Kind.SURFACE ? first : second;
        }
        return sizes.get(first) < sizes.get(second) ? first : second;
    }

    /** Returns whether the file's author gave a group its name. */
    boolean isNamed(int group) {
        return kind(group).compareTo(Kind.GROUP) <= 0;
    }

    private Kind kind(int group) {
        return labels.get(group).kind();
    }

    /**
     * Returns the name of each group that is used, by its index. Equal names mean one surface. A surface or group keeps
     * its name from others even if none of its faces is left, so that its condition cannot land on theirs.
     */
    Map<Integer, String> names(BitSet used) {
        if (used.stream().filter(group -> kind(group) != Kind.BETWEEN).count() == 1
                && kind(used.nextSetBit(0)) == Kind.NUMBER) {
            // A mere number that is alone in its file says less than the file's stem.
            labels.set(used.nextSetBit(0), labels.get(NONE));
        }
        Set<String> taken = new HashSet<>();
        labels.forEach(label -> taken.add(label.name()));
        Set<String> claimed = new HashSet<>();
        Map<Integer, String> byFirst = new HashMap<>();
        Map<Integer, String> names = new HashMap<>();
        IntStream.range(0, labels.size())
                .filter(group -> used.get(group) || isNamed(group))
                .boxed()
                .sorted(Comparator.comparing(this::kind))
                .forEach(group -> names.put(group, byFirst.computeIfAbsent(firsts.get(group), first -> {
                    String name = labels.get(group).name();
                    return claimed.add(name) ? name : unused(name + "_rest", taken);
                })));
        return names;
    }

    private static String unused(String stem, Set<String> taken) {
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + number;
        }
        return name;
    }
}
