"""Data that vary over a surface: arrays and functions."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import jpype
import numpy as np
from numpy.typing import ArrayLike

from ._arrays import VALUE_SHAPES, doubles, numbers
from ._calls import Calls
from ._errors import InputError
from ._meshes import GivenMesh
from ._runtime import Java, java

_SHAPES = (*VALUE_SHAPES.values(), (1,))


@dataclass(frozen=True, eq=False)
class ByVertex:
    """A value for each vertex, which the faces interpolate. A bare array of more than three rows means the same."""

    values: ArrayLike


@dataclass(frozen=True, eq=False)
class ByFace:
    """A value for each face."""

    values: ArrayLike


def on_mesh(data: ByVertex | ByFace, choices: list[list[GivenMesh]], where: str) -> Java:
    """Returns the SurfaceFunction of data on the first choice of parts that has their length."""
    values = numbers(data.values, where)
    if values.ndim == 0 or values.shape[1:] not in _SHAPES:
        raise InputError(f"{where} must have the shape (n,), (n, 3) or (n, 3, 3), not {values.shape}.")
    by_face = isinstance(data, ByFace)
    faces = [sum(len(part.faces) for part in parts) for parts in choices]
    counts = faces if by_face else [sum(len(part.vertices) for part in parts) for parts in choices]
    if len(values) not in counts:
        hint = " Data by face are given as nsbim.ByFace(values)." if len(values) in faces else ""
        kind = "faces" if by_face else "vertices"
        raise InputError(f"{where} has {len(values)} rows, but the mesh has {counts[0]} {kind}.{hint}")
    mesh = GivenMesh.joined(choices[counts.index(len(values))], where).mesh
    quantity = java("api.Quantity")("given", values[0].size, bool(np.iscomplexobj(values)))
    field = java("api.Field").of(quantity, doubles(values))
    return java("mesh.MeshData").onElements(mesh, field) if by_face else java("mesh.MeshData").atNodes(mesh, field)


def of_function(function: Callable[..., ArrayLike], calls: Calls, where: str) -> Java:
    """Returns the SurfaceFunction that calls a function of the point, and perhaps the normal and the curvature."""
    wanted = _required_arguments(function)
    if not 1 <= wanted <= 3:
        raise InputError(f"{where}: a function takes (point), (point, normal) or (point, normal, curvature).")

    def at(point: Java) -> Java:
        arguments: list[Any] = [_vector(point.position())]
        if wanted > 1:
            arguments.append(_vector(point.normal()))
        if wanted > 2:
            arguments.append(float(point.curvature()))
        return _value(function(*arguments))

    proxy = jpype.JProxy("java.util.function.Function", dict={"apply": calls.for_java(at)})
    return java("api.SurfaceFunction").of(proxy)


def of_integrand(function: Callable[..., ArrayLike], calls: Calls, where: str) -> Java:
    """Returns the SurfaceFunction that calls a function whose parameters are named after what they take."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        raise InputError(f"{where}: an integrand needs named parameters, such as (flux, normal).") from None
    names = [each.name for each in parameters if each.default is each.empty and each.kind <= each.POSITIONAL_OR_KEYWORD]

    def at(point: Java) -> Java:
        return _value(function(*(_at_point(point, name, where) for name in names)))

    proxy = jpype.JProxy("java.util.function.Function", dict={"apply": calls.for_java(at)})
    return java("api.SurfaceFunction").of(proxy)


def _at_point(point: Java, name: str, where: str) -> Any:
    if name == "point":
        return _vector(point.position())
    if name == "normal":
        return _vector(point.normal())
    if name == "curvature":
        return float(point.curvature())
    try:
        value = point.field(name)
    except jpype.JException as unknown:
        raise InputError(f"{where}: {unknown.getMessage()} It may also take point, normal or curvature.") from None
    size = value.size()
    parts = [value.re(i) if value.isReal() else complex(value.re(i), value.im(i)) for i in range(size)]
    return np.reshape(parts, VALUE_SHAPES[size])[()]


def _required_arguments(function: Callable[..., ArrayLike]) -> int:
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return 2
    if any(each.kind is each.VAR_POSITIONAL for each in parameters):
        return 2
    return sum(each.default is each.empty and each.kind <= each.POSITIONAL_OR_KEYWORD for each in parameters)


def _vector(vector: Java) -> Any:
    return np.array((vector.x(), vector.y(), vector.z()))


def _value(returned: object) -> Java:
    value = numbers(returned, "what it returns")
    if value.shape not in _SHAPES:
        raise InputError(f"it must return a number, 3 numbers or 3 rows of 3, not the shape {value.shape}.")
    if np.iscomplexobj(value):
        return java("api.Field").of(java("api.Quantity")("given", value.size, True), doubles(value)).get(0)
    return java("api.Value").of(doubles(value))
