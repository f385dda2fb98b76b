package org.nsbim.io.mesh.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.MeshReader;
import org.nsbim.io.mesh.formats.AbaqusAssembly.Instance;
import org.nsbim.io.mesh.formats.AbaqusPart.Group;
import org.nsbim.io.mesh.formats.AbaqusPart.Member;
import org.nsbim.io.text.InputFile;

/** Reads Abaqus and CalculiX input decks, flat or with parts and instances. Surfaces and element sets give the names. */
public final class AbaqusReader implements MeshReader {
    /** Keywords that make or move nodes and elements. */
    private static final Set<String> UNSUPPORTED = Set.of(
            "NGEN",
            "NFILL",
            "NCOPY",
            "NMAP",
            "ELGEN",
            "ELCOPY",
            "IMPORT",
            "IMPERFECTION",
            "ADJUST",
            "RIGIDSURFACE",
            "SYMMETRICMODELGENERATION",
            "PARAMETERSHAPEVARIATION");
    /** The sets that Gmsh makes of its geometric entities, which are no groups of the user's. */
    private static final Pattern ENTITY = Pattern.compile("(Line|Surface|Volume)\\d+");

    @Override
    public Set<String> extensions() {
        return Set.of("inp");
    }

    @Override
    public Mesh read(Path file) throws IOException {
        try (Deck deck = new Deck(file)) {
            return AbaqusAssembly.build(file, new Reading(deck).read());
        }
    }

    private static final class Reading {
        private final Deck deck;
        private final AbaqusPart model = new AbaqusPart();
        private final Map<String, AbaqusPart> parts = new LinkedHashMap<>();
        private final List<Instance> instances = new ArrayList<>();
        /** The number and the nodes so far of an element, which may take several lines. */
        private final Ints pending = new Ints();

        private AbaqusPart current = model;
        private Consumer<AbaqusLine> data = unused -> {};
        private @Nullable AbaqusLine instanceLine;
        private UnaryOperator<Vector3> placement = UnaryOperator.identity();
        private int nodes;
        private int groups;

        Reading(Deck deck) {
            this.deck = deck;
        }

        List<Instance> read() throws IOException {
            for (String raw = deck.next(); raw != null; raw = deck.next()) {
                String text = raw.strip();
                if (text.startsWith("*") && !text.startsWith("**")) {
                    keyword(new AbaqusLine(continued(text), deck));
                } else if (!text.isEmpty() && !text.startsWith("**")) {
                    data.accept(new AbaqusLine(text, deck));
                }
            }
            endElement();
            if (!current.equals(model)) {
                throw deck.mistake(
                        "the file ends inside a *PART or *INSTANCE. It is cut short: export or copy it again.");
            }
            if (instances.isEmpty() && parts.size() > 1) {
                throw deck.mistake(
                        "there are " + parts.size() + " parts, but no *INSTANCE places them. Add an assembly.");
            }
            if (instances.isEmpty()) {
                parts.forEach((name, part) -> instances.add(new Instance(name, part, part, UnaryOperator.identity())));
            }
            instances.add(new Instance("", model, model, UnaryOperator.identity()));
            return instances;
        }

        /** A keyword line that ends in a comma goes on, unless the comma is stray and data or a keyword follow. */
        private String continued(String start) throws IOException {
            StringBuilder text = new StringBuilder(start);
            while (text.charAt(text.length() - 1) == ',' && text.length() < Limits.LINE_BYTES) {
                String more = deck.next();
                if (more == null) {
                    break;
                }
                if (!more.matches("(?i)\\s*([a-z][a-z ]*=.*|(generate|internal|unsorted)\\s*(,.*)?)")) {
                    deck.putBack(more);
                    break;
                }
                text.append(more.strip());
            }
            return text.toString();
        }

