"""Runs `auto` and PackingSolver in turn on each case.

python -m benchmarks.versus --peer PYTHON
python -m benchmarks.versus SUITES SCORER --peer PYTHON

The first generates its orders, has our checker judge both sides' plans, and prints a table.
The second writes docs/contributor/benchmarks.md and its plot. Each suite is saved as soon as it is
measured, and whatever is not run, be it a suite or the peer, keeps its last results.
"""

import argparse
import json
import shutil
import subprocess
import sys
from collections.abc import Sequence
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import Any

from benchmarks import duel, generated
from benchmarks.report import (
    Figures,
    load_rows,
    load_scorer,
    machine,
    save_row,
    table,
    write_section,
)
from benchmarks.service import ROOT, running_service

TIME_LIMIT = 5
OWN_BENCHMARK = {"glass-streams"}
SAW_WORK = ("furniture", "books", "books-priced", "order-stream", "matched-fronts")


def run_peer(python: Path, problem: dict[str, Any], time_limit: float = TIME_LIMIT) -> Figures:
    """A process of its own for each case, so that a crash or an overrun costs only that case."""
    patience = 6 * max(time_limit, TIME_LIMIT)
    try:
        done = subprocess.run(
            [python, Path(__file__).with_name("peer.py")],
            input=json.dumps(problem | {"time_limit": time_limit}),
            capture_output=True,
            text=True,
            timeout=patience,
        )
    except subprocess.TimeoutExpired:
        return {"objective": None, "proved": False, "seconds": patience}
    if done.returncode > 0:  # not killed by a signal, so the fault is in how we called it
        raise RuntimeError(f"The peer could not be run:\n{done.stderr}")
    if done.returncode:
        return {"objective": None, "proved": False, "seconds": time_limit}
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
        "saw_work": _saw_work(scorer, results) if suite.stem in SAW_WORK else None,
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


def _saw_work(scorer: ModuleType, results: list[Any]) -> list[int]:
    """Sheets, cycles, cuts and fence settings."""
    summaries = [result.plan["summary"] for result in results if result.plan]
    counted = [sum(summary[name] for summary in summaries) for name in ("sheets", "cycles")]
    return [*counted, *scorer.saw_work(results)]


def _compare(scorer: ModuleType, results: list[Any]) -> Figures:
    rivals = [result for result in results if "peer" in result.case]
    peers = [result.case["peer"] for result in rivals]
    return {
        "cases": len(results),
        "proved": sum(result.proved for result in results),
        "seconds": round(sum(result.seconds for result in results), 1),
        "tally": scorer.tally(results, "peer"),
        "lost": [r.case["name"] for r in rivals if scorer.tally([r], "peer")[2]],
        "totals": _totals(rivals),
        "peer_proved": sum(peer["proved"] for peer in peers),
        "peer_planless": sum(peer["objective"] is None for peer in peers),
        "peer_seconds": round(sum(peer["seconds"] for peer in peers), 1),
    }


def _totals(rivals: list[Any]) -> list[float] | None:
    """Ours and the peer's, if both always have a plan; less leftovers where it counts those."""
    peers = [result.case["peer"] for result in rivals]
    if not all(result.plan for result in rivals) or any(p["objective"] is None for p in peers):
        return None
    ours = (r.net if "net" in r.case["peer"] else r.plan["objective"] for r in rivals)
    return [round(sum(ours), 1), round(sum(p.get("net", p["objective"]) for p in peers), 1)]


def save_suite(results: Path, suite: str, figures: Figures) -> dict[str, Figures]:
    """Replace one suite's row. If the peer was not run, the last run in turn with it is kept."""
    earlier = load_rows(results).get(suite)
    if earlier and not figures["live"]["cases"] and earlier["live"]["cases"]:
        figures = figures | {"live": earlier["live"] | {"kept": True}}
    return save_row(results, suite, figures)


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
    if rows := [
        [s, *(f"{n:,}" for n in r["saw_work"])] for s, r in saved.items() if r.get("saw_work")
    ]:
        blocks += [
            "The saw's work in the same run. Cuts and fence settings count once for each cycle:",
            table("Suite|Plates|Cycles|Cuts|Fence settings", rows),
        ]
    if rows := [_against_peer(s, r) for s, r in saved.items() if any(r["recorded"]["tally"])]:
        heading = "Suite|Total: us / it|Won / tied / lost|It proved|Its time|No plan from it|Lost|"
        blocks += [
            "The same run against PackingSolver:",
            table(heading + "Its figures", rows),
        ]
    return "\n\n".join(blocks)


def _slashed(counts: list[int]) -> str:
    return " / ".join(map(str, counts)) if any(counts) else ""


def _ran_in_turn(figures: Figures) -> bool:
    """A sample of the cases could flatter either side, and a kept run is of older code."""
    live = figures["live"]
    return live["cases"] == figures["recorded"]["cases"] and not live.get("kept")


