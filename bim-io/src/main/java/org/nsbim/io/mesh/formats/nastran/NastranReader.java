package org.nsbim.io.mesh.formats.nastran;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.io.mesh.MeshReader;
import org.nsbim.io.mesh.cells.CellType;
import org.nsbim.io.mesh.cells.Elements;
import org.nsbim.io.mesh.cells.Groups;
import org.nsbim.io.mesh.cells.MeshBuilder;
import org.nsbim.io.mesh.input.Deck;
import org.nsbim.io.mesh.input.Doubles;
import org.nsbim.io.mesh.input.IdMap;
import org.nsbim.io.mesh.input.Ints;
import org.nsbim.io.mesh.input.Limits;
import org.nsbim.io.text.InputFile;

/** Reads the grid points, shells and solids of Nastran bulk data. Property numbers are the surfaces. */
public final class NastranReader implements MeshReader {
    /** The type with all the nodes that a card may have, and the field of a shell's offset, or 0. */
    private record Kind(CellType linear, CellType full, int offsetField) {}

    private static final Kind TRIA = new Kind(CellType.TRIANGLE, CellType.TRIANGLE, 6);
    private static final Kind QUAD = new Kind(CellType.QUAD, CellType.QUAD, 7);
    private static final Kind PYRAMID = new Kind(CellType.PYRAMID, CellType.PYRAMID_13, 0);
    private static final Map<String, Kind> KINDS = Map.ofEntries(
            Map.entry("CTRIA3", TRIA),
            Map.entry("CTRIAR", TRIA),
            Map.entry("CQUAD4", QUAD),
            Map.entry("CQUADR", QUAD),
            Map.entry("CSHEAR", new Kind(CellType.QUAD, CellType.QUAD, 0)),
            Map.entry("CTRIA6", new Kind(CellType.TRIANGLE, CellType.TRIANGLE_6, 9)),
            Map.entry("CQUAD8", new Kind(CellType.QUAD, CellType.QUAD_8, 15)),
            Map.entry("CQUAD", new Kind(CellType.QUAD, CellType.QUAD_9, 0)),
            Map.entry("CQUAD9", new Kind(CellType.QUAD, CellType.QUAD_9, 0)),
            Map.entry("CTETRA", new Kind(CellType.TET, CellType.TET_10, 0)),
            Map.entry("CPYRAM", PYRAMID),
            Map.entry("CPYRA", PYRAMID),
            Map.entry("CPENTA", new Kind(CellType.WEDGE, CellType.WEDGE.withEdges(2, "01 12 20 03 14 25 34 45 53"), 0)),
            Map.entry(
                    "CHEXA",
                    new Kind(CellType.HEX, CellType.HEX.withEdges(2, "01 12 23 30 04 15 26 37 45 56 67 74"), 0)));
    /** Other elements with area or volume, cards that place or copy parts, and replication. */
    private static final Pattern UNSUPPORTED = Pattern.compile(
            "(CTRI|CQUA|CQD|CTR[AMPS]|CTET|CHEX|CIHEX|CIS[23]D|CPEN|CPYR|CWEDGE"
                    + "|CCONEAX|CSLOT|CSUPER|CPLST|CIF|CHAC|CAXIF[34]|CFLUID[34]|SELOC|SEMPLN|MDLOC|MDMOVE|MDMIR|GRIDG|CGEN|RELOC|INSTNCE|BEGIN|=).*");

    private static final Pattern MISALIGNED =
            Pattern.compile("(GRID|CORD2[RCS]|GRDSET|" + String.join("|", KINDS.keySet()) + ")\\s.*");

    @Override
    public Set<String> extensions() {
        return Set.of("nas", "bdf", "nastran", "dat");
    }

    @Override
    public Mesh read(Path file) throws IOException {
        try (Deck deck = new Deck(file)) {
            return new Reading(file, deck).read();
        }
    }

    private static final class Reading {
        private static final int DEFAULT_SYSTEM = -1;

        private final Path file;
        private final Deck deck;
        private final NastranFrames frames = new NastranFrames();
        private final IdMap gridIndex = new IdMap();
        private final Ints gridIds = new Ints();
        private final Ints systems = new Ints();
        private final Doubles positions = new Doubles();
        /** Elements by the numbers of their grid points, which may be defined later. */
        private final Elements elements = new Elements();

        private final Ints elementIds = new Ints();
        private final Ints properties = new Ints();
        private final Ints nodes = new Ints();
        private int defaultSystem;

