"""How kernels are compiled."""

import pickle
import zlib
from collections.abc import Callable
from contextlib import suppress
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


def _stamp_of_callees(function: Callable[..., Any]) -> str:
    compiled = [thing for thing in function.__globals__.values() if hasattr(thing, "py_func")]
    files = {thing.py_func.__code__.co_filename for thing in compiled}
    sources = [Path(name).read_bytes() for name in sorted(files - {function.__code__.co_filename})]
    return f"_{zlib.crc32(b''.join(sources)):x}" if sources else ""


def _compile(function: _F, **options: Any) -> _F:
    # numba's cache does not notice a changed callee in another file, so its name must tell.
    function.__qualname__ += _stamp_of_callees(function)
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
