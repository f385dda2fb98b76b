package org.nsbim.solvers;

import java.util.function.Function;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;

/** A solver whose answer a test dictates. */
class ScriptedSolver implements LinearSolver {
    private final String name;
    private final boolean direct;
    private final Function<LinearSystem, Result> script;

    ScriptedSolver(String name, boolean direct, Function<LinearSystem, Result> script) {
        this.name = name;
        this.direct = direct;
        this.script = script;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isDirect() {
        return direct;
    }

    @Override
    public Result solve(LinearSystem system) {
        return script.apply(system);
    }
}