        private void keyword(AbaqusLine line) throws IOException {
            String keyword = line.keyword();
            if (keyword.equals("INCLUDE")) {
                deck.include(line.require("INPUT"));
                return;
            }
            endElement();
            if (UNSUPPORTED.contains(keyword) || movesGeometry(line)) {
                throw unsupported(keyword);
            }
            data = switch (keyword) {
                case "NODE" -> this::node;
                case "ELEMENT" -> elements(line);
                case "ELSET" -> elementSet(line);
                case "SURFACE" -> surface(line);
                case "INSTANCE" -> instance(line);
                // With no data, it returns to the global system.
                case "SYSTEM" ->
                    points -> {
                        throw unsupported(keyword);
                    };
                default -> unused -> {};
            };
            switch (keyword) {
                case "PART" -> {
                    current = new AbaqusPart();
                    countGroup();
                    if (parts.put(AbaqusPart.key(line.require("NAME")), current) != null) {
                        throw deck.mistake("two parts have this name.");
                    }
                }
                case "ENDPART" -> current = model;
                case "ENDINSTANCE" -> endInstance();
                case "NODE", "ELEMENT" -> {
                    if (line.has("INPUT")) {
                        deck.include(line.require("INPUT"));
                    }
                }
                default -> {}
            }
        }

        private static boolean movesGeometry(AbaqusLine line) {
            return switch (line.keyword()) {
                case "NODE" -> !line.get("SYSTEM").matches("(?i)R?");
                case "ELEMENT" -> line.has("OFFSET") || line.has("FILE");
                case "SURFACE" -> !line.get("TYPE").matches("(?i)|ELEMENT|NODE|CUTTING\\s*SURFACE");
                case "SHELLSECTION", "SHELLGENERALSECTION" ->
                    !line.get("OFFSET").matches("[+-]?[0.]*");
                default -> false;
            };
        }

        private InputException unsupported(String keyword) {
            return deck.mistake(
                    "this *" + keyword + " makes or moves geometry, which is not supported. Export plain nodes and"
                            + " elements in the global system, with no offsets.");
        }

        private void node(AbaqusLine line) {
            if (++nodes > Limits.NODES) {
                throw deck.mistake(Limits.exceeded("nodes", Limits.NODES));
            }
            if (current.nodeIndex.putIfAbsent(line.id(0), current.points.addPoint(line.vector(1))) != IdMap.ABSENT) {
                throw deck.mistake("node " + line.id(0) + " is defined twice.");
            }
        }

        private Consumer<AbaqusLine> elements(AbaqusLine keyword) {
            CellType type = AbaqusTypes.of(keyword.require("TYPE"), deck);
            String name = keyword.get("ELSET");
            Group set = set(name, name.isEmpty() || ENTITY.matcher(name).matches());
            if (type == null) {
                return unused -> {};
            }
            Ints itsNodes = new Ints();
            return line -> {
                IntStream.range(0, line.size()).map(line::id).forEach(pending::add);
                if (pending.size() > 1 + type.nodes()) {
                    throw deck.mistake(
                            "element " + pending.get(0) + " does not have the " + type.nodes() + " nodes of its type.");
                }
                if (pending.size() == 1 + type.nodes()) {
                    int id = pending.get(0);
                    itsNodes.clear();
                    IntStream.rangeClosed(1, type.nodes()).map(pending::get).forEach(itsNodes::add);
                    pending.clear();
                    if (current.elementIndex.putIfAbsent(id, current.elements.add(type, itsNodes, deck::place))
                            != IdMap.ABSENT) {
                        throw deck.mistake("element " + id + " is defined twice.");
                    }
                    current.elementIds.add(id);
                    set.add(new Member("", "", id, id, 1, 0));
                }
            };
        }

        private void endElement() {
            if (pending.size() > 0) {
                throw deck.mistake("element " + pending.get(0) + " has too few nodes for its type.");
            }
        }

        private void countGroup() {
            if (++groups > Limits.GROUPS) {
                throw deck.mistake(Limits.exceeded("parts, instances, sets and surfaces", Limits.GROUPS));
            }
        }

        private Group set(String name, boolean hidden) {
            return current.sets.computeIfAbsent(AbaqusPart.key(name), key -> group(name, false, hidden));
        }

        private Group group(String name, boolean surface, boolean hidden) {
            countGroup();
            return new Group(name, deck.place(), surface, hidden, new ArrayList<>());
        }

