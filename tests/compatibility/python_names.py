"""Stores the Python that is offered as the promise: python -m tests.compatibility.python_names"""

import ast
import inspect
import json
import pkgutil
from importlib import import_module
from pathlib import Path

import app.domain

SNAPSHOT = Path(__file__).with_name("python_names.json")


def promised():
    """By module and name, the parameters; None for what is no function."""
    return json.loads(SNAPSHOT.read_text(encoding="utf-8"))


def parameters(thing):
    is_function = callable(thing) and inspect.isroutine(thing)
    return list(inspect.signature(thing).parameters) if is_function else None


def members(kind):
    """The public attributes and fields that a class has from our code."""
    ours = [base for base in kind.__mro__ if base.__module__.startswith(("app.", "offcut"))]
    names = {n for base in ours for n in (*vars(base), *vars(base).get("__annotations__", ()))}
    names -= {"model_config", "model_post_init"}
    return {name for name in names if not name.startswith("_")}


def _defined_in(module):
    if hasattr(module, "__all__"):
        return module.__all__
    names = []
    for node in ast.parse(inspect.getsource(module)).body:
        targets = getattr(node, "targets", [getattr(node, "target", node)])
        names += [getattr(one, "id", getattr(one, "name", "_")) for one in targets]
    return [name for name in names if not name.startswith("_")]


def offered(module):
    for name in _defined_in(module):
        thing = getattr(module, name)
        yield name, parameters(thing)
        for member in sorted(members(thing)) if inspect.isclass(thing) else ():
            yield f"{name}.{member}", parameters(getattr(thing, member, None))


def main():
    modules = [found.name for found in pkgutil.walk_packages(app.domain.__path__, "app.domain.")]
    names = promised() if SNAPSHOT.exists() else {}
    for module in ("offcut", "app.solver", *modules):
        names[module] = names.get(module, {}) | dict(offered(import_module(module)))
    rows = (f"{json.dumps(module)}: {json.dumps(own)}" for module, own in names.items() if own)
    SNAPSHOT.write_text("{\n" + ",\n".join(rows) + "\n}\n", encoding="utf-8")
    print(f"Wrote {SNAPSHOT}.")


if __name__ == "__main__":
    main()
