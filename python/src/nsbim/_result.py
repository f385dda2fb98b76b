"""What a solve gives."""

import html
import json
from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays
from ._arrays import Array, from_field, from_java
from ._case import Case
from ._errors import InputError
from ._meshes import GivenMesh
from ._plugins import AnyPath
from ._runtime import Java, java, java_path

T = TypeVar("T")


class Fields:
    """The numbers of a solution, or their estimated errors, as arrays.

    A vector adds an axis of 3, and a tensor two. A point that is not in the domain has NaN.
    """

    def __init__(self, case: Case, solution: Java, source: Java, probe: Callable[[Java], Java]) -> None:
        self._case = case
        self._solution = solution
        self._source = source
        self._probe = probe
        self._samples: dict[str, list[Java]] = {}

    def at_vertices(self, quantity: str) -> Array:
        """Returns a quantity of the boundary, or "normal" or "curvature", in the order of the given vertices."""
        return self._on_mesh("atNodes", quantity)

    def on_faces(self, quantity: str) -> Array:
        """Returns the mean of such a quantity over each of the given faces."""
        return self._on_mesh("onElements", quantity)

    def _on_mesh(self, method: str, quantity: str) -> Array:
        def sample() -> Array:
            if method not in self._samples:
                self._samples[method] = [getattr(self._source, method)(part.mesh) for part in self._case.parts]
            return np.concatenate([from_field(samples.field(str(quantity))) for samples in self._samples[method]])

        return self._case.calls.run(sample)

    def probe(self, points: ArrayLike) -> dict[str, Array]:
        """Returns each quantity, and "in_domain", at points of the shape (3,), (n, 3), (n, m, 3) and so on."""
        array = _arrays.points(points, "points")

        def sample() -> dict[str, Array]:
            samples = self._probe(_arrays.vectors(array))
            fields = {str(field.quantity().name()): from_field(field, array.shape[:-1]) for field in samples.fields()}
            return {**fields, "in_domain": from_java(samples.inDomain()).reshape(array.shape[:-1])}

        return self._case.calls.run(sample)

    def far_field(self, directions: ArrayLike) -> Array:
        """Returns the amplitude of the disturbance far away, in directions that are shaped as points are."""
        array = _arrays.points(directions, "directions")
        return self._case.calls.run(lambda: from_field(self._source.farField(_arrays.vectors(array)), array.shape[:-1]))

    def table(self, name: str) -> Array:
        """Returns a matrix or a list of the analysis, such as "capacitance" or "transfer". The summary labels it."""
        return self._case.calls.run(lambda: self._table(str(name)))

    def _table(self, name: str) -> Array:
        tables = self._solution.tables()
        if not tables.containsKey(name):
            raise java("api.InputException").unknown("table", name, tables.keySet())
        answers = self._solution.answers(self._case.monitor())
        answer = next(each for each in answers if list(each.path().keys())[:2] == ["results", name])
        field = answer.values() if self._source is self._solution else answer.errors().get()
        return from_field(field, tuple(int(length) for length in answer.path().shape()))


class Result(Fields):
    """A solved case. Whatever is asked of it is computed then."""

    def __init__(self, case: Case, solution: Java) -> None:
        super().__init__(case, solution, solution, lambda points: solution.probe(points, case.monitor()))

    @property
    def vertices(self) -> Array:
        """The points of `at_vertices`: the given ones where the case has put them, or those of a file or a shape."""
        return np.concatenate([part.vertices for part in self._case.parts])

    @property
    def faces(self) -> Array:
        """The faces of `on_faces`, as indices into `vertices`."""
        return self._case.calls.run(lambda: GivenMesh.joined(self._case.parts, "faces").faces.copy())

    @cached_property
    def load_cases(self) -> dict[str, "Result"]:
        """The result of each load case, by its name."""
        cases = self._case.calls.run(self._solution.loadCases)
        return {str(name): Result(self._case, cases.get(name)) for name in cases.keySet()}

    @cached_property
    def errors(self) -> Fields:
        """The estimated absolute error of each number, by the same methods. A complex number has one real error."""
        solution, case = self._solution, self._case
        errors = case.calls.run(lambda: solution.errors().orElse(None))
        if errors is None:
            raise InputError("there are no errors, because solver.error_estimate is false.")
        return Fields(
            case, solution, errors, lambda points: errors.probes(solution.probe(points, case.monitor()), case.monitor())
        )

    @cached_property
    def summary(self) -> dict[str, Any]:
        """summary.json as a dict."""
        summary: dict[str, Any] = json.loads(self._from_files(lambda files: str(files.summaryJson())))
        return summary

    @property
    def warnings(self) -> list[str]:
        """What to know before trusting the numbers."""
        return list(self.summary["warnings"])

    def write(self, folder: AnyPath) -> None:
        """Writes the files of `bim solve`. They replace those of an earlier run together, or not at all."""
        self._from_files(lambda files: files.write(java_path(folder), self._case.monitor()))

    def __str__(self) -> str:
        """Returns what `bim solve` prints."""
        return self._from_files(lambda files: str(files.summary()).rstrip())

    def _repr_html_(self) -> str:
        # Without allow-same-origin, the report's scripts cannot reach the notebook.
        report = html.escape(self._from_files(lambda files: str(files.reportHtml())))
        return (
            f'<iframe sandbox="allow-scripts" style="width: 100%; height: 48em; border: 0" srcdoc="{report}"></iframe>'
        )

    def _from_files(self, take: Callable[[Java], T]) -> T:
        return self._case.calls.run(lambda: take(self._files))

    @cached_property
    def _files(self) -> Java:
        return self._case.file.results(self._solution, self._case.monitor())