        Reading(Path file, Deck deck) {
            this.file = file;
            this.deck = deck;
        }

        Mesh read() throws IOException {
            new NastranCards(deck, this::fieldsNeeded, this::take).readAll();
            if (gridIds.size() == 0 && elements.size() == 0) {
                throw new InputException(file + ": it has no GRID card, so it is not the bulk data of a Nastran mesh.");
            }
            return build();
        }

        private int fieldsNeeded(String line) {
            String name = NastranCard.nameOf(line);
            Kind kind = KINDS.get(name);
            if (kind != null) {
                return Math.max(2 + kind.full().nodes(), kind.offsetField() + 1);
            }
            return switch (name) {
                case "GRID" -> 5;
                case "GRDSET" -> 2;
                case "CORD2R", "CORD2C", "CORD2S" -> 11;
                default -> {
                    refuseIfGeometry(name, InputFile.quote(line.strip().replace('\t', ' ')));
                    yield 0;
                }
            };
        }

        private void refuseIfGeometry(String name, String line) {
            if (MISALIGNED.matcher(name).matches()) {
                throw deck.mistake("the card " + line + " is not in fields of 8 columns. Align it, or use commas.");
            }
            if (UNSUPPORTED.matcher(name).matches()) {
                throw deck.mistake(
                        "the card " + line + " is not supported. Export one plain model of shells or solids.");
            }
        }

        private void take(NastranCard card) {
            if (card.name.startsWith("CORD")) {
                frames.define(card);
                return;
            }
            card.requireSound();
            Kind kind = KINDS.get(card.name);
            if (kind != null) {
                takeElement(card, kind);
            } else if (card.name.equals("GRID")) {
                takeGrid(card);
            } else {
                defaultSystem = card.integer(1, 0);
            }
        }

        private void takeGrid(NastranCard card) {
            if (gridIds.size() == Limits.NODES) {
                throw deck.mistake(Limits.exceeded("nodes", Limits.NODES));
            }
            int system = card.integer(1, DEFAULT_SYSTEM);
            int known = gridIndex.putIfAbsent(card.id(0), gridIds.size());
            if (known == IdMap.ABSENT) {
                gridIds.add(card.id(0));
                systems.add(system);
                positions.addPoint(card.vector(2));
            } else if (systems.get(known) != system || !positions.point(known).equals(card.vector(2))) {
                throw card.mistake(card.id(0) + " is defined twice, in two places.");
            }
        }

        private void takeElement(NastranCard card, Kind kind) {
            if (kind.offsetField() > 0 && card.real(kind.offsetField()) != 0) {
                throw card.mistake("is offset from its grid points, which is not supported. Move the points instead.");
            }
            nodes.clear();
            boolean quadratic = false;
            for (int i = 0; i < kind.full().nodes(); i++) {
                boolean corner = i < kind.full().corners();
                boolean given = corner || card.integer(2 + i, 0) != 0;
                nodes.add(given ? card.id(2 + i) : CellType.NONE);
                quadratic |= given && !corner;
            }
            elements.add(quadratic ? kind.full() : kind.linear(), nodes, deck::place);
            elementIds.add(card.id(0));
            properties.add(card.integer(1, 0));
        }

        private Mesh build() {
            MeshBuilder mesh = new MeshBuilder(file, file::toString);
            for (int i = 0; i < gridIds.size(); i++) {
                int id = gridIds.get(i);
                int system = systems.get(i) == DEFAULT_SYSTEM ? defaultSystem : systems.get(i);
                mesh.node(frames.toBasic(system, positions.point(i), () -> file + ": GRID " + id));
            }
            for (int element = 0; element < elements.size(); element++) {
                CellType type = elements.type(element);
                nodes.clear();
                for (int i = 0; i < type.nodes(); i++) {
                    int id = elements.node(element, i);
                    if (id != CellType.NONE && gridIndex.get(id) == IdMap.ABSENT) {
                        throw mesh.mistake("element " + elementIds.get(element) + " refers to GRID " + id
                                + ", which is not defined.");
                    }
                    nodes.add(id == CellType.NONE ? id : gridIndex.get(id));
                }
                int property = properties.get(element);
                mesh.element(
                        type, nodes, property == 0 ? Groups.NONE : mesh.groups().numbered(property, type.isSolid()));
            }
            return mesh.build();
        }
    }
}
