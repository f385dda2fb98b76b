package org.nsbim.assembly.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.quadrature.Triangle;
import org.nsbim.mesh.topology.ShapeFunctions;

/**
 * For each cluster of faces, a few point sources on them that have its field wherever it is far. A parent's sources are
 * some of its children's. Their strengths are appended to the vector of columns, by {@link #extend}.
 */
final class FaceSkeletons {
    /** The fewest points in a round of fresh probes of a leaf. */
    private static final int FEWEST_PROBES = 48;

    /** For derivatives, witnesses are moved by this part of the radius, since targets may lie in one plane. */
    private static final double JITTER = 0.1;

    /** Derivatives lose digits, so the tolerance is this much tighter. */
    private static final double FOR_DERIVATIVES = 0.03;

    private final Layout layout;
    private final Integrand integrand;
    private final int components;
    private final boolean derivatives;
    private final Basis[] bases;
    private final int[] firsts;
    private final List<List<Cluster>> rising = new ArrayList<>();
    private int length;

    /** The strengths of the sources are the matrix times the entries of the extended vector at the inputs. */
    private record Basis(Skeleton sources, int[] inputs, double[][][] matrix) {}

    private record Scratch(PointField field, LayerIntegrator integrator) {}

    /** Sources, and the entries of far points at which they match the true field. */
    private record Choice(Skeleton sources, Skeleton checks) {}

    FaceSkeletons(Layout layout, boolean derivatives, Workers workers) {
        this.layout = layout;
        this.derivatives = derivatives;
        integrand = layout.integrand;
        components = integrand.components();
        bases = new Basis[layout.faceTree.clusters().size()];
        firsts = new int[bases.length];
        length = integrand.columns();
        Supplier<Scratch> scratch = () -> new Scratch(integrand.newField(), integrand.newIntegrator());
        rising.addAll(layout.faceTree.rising());
        for (List<Cluster> level : rising) {
            ObjIntConsumer<Scratch> task = (own, i) -> bases[level.get(i).index] = basis(level.get(i), own);
            if (level.get(0).isLeaf()) {
                workers.forEach("compressing the faces", level.size(), scratch, task);
            } else {
                workers.forEach(level.size(), scratch, task);
            }
            for (Cluster cluster : level) {
                firsts[cluster.index] = length;
                length += sources(cluster).rank();
            }
        }
    }

    Skeleton sources(Cluster cluster) {
        return bases[cluster.index].sources();
    }

    /** Returns where a cluster's strengths start in an extended vector. */
    int first(Cluster cluster) {
        return firsts[cluster.index];
    }

    /** Returns whether a cluster's faces carry nothing in any of some extended vectors. */
    boolean isIdle(Cluster cluster, double[][][] extended) {
        return Columns.areZero(
                extended, cluster.isLeaf() ? layout.panel(cluster).columns : bases[cluster.index].inputs());
    }

    /** Returns vectors of columns, with the strengths of all sources appended. */
    double[][][] extend(double[][][] vectors, Workers workers) {
        double[][][] extended = new double[vectors.length][integrand.parts()][];
        for (int k = 0; k < vectors.length; k++) {
            double[][] vector = vectors[k];
            Arrays.setAll(extended[k], part -> Arrays.copyOf(vector[part], Math.max(length, vector[part].length)));
        }
        for (List<Cluster> level : rising) {
            workers.forEach(level.size(), i -> {
                Basis basis = bases[level.get(i).index];
                if (isIdle(level.get(i), extended)) {
                    return;
                }
                int rank = basis.sources().rank();
                double[][][] strengths = Columns.multiply(basis.matrix(), rank, basis.inputs(), extended);
                for (int k = 0; k < strengths.length; k++) {
                    for (int part = 0; part < strengths[k].length; part++) {
                        System.arraycopy(strengths[k][part], 0, extended[k][part], first(level.get(i)), rank);
                    }
                }
            });
        }
        return extended;
    }

    private Basis basis(Cluster cluster, Scratch scratch) {
        if (cluster.isLeaf()) {
            Panel panel = layout.panel(cluster);
            Choice choice = choose(cluster, null, scratch.field());
            List<Target> targets = IntStream.range(0, choice.checks().sites.size())
                    .mapToObj(site -> Target.at(choice.checks().sites.point(site)))
                    .toList();
            // Errors that differ between the checks are magnified in the strengths, so the rules are tighter.
            Green green = new Green(
                    integrand.green().function(), integrand.green().rules().forDerivatives());
            double[][][] fields = panel.integrate(scratch.integrator(), green, targets);
            Arrays.setAll(fields, i -> Columns.gather(fields[i], choice.checks().entries));
            return new Basis(choice.sources(), panel.columns, match(choice, fields, scratch.field()));
        }
        Skeleton below =
                Skeleton.join(cluster.children.stream().map(this::sources).toList(), components);
        Choice choice = choose(cluster, below, scratch.field());
        int[] inputs = cluster.children.stream()
                .flatMapToInt(child -> IntStream.range(
                        first(child), first(child) + sources(child).rank()))
                .toArray();
        return new Basis(
                choice.sources(),
                inputs,
                match(choice, fields(below, choice.checks(), scratch.field()), scratch.field()));
    }

