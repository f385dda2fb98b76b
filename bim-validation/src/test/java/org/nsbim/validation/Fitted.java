package org.nsbim.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.RegionLoad;
import org.nsbim.api.kernel.SolvedBoundary;
import org.nsbim.api.kernel.VolumeLoad;

/** A kernel with its own subtraction field switched off, so that the framework fits one. */
class Fitted extends Planted {
    Fitted(Kernel original) {
        super(original, Whole::new);
    }

    private record Whole(Medium own) implements Medium {
        @Override
        public void green(Vector3 r, Vector3 n, Block value, Block flux) {
            own.green(r, n, value, flux);
        }

        @Override
        public void green(Batch batch) {
            own.green(batch);
        }

        @Override
        public Optional<Medium> adjoint() {
            return own.adjoint();
        }

        @Override
        public Optional<HalfSpace> halfSpace() {
            return own.halfSpace();
        }

        @Override
        public Optional<VolumeLoad> volumeLoad() {
            return own.volumeLoad();
        }

        @Override
        public void checkDomain(Domain domain) {
            own.checkDomain(domain);
        }

        @Override
        public void checkInterface(Medium other) {
            own.checkInterface(((Whole) other).own);
        }

        @Override
        public double wavenumber() {
            return own.wavenumber();
        }

        @Override
        public double fluxWeight() {
            return own.fluxWeight();
        }

        @Override
        public double fluxPhase() {
            return own.fluxPhase();
        }

        @Override
        public List<Keyword<RegionLoad>> regionLoads() {
            return own.regionLoads();
        }

        @Override
        public List<NullMode> nullModes() {
            return own.nullModes();
        }

        @Override
        public Optional<PointSource> volumeSource() {
            return own.volumeSource();
        }

        @Override
        public LocalState stateOnBoundary(Value value, Value flux, Vector3 normal, Value tangential) {
            return own.stateOnBoundary(value, flux, normal, tangential);
        }

        @Override
        public List<DerivedField> derivedFields(Quantity value) {
            return own.derivedFields(value);
        }

        @Override
        public List<Keyword<Condition>> conditions() {
            return own.conditions();
        }

        @Override
        public List<Keyword<Background>> backgrounds() {
            return own.backgrounds();
        }

        @Override
        public List<Analysis> analyses() {
            return own.analyses();
        }

        @Override
        public Optional<PointSource> farField(Vector3 direction) {
            return own.farField(direction);
        }

        @Override
        public Map<String, Double> results(SolvedBoundary boundary) {
            return own.results(boundary);
        }
    }
}
