import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from conftest import laplace
from numpy.testing import assert_allclose

import nsbim


def test_a_session_keeps_its_matrix_until_the_vertices_move(ball):
    stages = []
    with nsbim.Session(progress=lambda stage, fraction: stages.append(stage)) as session:
        vertices = ball["vertices"].copy()
        case = {**laplace({**ball, "vertices": vertices}, potential=1), "solver": {"error_estimate": False}}
        first = session.solve(case)
        assert "assembling" in stages

        stages.clear()
        case["boundary"]["default"]["potential"] = vertices[:, 2]
        assert session.solve(case).probe([0, 0, 2])["potential"] == pytest.approx(0.25, rel=5e-3)
        assert "assembling" not in stages

        vertices *= 1.5
        assert session.solve(case).probe([0, 0, 3])["potential"] == pytest.approx(1.5**3 / 9, rel=5e-3)
    assert_allclose(first.at_vertices("potential"), 1)
    with pytest.raises(nsbim.InputError, match="closed"):
        session.solve(case)


def test_a_sweep_gives_each_step(ball):
    case = {**laplace(ball, pressure=1), "kernel": "helmholtz", "sweep": {"wavenumber": np.array([0.5, 1])}}
    fluxes = [result.on_faces("flux").mean() for result in nsbim.sweep(case)]
    assert_allclose(fluxes, [1 - 0.5j, 1 - 1j], rtol=5e-3)
    with pytest.raises(nsbim.InputError, match=r"nsbim\.sweep"):
        nsbim.solve(case)


def test_a_run_keeps_only_steps_that_cannot_be_stale(cube):
    case = {**laplace(cube, potential=1), "sweep": {"coefficient": [1, 2]}, "solver": {"error_estimate": False}}
    assert "kept" not in nsbim.run(case, "out")
    assert "2 kept" in nsbim.run(case, "out", threads=1)
    case["boundary"]["default"]["potential"] = lambda point: 1
    assert "kept" not in nsbim.run(case, "out") + nsbim.run(case, "out")
    assert Path("out/0002/summary.json").exists()


def test_threads_may_solve_at_once(cube):
    def middle(level):
        return nsbim.solve(laplace(cube, "interior", potential=lambda point: level)).probe([0, 0, 0])["potential"]

    with ThreadPoolExecutor(3) as pool:
        assert_allclose(list(pool.map(middle, [1, 2, 3])), [1, 2, 3], rtol=1e-4)


def test_a_missed_accuracy_is_a_warning(cube):
    start = time.monotonic()
    with pytest.warns(RuntimeWarning, match="accuracy was not reached"):
        result = nsbim.solve({**laplace(cube, potential=1), "accuracy": 1e-6, "solver": {"max_unknowns": 200}})
    assert result.summary["converged"] is False
    assert result.warnings
    assert result.summary["seconds"]["total"] <= time.monotonic() - start


def test_a_failed_solve_is_no_mistake(ball):
    with pytest.raises(nsbim.SolveError, match="converge"):
        nsbim.solve({**laplace(ball, potential="x*x"), "solver": {"method": "iterative", "max_iterations": 1}})


def test_a_mistake_names_its_keys_or_its_line(ball):
    with pytest.raises(ValueError, match=r'key boundary\.spher: .*Did you mean "sphere"'):
        nsbim.solve({**laplace(ball), "boundary": {"spher": {"potential": 1}}})
    Path("bad.yaml").write_text("domain: exterior\nkernel: laplase\n")
    with pytest.raises(nsbim.InputError, match=r"bad\.yaml line 2"):
        nsbim.solve("bad.yaml")
    with pytest.raises(TypeError, match="no option 'thread'"):
        nsbim.solve("bad.yaml", thread=1)


def test_an_exception_of_the_progress_ends_the_solve(ball):
    with pytest.raises(ZeroDivisionError):
        nsbim.solve(laplace(ball, potential=1), progress=lambda stage, fraction: 1 / 0)