    /** Chooses among some sources, or for a leaf among all points of its faces. */
    private Choice choose(Cluster cluster, @Nullable Skeleton among, PointField field) {
        Accuracy accuracy = new Accuracy(integrand, cluster, derivatives ? FOR_DERIVATIVES : 1);
        double expected = among == null ? accuracy.expectedPoints() * 1.5 : 0.7 * among.rank() / components;
        for (int wanted = (int) (Accuracy.OVERSAMPLING * expected) + 16; ; wanted *= 2) {
            Trial trial = new Trial(
                    cluster,
                    accuracy,
                    new Witnesses(cluster, (place, random, into) -> {
                                Vector3 point = layout.targetTree.centre(place);
                                for (int axis = 0; derivatives && axis < 3; axis++) {
                                    point = point.plus(Vector3.axis(axis)
                                            .times(random.nextDouble(-JITTER, JITTER) * cluster.radius));
                                }
                                into.add(point);
                            })
                            .diverse(wanted),
                    field);
            if (among == null) {
                trial.probe(layout.panel(cluster));
            } else {
                trial.offer(among, 1);
            }
            int points = trial.witnesses.sites.size();
            if (points < wanted || 0.8 * Accuracy.OVERSAMPLING * trial.cross.rank() <= points * components) {
                return new Choice(
                        new Skeleton(trial.offered, trial.cross.columns(), components),
                        trial.witnesses.select(trial.cross.rows(), components));
            }
        }
    }

    /** A choice of sources on one set of witnesses. */
    private final class Trial {
        private final Cluster cluster;
        private final Accuracy accuracy;
        private final PointField field;
        private final Skeleton witnesses;
        private final double[] weights;
        private final Cross cross;
        private final Sites offered = new Sites();

        Trial(Cluster cluster, Accuracy accuracy, Sites far, PointField field) {
            this.cluster = cluster;
            this.accuracy = accuracy;
            this.field = field;
            witnesses = Skeleton.whole(far, components);
            weights = IntStream.of(witnesses.entries)
                    .mapToDouble(entry -> accuracy.weight(far.point(entry / components)))
                    .toArray();
            cross = new Cross(integrand.quantity(), witnesses.entries, false);
            field.aim(List.of(far));
        }

        /** Offers the nodes, then fresh points of every face until the choice settles. */
        void probe(Panel panel) {
            SplittableRandom random = new SplittableRandom(cluster.index);
            Faces faces = integrand.faces();
            Sites nodes = new Sites();
            Set<Integer> seen = new HashSet<>();
            List<Triangle> triangles =
                    IntStream.of(panel.faces).mapToObj(faces::triangle).toList();
            for (int i = 0; i < panel.faces.length; i++) {
                for (int local = 0; local < faces.mesh().nodesPerElement(); local++) {
                    if (seen.add(faces.node(panel.faces[i], local))) {
                        nodes.add(triangles.get(i), ShapeFunctions.xi(local), ShapeFunctions.eta(local), panel.layers);
                    }
                }
            }
            offer(Skeleton.whole(nodes, components), 1);
            int before;
            do {
                before = cross.rank();
                Sites fresh = new Sites();
                for (int i = 0; i < Math.max(triangles.size(), FEWEST_PROBES); i++) {
                    fresh.add(triangles.get(i % triangles.size()), random, panel.layers);
                }
                offer(Skeleton.whole(fresh, components), Accuracy.SLACK);
            } while (Accuracy.isUnsettled(before, cross.rank()));
        }

        void offer(Skeleton sources, double slack) {
            List<Cross.Sample> samples = new ArrayList<>();
            int first = offered.size() * components;
            for (int site = 0; site < sources.sites.size(); site++) {
                offered.add(sources.sites, site);
            }
            double[][][] columns = field.columns(sources, witnesses.entries);
            for (int i = 0; i < columns.length; i++) {
                for (double[] part : columns[i]) {
                    for (int j = 0; j < part.length; j++) {
                        part[j] *= weights[j];
                    }
                }
                int layer = sources.sites.layer(sources.entries[i] / components);
                samples.add(new Cross.Sample(
                        first + sources.entries[i], columns[i], accuracy.weight(layer, 2 * cluster.radius)));
            }
            cross.offer(samples, slack * accuracy.threshold());
        }
    }

    private static double[][][] fields(Skeleton sources, Skeleton checks, PointField field) {
        field.aim(List.of(checks.sites));
        return field.columns(sources, checks.entries);
    }

    /** Returns, for each of some fields at the checks, the strengths of the sources that give it. */
    private double[][][] match(Choice choice, double[][][] fields, PointField field) {
        int rank = choice.sources().rank();
        int parts = integrand.parts();
        double[][][] own = fields(choice.sources(), choice.checks(), field);
        Echelon echelon = new Echelon(parts, rank);
        for (int check = 0; check < rank; check++) {
            double[][] equation = new double[parts][rank + fields.length];
            for (int part = 0; part < parts; part++) {
                for (int i = 0; i < equation[part].length; i++) {
                    equation[part][i] = (i < rank ? own[i] : fields[i - rank])[part][check];
                }
            }
            echelon.reduce(equation, 0);
            echelon.add(equation, check);
        }
        double[][][] solved = echelon.cardinal();
        double[][][] strengths = new double[fields.length][parts][rank];
        for (int i = 0; i < fields.length; i++) {
            for (int part = 0; part < parts; part++) {
                for (int source = 0; source < rank; source++) {
                    strengths[i][part][source] = solved[source][part][rank + i];
                }
            }
        }
        return strengths;
    }
}
