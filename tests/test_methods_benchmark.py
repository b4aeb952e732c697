from benchmarks.methods import ROWS, results_text
from benchmarks.report import save_row, write_section
from benchmarks.service import ROOT

START, END = "<!-- results -->", "<!-- end of results -->"
FIGURES = {
    "machine": "an abacus",
    **dict.fromkeys(["cases", "at_best", "proved", "models", "models_solved"], 7),
    **dict.fromkeys(["declined", "faults", "total", "paper_total", "paper_seconds"], 0),
    "backends": ["scip"],
    "sizes": {"variables": 5},
}


def test_measuring_one_row_keeps_the_other_rows_and_the_text(tmp_path):
    manual = (ROOT / "docs/contributor/methods.md").read_text(encoding="utf-8")
    page, results = tmp_path / "methods.md", tmp_path / "methods.json"
    page.write_text(manual, encoding="utf-8")
    for row, seconds in ((ROWS[0], 1111), (ROWS[1], 2222), (ROWS[0], 3333)):
        saved = save_row(results, row.key, FIGURES | {"seconds": seconds})
        write_section(page, results_text(saved))
    text = page.read_text(encoding="utf-8")
    assert "2,222 s" in text and "3,333 s" in text and "1,111 s" not in text
    assert text.startswith(manual.split(START)[0]) and text.endswith(manual.split(END)[1])
