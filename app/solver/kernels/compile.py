"""How kernels are compiled."""

import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Record = Any  # one row of a structured array
_F = TypeVar("_F", bound=Callable[..., Any])


def _stamp_of_callees(function: Callable[..., Any]) -> str:
    compiled = [thing for thing in function.__globals__.values() if hasattr(thing, "py_func")]
    files = {thing.py_func.__code__.co_filename for thing in compiled}
    sources = [Path(name).read_bytes() for name in sorted(files - {function.__code__.co_filename})]
    return f"_{zlib.crc32(b''.join(sources)):x}" if sources else ""


def _compile(function: _F, **options: Any) -> _F:
    # numba's cache does not notice a changed callee in another file, so its name must tell.
    function.__qualname__ += _stamp_of_callees(function)
    options |= {"nogil": True, "error_model": "numpy"}
    try:
        return cast(_F, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # no folder can hold the cache, so every start compiles
        return cast(_F, numba.njit(**options)(function))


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


def record_type(**fields: str) -> np.dtype[np.void]:
    """A structured type from field names by type code: record_type(i8="x y", f8="cost")."""
    columns = [(name, code) for code, names in fields.items() for name in names.split()]
    return np.dtype(columns, align=True)