        private Consumer<AbaqusLine> elementSet(AbaqusLine keyword) {
            Group set = set(keyword.require("ELSET"), keyword.has("INTERNAL"));
            String instance = keyword.get("INSTANCE");
            if (keyword.has("GENERATE")) {
                return line -> {
                    if (line.id(1) < line.id(0)) {
                        throw deck.mistake("the last number comes before the first.");
                    }
                    set.add(new Member(instance, "", line.id(0), line.id(1), line.size() > 2 ? line.id(2) : 1, 0));
                };
            }
            return line -> IntStream.range(0, line.size())
                    .mapToObj(line::text)
                    .filter(word -> !word.isEmpty())
                    .forEach(word -> set.add(AbaqusAssembly.member(instance, word, 0)));
        }

        /** Surfaces of nodes, of edges, or cut from other surfaces name nothing. */
        private Consumer<AbaqusLine> surface(AbaqusLine keyword) {
            if (!keyword.get("TYPE").matches("(?i)|ELEMENT") || keyword.has("COMBINE") || keyword.has("CROP")) {
                return unused -> {};
            }
            Group surface = group(keyword.require("NAME"), true, keyword.has("INTERNAL"));
            current.surfaces.add(surface);
            return line -> {
                String face = AbaqusPart.key(line.text(1));
                if (!line.text(0).isEmpty() && face.matches("|SPOS|SNEG|S[1-6]")) {
                    surface.add(AbaqusAssembly.member("", line.text(0), face.length() == 2 ? face.charAt(1) - '0' : 0));
                }
            };
        }

        /** An instance's data are a translation, and then a rotation about the line between two points. */
        private Consumer<AbaqusLine> instance(AbaqusLine keyword) {
            keyword.require("NAME");
            if (!parts.containsKey(AbaqusPart.key(keyword.require("PART")))) {
                throw deck.mistake("the part " + InputFile.quote(keyword.get("PART")) + " is not defined.");
            }
            countGroup();
            instanceLine = keyword;
            current = new AbaqusPart();
            placement = UnaryOperator.identity();
            return line -> {
                if (line.size() > 3) {
                    rotate(line);
                } else {
                    placement = line.vector(0)::plus;
                    data = this::rotate;
                }
            };
        }

        private void rotate(AbaqusLine line) {
            if (line.size() != 7) {
                throw deck.mistake("an instance's rotation is two points and an angle.");
            }
            UnaryOperator<Vector3> translation = placement;
            UnaryOperator<Vector3> rotation = rotation(line.vector(0), line.vector(3), Math.toRadians(line.real(6)));
            placement = point -> rotation.apply(translation.apply(point));
            data = extra -> {
                throw deck.mistake("an instance has one translation and one rotation at most.");
            };
        }

        private UnaryOperator<Vector3> rotation(Vector3 from, Vector3 to, double angle) {
            if (!(to.minus(from).norm() > 0)) {
                throw deck.mistake("the two points of the axis of rotation are the same.");
            }
            Vector3 axis = to.minus(from).unit();
            return point -> {
                Vector3 arm = point.minus(from);
                Vector3 along = axis.times(axis.dot(arm));
                return from.plus(along)
                        .plus(arm.minus(along).times(Math.cos(angle)))
                        .plus(axis.cross(arm).times(Math.sin(angle)));
            };
        }

        private void endInstance() {
            AbaqusLine line = instanceLine;
            if (line == null) {
                throw deck.mistake("*END INSTANCE has no *INSTANCE before it.");
            }
            AbaqusPart part = Objects.requireNonNull(parts.get(AbaqusPart.key(line.get("PART"))));
            boolean meshedHere = current.points.size() > 0 || current.elements.size() > 0;
            if (meshedHere && (part.points.size() > 0 || part.elements.size() > 0)) {
                throw deck.mistake("both this instance and its part have a mesh. Keep one.");
            }
            instances.add(new Instance(line.get("NAME"), meshedHere ? current : part, current, placement));
            instanceLine = null;
            current = model;
        }
    }
}