def _against_peer(suite: str, figures: Figures) -> list[str]:
    """The peer's own run if it had every case, else the figures that the suite records."""
    live = figures["live"]
    row, source = (
        (live, "run in turn") if _ran_in_turn(figures) else (figures["recorded"], "recorded")
    )
    if row is not live and any(live["tally"]):
        source += f"; last in turn {_slashed(live['tally'])}"
    return [
        suite,
        " / ".join(f"{total:,.12g}" for total in row.get("totals") or ()),
        _slashed(row["tally"]),
        str(row["peer_proved"]),
        f"{row['peer_seconds']:,.0f} s",
        str(row["peer_planless"]),
        ", ".join(row["lost"]),
        source,
    ]


def plot(saved: dict[str, Figures], path: Path) -> None:
    from matplotlib import pyplot, rcParams

    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "offcut"})
    rivalled = [row for row in saved.values() if any(row["recorded"]["tally"])]
    source = "live" if all(map(_ran_in_turn, rivalled)) else "recorded"
    rows = {suite: row[source] for suite, row in saved.items() if any(row[source]["tally"])}
    figure, panels = pyplot.subplots(1, 3, sharey=True, figsize=(11, 5.5), layout="constrained")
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


def on_suites(options: argparse.Namespace, suites: list[Path]) -> int:
    """Measure, save and draw. Returns the number of faults."""
    scorer, faults = load_scorer(options.scorer), 0
    with running_service() as service:
        url = str(service.http.base_url).rstrip("/")
        for suite in suites:
            figures = measure(scorer, url, suite, options.peer, options.every)
            saved = save_suite(options.results, suite.stem, figures)
            write_section(options.page, results_text(saved))
            faults += figures["faults"]
    plot(saved, options.page.with_suffix(".svg"))
    return faults


def on_generated_orders(options: argparse.Namespace, names: list[str]) -> int:
    """Measure and print. Returns the number of our own faults."""
    peer = options.peer and partial(run_peer, options.peer, time_limit=options.time_limit)
    duels: dict[str, list[duel.Duel]] = {name: [] for name in names}
    with running_service() as service:
        for name, done in duels.items():
            for case in generated.suite(name, options.cases, options.seed):
                order = case["problem"] | {"time_limit": options.time_limit}
                done.append(last := duel.run(order, lambda p: service.plan({"problem": p}), peer))
                rival = f"; PackingSolver {last.peer}" if last.peer else ""
                print(f"{case['name']:16} offcut {last.ours}{rival}", flush=True)
    print(f"\nSeed {options.seed}, {options.time_limit:g} s a case, on {machine()}.\n")
    print(duel.results_text(duels))
    return sum(bool(each.ours.fault) for done in duels.values() for each in done)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--peer", type=Path, help="a Python that has packingsolver installed")
    parser.add_argument("--only", nargs="+", metavar="SUITE", help="run only these suites")
    add = parser.add_argument_group(
        f"on generated orders: {', '.join(generated.SUITES)}"
    ).add_argument
    add("--cases", type=int, default=5, help="in each suite (default: %(default)s)")
    add("--seed", type=int, default=1, help="of the orders (default: %(default)s)")
    add(
        "--time-limit", type=float, default=TIME_LIMIT, help="seconds a case (default: %(default)s)"
    )
    add = parser.add_argument_group("on suites from files").add_argument
    add("suites", type=Path, nargs="?", help="the folder of the suites, one .jsonl file each")
    add("scorer", type=Path, nargs="?", help="the folder of score.py and referee.py")
    add("--every", type=int, default=1, help="give the peer only every Nth case")
    add("--results", type=Path, default=ROOT / "benchmarks/results/versus.json")
    add("--page", type=Path, default=ROOT / "docs/contributor/benchmarks.md")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    if options.suites and not options.scorer:
        parser.error("give both SUITES and SCORER, or neither")
    foreign = ("cases", "seed", "time_limit") if options.suites else ("every", "results", "page")
    for name in foreign:
        if getattr(options, name) != parser.get_default(name):
            word = "with" if options.suites else "without"
            parser.error(f"--{name.replace('_', '-')} has no effect {word} SUITES and SCORER")
    if not (options.cases > 0 and options.every > 0 and options.time_limit > 0):
        parser.error("--cases, --every and --time-limit must be above 0")
    if options.peer and not shutil.which(options.peer):
        parser.error(f"there is no program {options.peer}")
    if not options.suites:
        names = options.only or list(generated.SUITES)
        if unknown := [name for name in names if name not in generated.SUITES]:
            parser.error(
                f"there is no suite {unknown[0]}; choose from {', '.join(generated.SUITES)}"
            )
        return int(on_generated_orders(options, names) > 0)
    names = options.only or sorted({p.stem for p in options.suites.glob("*.jsonl")} - OWN_BENCHMARK)
    suites = [options.suites / f"{name}.jsonl" for name in names]
    for path in (*suites, options.scorer / "score.py", options.page):
        if not path.is_file():
            parser.error(f"there is no file {path}")
    if not suites:
        parser.error(f"there is no suite in {options.suites}")
    if not find_spec("matplotlib"):
        parser.error("the plot needs matplotlib: pip install -c constraints.txt -e '.[bench]'")
    return int(on_suites(options, suites) > 0)


if __name__ == "__main__":
    sys.exit(main())
