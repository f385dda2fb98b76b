package org.nsbim.io.mesh.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a part, an instance or the model itself defines, by the numbers and names in the deck. */
final class AbaqusPart {
    /**
     * Elements by number, or by the name of a set.
     *
     * @param instance whose elements they are; empty for the owner's
     * @param set the set's name; empty where the numbers count
     * @param face a solid's face from 1; 0 for all that are free
     */
    record Member(String instance, String set, int first, int last, int step, int face) {}

    /** An element set or a surface. One that is hidden names nothing. */
    record Group(String name, String place, boolean surface, boolean hidden, List<Member> members) {
        /** Adds a member, joining numbers that follow one another. */
        void add(Member member) {
            Member last = members.isEmpty() ? null : members.get(members.size() - 1);
            if (last != null
                    && last.set().isEmpty()
                    && member.equals(
                            new Member(last.instance(), "", last.last() + 1, last.last() + 1, last.step(), last.face()))
                    && last.step() == 1) {
                members.set(
                        members.size() - 1,
                        new Member(last.instance(), "", last.first(), member.last(), 1, last.face()));
            } else {
                members.add(member);
            }
        }
    }

    final IdMap nodeIndex = new IdMap();
    final Doubles points = new Doubles();
    final IdMap elementIndex = new IdMap();
    final Ints elementIds = new Ints();
    final Elements elements = new Elements();
    /** By {@link #key}. */
    final Map<String, Group> sets = new LinkedHashMap<>();

    final List<Group> surfaces = new ArrayList<>();

    /** Names in a deck match in any case. */
    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
