import numpy as np
import pytest
from conftest import laplace
from numpy.testing import assert_allclose

import nsbim


def test_data_by_face_keep_their_jumps(cube):
    height = cube["vertices"][cube["faces"], 2].mean(axis=1)
    result = nsbim.solve(laplace(cube, "interior", flux=nsbim.ByFace(np.trunc(2 * height))))
    assert_allclose(result.probe([0.1, 0.2, 0])["gradient"], [0, 0, 1], atol=1e-3)


@pytest.mark.parametrize(
    "function", [lambda point: point[2], lambda point, normal, sign=-1: sign * normal[2], lambda p, n, k: k * p[2]]
)
def test_a_function_gets_what_it_asks_for(ball, function):
    result = nsbim.solve(laplace(ball, potential=function), threads=2)
    assert result.probe([0, 0, 2])["potential"] == pytest.approx(0.25, rel=0.05)


def test_vectors_come_by_rows_by_components_or_from_a_function(ball):
    x, y, _ = ball["vertices"].T
    with nsbim.Session() as session:
        for spin in (np.column_stack([-y, x, 0 * x]), [-y, x, 0], lambda point: [-point[1], point[0], 0]):
            case = {**laplace(ball, velocity=spin), "kernel": "stokes", "solver": {"error_estimate": False}}
            result = session.solve(case)
            assert result.summary["surfaces"]["sphere"]["torque"][2] == pytest.approx(-8 * np.pi, rel=0.01)
            assert result.probe([[2, 0, 0]])["stress"].shape == (1, 3, 3)


def test_a_column_is_a_scalar_for_each_vertex(ball):
    result = nsbim.solve(laplace(ball, potential=ball["vertices"][:, 2:]))
    assert_allclose(result.at_vertices("potential"), ball["vertices"][:, 2], atol=1e-9)


def test_numbers_may_be_complex(ball):
    with nsbim.Session() as session:
        for pressure in (1 + 2j, np.full(len(ball["vertices"]), 1 + 2j, np.complex64), lambda point: 1 + 2j):
            case = {**laplace(ball, pressure=pressure), "kernel": "helmholtz", "parameters": {"wavenumber": np.int8(1)}}
            result = session.solve(case)
            assert result.probe([0, 2, 0])["pressure"] == pytest.approx((1 + 2j) * np.exp(1j) / 2, rel=5e-3)
            assert result.errors.probe([0, 2, 0])["pressure"].dtype == float


def test_an_exception_of_a_function_is_the_cause(ball):
    own = KeyError("no such load")

    def fails(point):
        raise own

    with pytest.raises(nsbim.InputError, match=r'"sphere".*KeyError.*no such load') as raised:
        nsbim.solve(laplace(ball, potential=fails))
    assert raised.value.__cause__ is own


def test_a_function_may_use_an_earlier_result(cube):
    first = nsbim.solve(laplace({**cube, "scale": 4}, "interior", potential="z"))
    second = nsbim.solve(laplace(cube, "interior", potential=lambda point: first.probe(point)["potential"]))
    assert second.probe([0, 0, 0.25])["potential"] == pytest.approx(0.25, abs=1e-3)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (np.ones(5), r"boundary.default.potential has 5 rows, but the mesh has \d+ vertices"),
        (np.ones(48), "nsbim.ByFace"),
        (nsbim.ByFace(np.ones(5)), "48 faces"),
        (nsbim.ByFace(np.ones((48, 2))), r"not \(48, 2\)"),
        (nsbim.ByFace(np.ones((48, 3))), "takes one real number"),
        (nsbim.ByFace(np.full(48, 1j)), "takes one real number"),
        (nsbim.ByFace(np.ma.masked_less(np.arange(48), 1)), "masked"),
        (float("inf"), "potential is inf"),
        (1j, "must be a real number"),
        ({1, 2}, "cannot be a set"),
        (lambda: 1, r"takes \(point\)"),
        (lambda point: None, '"mesh".*must be numbers, not None'),
        (lambda point: np.nan, '"mesh".*is nan'),
        (lambda point: point, "key boundary.default.potential: potential takes one real number"),
    ],
)
def test_wrong_data_are_explained(cube, data, message):
    with pytest.raises(nsbim.InputError, match=message):
        nsbim.solve(laplace(cube, potential=data))


def test_data_by_vertex_need_vertices():
    with pytest.raises(nsbim.InputError, match=r"nsbim\.mesh"):
        nsbim.solve(laplace({"shape": "sphere"}, potential=np.ones(12)))


def test_each_load_case_has_its_own_data_and_result(ball):
    loads = {"even": {"potential": 1}, "odd": {"potential": ball["vertices"][:, 2]}}
    cases = {name: {"boundary": {"default": condition}} for name, condition in loads.items()}
    results = nsbim.solve({**laplace(ball, potential=0), "load_cases": cases}).load_cases
    assert [each.probe([0, 0, 2])["potential"] for each in results.values()] == pytest.approx([0.5, 0.25], rel=0.01)
    assert results["even"].summary["surfaces"]["sphere"]["integral"]["flux"] == pytest.approx(4 * np.pi, rel=0.01)
    assert 0 < results["odd"].errors.probe([0, 0, 2])["potential"] < 0.01


def test_an_integrand_gets_what_its_parameters_name(ball):
    dipole = {"over": "sphere", "of": lambda flux, point: flux * point}
    summary = nsbim.solve({**laplace(ball, potential="z"), "integrals": {"dipole": dipole}}).summary
    assert_allclose(summary["results"]["dipole"], [0, 0, 8 * np.pi / 3], atol=0.05)
    assert 0 < summary["errors"]["results"]["dipole"][2] < 0.2


def test_an_integrand_with_an_unknown_parameter_is_refused(ball):
    case = {**laplace(ball, potential=1), "integrals": {"own": {"over": "sphere", "of": lambda flow: flow}}}
    with pytest.raises(nsbim.InputError, match=r"flow.*flux"):
        print(nsbim.solve(case))
