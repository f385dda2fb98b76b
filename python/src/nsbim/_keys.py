"""A dict with the keys of a case file, as the Java map that CaseFile takes."""

import os
from collections.abc import Mapping, Sequence
from numbers import Complex, Integral, Real
from typing import Any

import jpype
import numpy as np

from ._arrays import numbers
from ._calls import Calls
from ._data import ByFace, ByVertex, of_function, of_integrand, on_mesh
from ._errors import InputError
from ._meshes import ARRAY_KEYS, GivenMesh
from ._runtime import Java, java, java_path

_PLACING_KEYS = ("name", "scale", "rotate", "translate")
_SECTIONS_BY_SURFACE = ("boundary", "regions")
_DEEPEST = 20

KeyPath = tuple[str | int, ...]


class Keys:
    """Converts one case. Java checks the keys, so only arrays and functions are checked here."""

    def __init__(self, calls: Calls, mesh_files: Java) -> None:
        self._calls = calls
        self._mesh_files = mesh_files
        self.parts: list[GivenMesh] = []
        """The parts of the mesh that were given as arrays, where the case has put them."""
        self._named: dict[str, GivenMesh] = {}

    def case(self, case: Mapping[str, Any]) -> Java:
        # Data refer to the mesh, wherever in the dict that stands.
        mesh = self.mesh(case.get("mesh"))
        return _map({key: mesh if key == "mesh" else self._convert(value, (key,)) for key, value in case.items()})

    def mesh(self, section: object) -> Java:
        if isinstance(section, (list, tuple)):
            return _list([self._part(part, ("mesh", i)) for i, part in enumerate(section)])
        return self._part(section, ("mesh",))

    def build(self, section: Java, domain: str) -> GivenMesh:
        """Returns the mesh that a converted section describes."""
        side = java("api.Domain").valueOf(domain.upper())
        return GivenMesh(java("io.CaseFile").mesh(section, side, java_path("."), self._mesh_files))

    def _part(self, part: object, path: KeyPath) -> Java:
        if isinstance(part, np.ndarray):
            raise InputError(f'{_where(path)}: a mesh of arrays is given as {{"vertices": ..., "faces": ...}}.')
        if not isinstance(part, Mapping) or not any(key in part for key in ARRAY_KEYS):
            return self._convert(part, path)
        if "file" in part or "shape" in part:
            raise InputError(f"{_where(path)} takes a file, a shape, or vertices and faces, but only one of them.")
        given = GivenMesh.of(part, _where(path))
        keys = {key: self._convert(value, (*path, key)) for key, value in part.items() if key not in ARRAY_KEYS}
        placing = {key: keys[key] for key in _PLACING_KEYS if key in keys}
        placed = self.build(_map({"file": given.mesh, **placing}), "exterior") if placing else given
        self.parts.append(placed)
        for name in (*(surface.name() for surface in placed.mesh.surfaces()), part.get("name")):
            self._named[str(name)] = placed
        return _map({"file": given.mesh, **keys})

    def _convert(self, value: Any, path: KeyPath) -> Java:
        if len(path) > _DEEPEST:
            raise InputError(f"{_where(path[:1])}: lists and dicts are nested more than {_DEEPEST} deep.")
        if value is None or isinstance(value, str):
            return value and str(value)
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        if isinstance(value, (bool, np.bool_)):
            return "true" if value else "false"
        if isinstance(value, Real):
            return (
                str(int(value))
                if isinstance(value, Integral)
                else jpype.JDouble(float(numbers(float(value), _where(path))))
            )
        if isinstance(value, Complex):
            return self._convert({"re": value.real, "im": value.imag}, path)
        if isinstance(value, Mapping):
            return _map({key: self._convert(item, (*path, str(key))) for key, item in value.items()})
        if isinstance(value, (ByVertex, ByFace)):
            return self._data(value, path)
        if callable(value):
            return (of_integrand if path[0] == "integrals" else of_function)(value, self._calls, _where(path))
        if hasattr(value, "__array__") or (isinstance(value, Sequence) and not isinstance(value, bytes)):
            return self._items(value if isinstance(value, Sequence) else np.asanyarray(value), path)
        raise InputError(f"{_where(path)} cannot be a {type(value).__name__}.")

    def _items(self, items: Any, path: KeyPath) -> Java:
        if isinstance(items, np.ndarray) and items.ndim == 0:
            return self._convert(items.item(), path)
        # No constant has more than three rows.
        if _surface(path) is not None and len(items) > 3:
            return self._data(ByVertex(items), path)
        if isinstance(items, np.ndarray) and items.dtype.kind == "f" and items.size > 0:
            return jpype.JArray.of(np.ascontiguousarray(numbers(items, _where(path))))
        return _list([self._convert(item, (*path, i)) for i, item in enumerate(items)])

    def _data(self, data: ByVertex | ByFace, path: KeyPath) -> Java:
        if not self.parts:
            raise InputError(
                f"{_where(path)}: a constant has at most three rows, and data by vertex or by face need a mesh of"
                " vertices and faces. nsbim.mesh() gives those of a file or a shape."
            )
        own = self._named.get(_surface(path) or "")
        return on_mesh(data, [[own], self.parts] if own else [self.parts], _where(path))


def _surface(path: KeyPath) -> str | None:
    """Returns the surface or the region that a path is under, in the case itself or in a load case."""
    inner = path[2:] if path[0] == "load_cases" else path
    return str(inner[1]) if len(inner) > 1 and inner[0] in _SECTIONS_BY_SURFACE else None


def _where(path: KeyPath) -> str:
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path).removeprefix(".")


def _map(entries: Mapping[Any, Java]) -> Java:
    converted = java("java.util.LinkedHashMap")()
    for key, value in entries.items():
        converted.put(str(key), value)
    return converted


def _list(items: list[Java]) -> Java:
    converted = java("java.util.ArrayList")()
    for item in items:
        converted.add(item)
    return converted
