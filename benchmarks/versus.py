"""Runs `auto` and PackingSolver in turn on each case, and writes docs/benchmarks.md and its plot.

python -m benchmarks.versus SUITES SCORER --peer PYTHON

Each suite is saved as soon as it is measured. Suites that are not run keep their last results.
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

from benchmarks.report import Figures, load_scorer, machine, save_row, table, write_section
from benchmarks.service import ROOT, running_service

TIME_LIMIT = 5
OWN_BENCHMARK = {"order-stream"}


def run_peer(python: Path, problem: dict[str, Any]) -> Figures:
    """A process of its own for each case, so that a crash or an overrun costs only that case."""
    patience = 6 * TIME_LIMIT
    try:
        done = subprocess.run(
            [python, Path(__file__).with_name("peer.py")],
            input=json.dumps(problem | {"time_limit": TIME_LIMIT}),
            capture_output=True,
            text=True,
            timeout=patience,
        )
    except subprocess.TimeoutExpired:
        return {"objective": None, "proved": False, "seconds": patience}
    if done.returncode > 0:  # not killed by a signal, so the fault is in how we called it
        raise RuntimeError(f"The peer could not be run:\n{done.stderr}")
    if done.returncode:
        return {"objective": None, "proved": False, "seconds": TIME_LIMIT}
    return dict(json.loads(done.stdout.splitlines()[-1]))


def measure(scorer: ModuleType, url: str, suite: Path, peer: Path | None, every: int) -> Figures:
    results, pairs = [], []
    for number, case in enumerate(scorer.load(suite)):
        results.append(result := scorer.run_case(url, case, TIME_LIMIT))
        print(scorer.describe(result), flush=True)
        if peer and "peer" in case and number % every == every // 2:
            live = case | {"peer": run_peer(peer, case["problem"])}
            pairs.append(scorer.Result(live, result.seconds, result.plan, result.fault))
    print(f"{suite.stem}: {scorer.summary(results, TIME_LIMIT)}", flush=True)
    bounded = [r for r in results if r.plan and r.case.get("bound")]
    return {
        "machine": machine(),
        "total": sum(result.plan["objective"] for result in results if result.plan),
        "at_best": sum(result.at_best for result in results),
        "faults": sum(bool(result.fault) for result in results),
        "late": sum(result.seconds > TIME_LIMIT + scorer.GRACE_SECONDS for result in results),
        "worst_gap": max(
            (r.plan["objective"] / r.case["bound"] - 1 for r in bounded), default=None
        ),
        "versus_paper": scorer.tally(results, "paper"),
        "recorded": _compare(scorer, results),
        "live": _compare(scorer, pairs),
    }


def _compare(scorer: ModuleType, results: list[Any]) -> Figures:
    rivals = [result for result in results if "peer" in result.case]
    peers = [result.case["peer"] for result in rivals]
    return {
        "cases": len(results),
        "proved": sum(result.proved for result in results),
        "seconds": round(sum(result.seconds for result in results), 1),
        "tally": scorer.tally(results, "peer"),
        "lost": [r.case["name"] for r in rivals if r.versus(r.case["peer"]["objective"]) == -1],
        "peer_proved": sum(peer["proved"] for peer in peers),
        "peer_planless": sum(peer["objective"] is None for peer in peers),
        "peer_seconds": round(sum(peer["seconds"] for peer in peers), 1),
    }


def results_text(saved: dict[str, Figures]) -> str:
    machines = " and ".join(sorted({figures["machine"] for figures in saved.values()}))
    ours = [
        [
            suite,
            str(row["recorded"]["cases"]),
            f"{row['total']:,.0f}",
            str(row["at_best"]),
            str(row["recorded"]["proved"]),
            "" if row["worst_gap"] is None else f"{100 * row['worst_gap']:.2f}%",
            _slashed(row["versus_paper"]),
            f"{row['faults']} / {row['late']}",
            f"{row['recorded']['seconds']:,.0f} s",
        ]
        for suite, row in saved.items()
    ]
    heading = "Suite|Cases|Total|At best known|Proved|Most above the suite's bound|"
    blocks = [
        f"Measured on {machines}.",
        table(heading + "Won / tied / lost to the paper|Faults / late|Time", ours),
    ]
    for source, words in (
        ("recorded", "Against PackingSolver's figures as the suites record them, on every case:"),
        ("live", "Against PackingSolver run in turn with us, on the cases that it was given:"),
    ):
        rows = [_rivalry(s, row[source]) for s, row in saved.items() if any(row[source]["tally"])]
        heading = "Suite|Cases|Won / tied / lost|Proved: us / it|Time: us / it|No plan from it|Lost"
        blocks += [words, table(heading, rows)] if rows else []
    return "\n\n".join(blocks)


def _slashed(counts: list[int]) -> str:
    return " / ".join(map(str, counts)) if any(counts) else ""


def _rivalry(suite: str, row: Figures) -> list[str]:
    return [
        suite,
        str(row["cases"]),
        _slashed(row["tally"]),
        f"{row['proved']} / {row['peer_proved']}",
        f"{row['seconds']:,.1f} / {row['peer_seconds']:,.1f} s",
        str(row["peer_planless"]),
        ", ".join(row["lost"]),
    ]


def plot(saved: dict[str, Figures], path: Path) -> None:
    from matplotlib import pyplot, rcParams

    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "offcut"})
    rivalled = [row for row in saved.values() if any(row["recorded"]["tally"])]
    # A sample of the cases could flatter either side, so it is not drawn.
    whole = all(row["live"]["cases"] == row["recorded"]["cases"] for row in rivalled)
    source = "live" if whole else "recorded"
    rows = {suite: row[source] for suite, row in saved.items() if any(row[source]["tally"])}
    figure, panels = pyplot.subplots(1, 3, sharey=True, figsize=(11, 4.5), layout="constrained")
    measures = {
        "Cases with the better plan, %": lambda r: (100 * r["tally"][0], 100 * r["tally"][2]),
        "Cases proved optimal, %": lambda r: (100 * r["proved"], 100 * r["peer_proved"]),
        "Seconds a case": lambda r: (r["seconds"], r["peer_seconds"]),
    }
    for panel, (title, both) in zip(panels, measures.items(), strict=True):
        for side, (name, colour) in enumerate(
            (("offcut", "#1f6f54"), ("PackingSolver", "#b5b5b5"))
        ):
            places = [place + 0.38 * side - 0.19 for place in range(len(rows))]
            lengths = [both(row)[side] / row["cases"] for row in rows.values()]
            panel.barh(places, lengths, 0.38, label=name, color=colour)
        panel.set_title(title)
        panel.spines[["top", "right"]].set_visible(False)
    panels[0].set_yticks(range(len(rows)), [f"{s} ({row['cases']})" for s, row in rows.items()])
    panels[0].invert_yaxis()
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    figure.savefig(path, metadata={"Date": None, "Creator": None})


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("suites", type=Path, help="the folder of the suites, one .jsonl file each")
    parser.add_argument("scorer", type=Path, help="the folder of score.py and referee.py")
    parser.add_argument("--peer", type=Path, help="a Python that has packingsolver installed")
    parser.add_argument("--every", type=int, default=1, help="give the peer only every Nth case")
    parser.add_argument("--only", nargs="+", metavar="SUITE", help="run only these suites")
    parser.add_argument("--results", type=Path, default=ROOT / "benchmarks/results/versus.json")
    parser.add_argument("--page", type=Path, default=ROOT / "docs/benchmarks.md")
    options = parser.parse_args()
    names = options.only or sorted({p.stem for p in options.suites.glob("*.jsonl")} - OWN_BENCHMARK)
    suites = [options.suites / f"{name}.jsonl" for name in names]
    for path in (*suites, options.scorer / "score.py", options.page):
        if not path.is_file():
            parser.error(f"there is no file {path}")
    if not suites:
        parser.error(f"there is no suite in {options.suites}")
    scorer, faults = load_scorer(options.scorer), 0
    with running_service() as service:
        url = str(service.http.base_url).rstrip("/")
        for suite in suites:
            figures = measure(scorer, url, suite, options.peer, options.every)
            saved = save_row(options.results, suite.stem, figures)
            write_section(options.page, results_text(saved))
            faults += figures["faults"]
    plot(saved, options.page.with_suffix(".svg"))
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
