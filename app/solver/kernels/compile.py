"""How kernels are compiled."""

import ast
import pickle
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.util import resolve_name
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.caching import FunctionCache
from numpy.typing import NDArray

Array = NDArray[Any]
Struct = Any  # one row of a structured array
_F = TypeVar("_F", bound=Callable[..., Any])


class _HealingCache(FunctionCache):  # type: ignore[misc]
    """A cache that is damaged or cannot be written costs a compilation, and not the start."""

    def load_overload(self, signature: object, context: object) -> object:
        try:
            return super().load_overload(signature, context)
        except Exception:  # a file that a power cut left short fails to unpickle in many ways
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: object, compiled: object) -> None:
        with suppress(OSError, EOFError, pickle.UnpicklingError):  # saving reads the index first
            super().save_overload(signature, compiled)


@cache
def _imported_names(source: bytes, package: str) -> list[str]:
    """Every dotted name in a module's imports that may itself be a module."""
    names = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names += [module, *(f"{module}.{alias.name}" for alias in node.names)]
    return names


def _stamp_of_imports(function: Callable[..., Any]) -> str:
    """A checksum of the project's files that a function's file imports, directly or not.

    It follows the source and not the globals, since a constant does not know where it is from.
    """
    package = function.__globals__["__package__"]
    if not package:
        return ""
    own = Path(function.__code__.co_filename)
    root, project = own.parents[package.count(".") + 1], package.partition(".")[0]
    sources, waiting = {}, [own]
    while waiting:
        file = waiting.pop()
        if file in sources or not file.is_file():
            continue
        sources[file] = file.read_bytes()
        for name in _imported_names(sources[file], ".".join(file.parent.relative_to(root).parts)):
            if name.partition(".")[0] == project:
                path = root.joinpath(*name.split("."))
                waiting += [path.with_suffix(".py"), path / "__init__.py"]
    del sources[own]  # numba watches that one, and replaces its old entries
    return f"_{zlib.crc32(b''.join(sources[file] for file in sorted(sources))):x}"


def _compile(function: _F, **options: Any) -> _F:
    # numba's cache misses a changed callee or constant in another file, so the name must tell.
    function.__qualname__ += _stamp_of_imports(function)
    options |= {"nogil": True, "error_model": "numpy"}
    compiled = numba.njit(**options)(function)
    with suppress(RuntimeError):  # no folder can hold the cache, so every start compiles
        compiled._cache = _HealingCache(function)  # numba has no option for a cache class
    return cast(_F, compiled)


def kernel(function: _F) -> _F:
    """Compile a function that releases the GIL while it runs."""
    return _compile(function)


def lean(function: _F) -> _F:
    """Compile a kernel that allocates nothing, and so need not count references to arrays."""
    return _compile(function, _nrt=False)


def inner(function: _F) -> _F:
    """Compile a lean kernel that only other kernels call. It is cached as part of them."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}
    return cast(_F, numba.njit(error_model="numpy", **options)(function))


def struct_type(**fields: str) -> np.dtype[np.void]:
    """A structured type from field names by type code: struct_type(i8="x y", f8="cost")."""
    columns = [(name, code) for code, names in fields.items() for name in names.split()]
    return np.dtype(columns, align=True)
