from importlib import import_module

import pytest

from tests.compatibility.python_names import members, parameters, promised


@pytest.mark.parametrize(("module", "names"), promised().items(), ids=promised())
def test_every_released_name_is_still_there_with_its_parameters(module, names):
    for path, then in names.items():
        name, _, member = path.partition(".")
        thing = getattr(import_module(module), name)
        if member:
            assert member in members(thing), path
            thing = getattr(thing, member, None)
        if then is not None:
            assert parameters(thing)[: len(then)] == then, path
