package org.nsbim.assembly.hmatrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Layer;

/** Chooses the point sources that stand for a cluster of faces. */
final class SourceChoice {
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

    /** Sources, and the entries of far points at which they match the true field. */
    record Choice(Skeleton sources, Skeleton checks) {}

    SourceChoice(Layout layout, boolean derivatives) {
        this.layout = layout;
        this.derivatives = derivatives;
        integrand = layout.integrand;
        components = integrand.components();
    }

    /** Chooses among some sources, or for a leaf among all points of its faces. */
    Choice choose(Cluster cluster, @Nullable Skeleton among, PointField field) {
        Accuracy accuracy = new Accuracy(integrand, cluster, derivatives ? FOR_DERIVATIVES : 1);
        double expected = among == null ? accuracy.expectedPoints() * 1.5 : 0.7 * among.rank() / components;
        for (int wanted = (int) (Accuracy.OVERSAMPLING * expected) + 16; ; wanted *= 2) {
            Trial trial = new Trial(
                    cluster,
                    accuracy,
                    new Witnesses(integrand, cluster, (place, random, into) -> {
                                Vector3 point = layout.point(place, random);
                                for (int axis = 0; derivatives && axis < 3; axis++) {
                                    point = point.plus(integrand
                                            .metric()
                                            .unmap(Vector3.axis(axis))
                                            .times(random.nextDouble(-JITTER, JITTER) * cluster.radius));
                                }
                                into.add(integrand.asTarget(point));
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
        private final Sites offered = new Sites(4 * FEWEST_PROBES);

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

            Sites nodes = new Sites(2 * panel.faces.length);
            Set<Integer> seen = new HashSet<>();
            List<Face> shapes = IntStream.of(panel.faces).mapToObj(faces::get).toList();
            for (int i = 0; i < panel.faces.length; i++) {
                for (int local = 0; local < shapes.get(i).size(); local++) {
                    if (seen.add(faces.topology().node(panel.faces[i], local))) {
                        nodes.add(
                                shapes.get(i),
                                shapes.get(i).xi(local),
                                shapes.get(i).eta(local),
                                panel.layers);
                    }
                }
            }
            offer(Skeleton.whole(nodes, components), 1);
            int before;
            do {
                before = cross.rank();
                Sites fresh = new Sites(2 * Math.max(shapes.size(), FEWEST_PROBES));
                for (int i = 0; i < Math.max(shapes.size(), FEWEST_PROBES); i++) {
                    fresh.add(shapes.get(i % shapes.size()), random, panel.layers);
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
                Layer layer = sources.sites.layer(sources.entries[i] / components);
                samples.add(new Cross.Sample(
                        first + sources.entries[i], columns[i], accuracy.weight(layer, 2 * cluster.radius)));
            }
            cross.offer(samples, slack * accuracy.threshold());
        }
    }
}
