package org.nsbim.io.mesh.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.formats.AbaqusPart.Group;
import org.nsbim.io.mesh.formats.AbaqusPart.Member;
import org.nsbim.io.text.InputFile;

/** Places the instances of an Abaqus model in one mesh, and turns its sets and surfaces into groups. */
final class AbaqusAssembly {
    /**
     * A part in its place.
     *
     * @param part what has the nodes and elements
     * @param own what the instance defines itself
     */
    record Instance(String name, AbaqusPart part, AbaqusPart own, UnaryOperator<Vector3> placement) {}

    private record Placed(Instance instance, int firstElement) {}

    private final MeshBuilder mesh;
    /** By key; that of the model's own elements is empty. */
    private final Map<String, Placed> placed = new LinkedHashMap<>();

    private final Ints nodes = new Ints();
    private long membersLeft = Limits.VALUES / 2;

    private AbaqusAssembly(Path file) {
        mesh = new MeshBuilder(file, file::toString);
    }

    /** Returns the mesh of some instances. With several, their names go before those of their parts' groups. */
    static Mesh build(Path file, List<Instance> instances) {
        AbaqusAssembly assembly = new AbaqusAssembly(file);
        boolean several = instances.stream()
                        .filter(instance -> instance.part().elements.size() > 0)
                        .count()
                > 1;
        if (instances.stream()
                        .mapToLong(instance -> instance.part().elements.size())
                        .sum()
                > Limits.ELEMENTS) {
            throw assembly.mesh.mistake(Limits.exceeded("elements", Limits.ELEMENTS));
        }
        instances.forEach(instance -> assembly.place(instance, several));
        for (Placed owner : assembly.placed.values()) {
            Instance instance = owner.instance();
            String prefix = several && !instance.name().isEmpty() ? instance.name() + "." : "";
            Stream.of(instance.part(), instance.own())
                    .distinct()
                    .flatMap(part -> Stream.concat(part.sets.values().stream(), part.surfaces.stream()))
                    .filter(group -> !group.hidden())
                    .forEach(group -> assembly.name(owner, group, prefix + group.name()));
        }
        return assembly.mesh.build();
    }

    private void place(Instance instance, boolean several) {
        AbaqusPart part = instance.part();
        if (placed.put(
                        AbaqusPart.key(instance.name()),
                        new Placed(instance, mesh.elements().size()))
                != null) {
            throw mesh.mistake("two instances are named " + InputFile.quote(instance.name()) + ".");
        }
        int firstNode = mesh.nodeCount();
        for (int i = 0; i < part.points.size() / 3; i++) {
            mesh.node(instance.placement().apply(part.points.point(i)));
        }
        int group = several ? mesh.groups().named(instance.name()) : Groups.NONE;
        for (int element = 0; element < part.elements.size(); element++) {
            nodes.clear();
            for (int i = 0; i < part.elements.nodeCount(element); i++) {
                int id = part.elements.node(element, i);
                if (part.nodeIndex.get(id) == IdMap.ABSENT) {
                    throw mesh.mistake("element " + part.elementIds.get(element) + " refers to node " + id
                            + ", which is not defined.");
                }
                nodes.add(firstNode + part.nodeIndex.get(id));
            }
            mesh.element(part.elements.type(element), nodes, group);
        }
    }

    private void name(Placed owner, Group group, String name) {
        int index = mesh.groups().named(name);
        if (group.surface()) {
            mesh.groups().prefer(index);
        }
        for (Member member : group.members()) {
            visit(owner, member, group, 0, element -> {
                if (group.surface() && mesh.elements().type(element).isSolid()) {
                    addFaces(element, member.face(), group, index);
                } else {
                    mesh.alsoIn(element, index);
                }
            });
        }
    }

    /** Stores faces of a solid as surface elements, which name the skin where they lie on it. */
    private void addFaces(int element, int face, Group surface, int group) {
        CellType type = mesh.elements().type(element);
        if (face > type.faceCount()) {
            throw mistake(surface, "takes face S" + face + " of an element that has " + type.faceCount() + ".");
        }
        for (int side = Math.max(face - 1, 0); side < (face == 0 ? type.faceCount() : face); side++) {
            Face corners = new Face(mesh.elements()).load(element, side);
            nodes.clear();
            Arrays.stream(corners.corners, 0, corners.size).forEach(nodes::add);
            if (corners.size >= 3) {
                mesh.polygon(nodes, group);
            }
        }
    }

    /** Visits a member's elements in the mesh. Numbers that are not there belong to beams and the like. */
    private void visit(Placed owner, Member member, Group top, int depth, IntConsumer action) {
        membersLeft -= 1 + ((long) member.last() - member.first()) / member.step();
        if (depth > Limits.NESTING || membersLeft < 0) {
            throw mistake(
                    top,
                    String.format(
                            Locale.ROOT,
                            "holds itself, or is past the limit of %d levels of sets and %,d members in all.",
                            Limits.NESTING,
                            Limits.VALUES / 2));
        }
        Placed target = member.instance().isEmpty() ? owner : placed.get(AbaqusPart.key(member.instance()));
        if (target == null) {
            throw mistake(
                    top, "refers to the instance " + InputFile.quote(member.instance()) + ", which is not defined.");
        }
        if (member.set().isEmpty()) {
            for (long id = member.first(); id <= member.last(); id += member.step()) {
                int element = target.instance().part().elementIndex.get(id);
                if (element != IdMap.ABSENT) {
                    action.accept(target.firstElement() + element);
                }
            }
            return;
        }
        String key = AbaqusPart.key(member.set());
        Group set = target.instance()
                .own()
                .sets
                .getOrDefault(key, target.instance().part().sets.get(key));
        int dot = key.indexOf('.');
        if (set != null) {
            set.members().forEach(inner -> visit(target, inner, top, depth + 1, action));
        } else if (dot > 0 && dot < key.length() - 1) {
            visit(owner, member(key.substring(0, dot), key.substring(dot + 1), 0), top, depth + 1, action);
        } else {
            throw mistake(
                    top, "refers to the element set " + InputFile.quote(member.set()) + ", which is not defined.");
        }
    }

    /** Returns the member that a word stands for: an element's number or a set's name. */
    static Member member(String instance, String word, int face) {
        if (!word.isEmpty() && word.length() <= 9 && word.chars().allMatch(c -> c >= '0' && c <= '9')) {
            int id = Integer.parseInt(word);
            return new Member(instance, "", id, id, 1, face);
        }
        return new Member(instance, word, 0, 0, 1, face);
    }

    private static InputException mistake(Group group, String cause) {
        return new InputException(group.place() + ": " + InputFile.quote(group.name()) + " " + cause);
    }
}
