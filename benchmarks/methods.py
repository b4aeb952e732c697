"""Runs each named method on its paper's cases, for docs/contributor/methods.md.

python -m benchmarks.methods SUITES SCORER --methods one_cut pp_g2

Each row is saved as soon as it is measured. Rows that are not run keep their last results.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

from benchmarks.report import Figures, load_scorer, machine, save_row, table, write_section
from benchmarks.service import ROOT, running_service


@dataclass(frozen=True)
class Row:
    method: str
    suite: str
    time_limit: float
    paper: str = ""  # what the paper reports, where the suite does not say so case by case
    only: str = ""  # a regular expression on the names of the cases

    @property
    def key(self) -> str:
        return f"{self.method} on {self.suite}"


NO_ATP = "^(?!ATP)"
ROWS = [
    Row("dynamic_programming", "knapsack-unbounded", 60),
    Row("column_generation", "cutting-stock", 5),
    Row("column_generation", "variable-stock", 5),
    Row("column_generation", "strip", 5),
    Row("lodi_monaci", "knapsack-two-stage", 30, "all proved, by CPLEX and Gurobi", NO_ATP),
    Row("furini_malaguti", "knapsack-two-stage", 30, "all proved, by CPLEX and Gurobi", NO_ATP),
    Row("one_cut", "staged", 30, "all proved, by CPLEX in up to 2 h each", NO_ATP + ".*-2NE$"),
    Row("pp_g2", "knapsack-guillotine", 30, "51 proved, by CPLEX in hours"),
    Row("pp_g2_restricted", "knapsack-guillotine", 30, "optimal on 48 of those 51"),
    Row("andrade_m1", "leftovers", 30, "19 proved, by CPLEX"),
    Row("andrade_m2", "leftovers", 30, "20 proved, by CPLEX"),
]


def measure(scorer: ModuleType, url: str, suites: Path, row: Row) -> Figures:
    results = []
    for case in scorer.load(suites / f"{row.suite}.jsonl", row.only):
        results.append(scorer.run_case(url, case, row.time_limit, row.method))
        print(scorer.describe(results[-1]), flush=True)
    print(f"{row.key}: {scorer.summary(results, row.time_limit)}", flush=True)
    models = [result.plan["model"] for result in results if result.plan and result.plan["model"]]
    sizes: Counter[str] = Counter()
    for model in models:
        sizes.update(
            {name: model[name] for name in ("variables", "constraints")} | model["details"]
        )
    papers = [result.case["paper"] for result in results if "paper" in result.case]
    return {
        "machine": machine(),
        "cases": len(results),
        "at_best": sum(result.at_best for result in results),
        "proved": sum(result.proved for result in results),
        "declined": sum(not (result.plan or result.fault) for result in results),
        "faults": sum(bool(result.fault) for result in results),
        "seconds": round(sum(result.seconds for result in results), 1),
        "total": sum(result.plan["objective"] for result in results if result.plan),
        "versus_paper": scorer.tally(results, "paper"),
        "paper_total": sum(paper["objective"] for paper in papers),
        "paper_seconds": round(sum(paper.get("seconds") or 0 for paper in papers), 1),
        "backends": sorted({model["backend"] for model in models}),
        "models": len(models),
        "models_solved": sum(model["solved"] for model in models),
        "sizes": dict(sizes),
    }


def results_text(saved: dict[str, Figures]) -> str:
    measured = [(row, saved[row.key]) for row in ROWS if row.key in saved]
    if not measured:
        return "No row has been measured."
    machines = " and ".join(sorted({figures["machine"] for _, figures in measured}))
    blocks = [
        f"Measured on {machines}, one case at a time.",
        table(
            "Method|Suite|Limit|Cases|At best known|Proved|Declined|Faults|Time|The paper",
            [_outcome(row, figures) for row, figures in measured],
        ),
    ]
    if compared := [_totals(row, f) for row, f in measured if f["paper_total"]]:
        blocks += [
            "Where the paper gives each case's objective:",
            table("Method|Suite|Our total|The paper's total|Better / equal / worse", compared),
        ]
    if sized := [_sizes(row, f) for row, f in measured if f["models"]]:
        blocks += [
            "The integer models, summed over the cases whose plan reports one:",
            table("Method|Back end|Solved to the end|Size", sized),
        ]
    if missing := [row.key for row in ROWS if row.key not in saved]:
        blocks.append(f"Not measured: {', '.join(missing)}.")
    return "\n\n".join(blocks)


def _outcome(row: Row, figures: Figures) -> list[str]:
    counts = [str(figures[name]) for name in ("cases", "at_best", "proved", "declined", "faults")]
    ours, theirs = (f"{figures[name]:,.0f} s" for name in ("seconds", "paper_seconds"))
    return [
        f"`{row.method}`",
        row.suite,
        f"{row.time_limit:g} s",
        *counts,
        ours,
        row.paper or theirs,
    ]


def _totals(row: Row, figures: Figures) -> list[str]:
    totals = [f"{figures[name]:,.0f}" for name in ("total", "paper_total")]
    return [f"`{row.method}`", row.suite, *totals, " / ".join(map(str, figures["versus_paper"]))]


def _sizes(row: Row, figures: Figures) -> list[str]:
    sizes = [f"{name.replace('_', ' ')} {n:,.0f}" for name, n in figures["sizes"].items()]
    solved = f"{figures['models_solved']} of {figures['models']}"
    return [f"`{row.method}`", ", ".join(figures["backends"]), solved, "; ".join(sizes)]


def main(arguments: Sequence[str] | None = None) -> int:
    methods = list(dict.fromkeys(row.method for row in ROWS))
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("suites", type=Path, help="the folder of the suites, one .jsonl file each")
    parser.add_argument("scorer", type=Path, help="the folder of score.py and referee.py")
    parser.add_argument("--methods", nargs="+", choices=methods, default=methods, metavar="METHOD")
    parser.add_argument("--results", type=Path, default=ROOT / "benchmarks/results/methods.json")
    parser.add_argument("--page", type=Path, default=ROOT / "docs/contributor/methods.md")
    options = parser.parse_args(arguments)
    rows = [row for row in ROWS if row.method in options.methods]
    needed = [options.suites / f"{row.suite}.jsonl" for row in rows]
    for path in (*needed, options.scorer / "score.py", options.page):
        if not path.is_file():
            parser.error(f"there is no file {path}")
    scorer = load_scorer(options.scorer)
    faults = 0
    with running_service() as service:
        for row in rows:
            figures = measure(scorer, str(service.http.base_url).rstrip("/"), options.suites, row)
            write_section(options.page, results_text(save_row(options.results, row.key, figures)))
            faults += figures["faults"]
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
