"""The document options of `offcut solve`."""

import argparse

import pytest

from app.cli import documents
from app.formats.documents.export import KINDS
from tests.formats.plans import document, two_doors


def parsed(*words):
    parser = argparse.ArgumentParser()
    documents.add_arguments(parser)
    return parser.parse_args(words)


def test_each_document_is_written_with_its_options(tmp_path):
    args = parsed(*(f"--{name}={tmp_path / name}" for name in KINDS), "--paper=roll")
    assert documents.write(args, *two_doors())
    assert {path.name for path in tmp_path.iterdir()} == set(KINDS)
    assert (tmp_path / "labels").read_bytes() == document("labels", two_doors(), paper="roll")


def test_a_document_that_fails_does_not_stop_the_others(tmp_path, capsys):
    args = parsed(f"--pdf={tmp_path}/pdf", f"--dxf={tmp_path}/dxf", "--stack-height=60")
    assert not documents.write(args, *two_doors())
    assert "--thickness: Saw cycles need" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["dxf"]


@pytest.mark.parametrize("word", ["--roll-size=5x5", "--thickness=0", "--pdf=no/such/plan.pdf"])
def test_a_bad_option_is_refused_before_the_solve(word, capsys):
    with pytest.raises(SystemExit):
        parsed(word)
    assert f"argument {word.split('=')[0]}:" in capsys.readouterr().err


def test_letters_that_cannot_be_printed_are_named(tmp_path, capsys):
    assert documents.write(parsed(f"--labels={tmp_path}/labels"), *two_doors("棚板"))
    assert 'appear as "?": 棚 板.' in capsys.readouterr().err
