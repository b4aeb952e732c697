"""Cuts streams of batches in turn (plan, accept, complete), each with its own rack.

python -m benchmarks.glass_streams STREAMS.jsonl [--real-rack] [--only N1 N2]

Each line is {"name", "stream", "problem"}. The problems have the saw and the leftover rules.
"""

import argparse
from itertools import groupby
from pathlib import Path

from benchmarks.order_stream import Policy, read_stream, replay
from benchmarks.service import running_service

ANY_PIECE = {"min_length": 600, "min_width": 400}


def main() -> None:
    parser = argparse.ArgumentParser(description="Replay streams of batches through the API.")
    parser.add_argument("streams", type=Path)
    parser.add_argument("--time-limit", type=float, default=5, help="seconds for each batch")
    parser.add_argument("--real-rack", action="store_true", help="keep any piece from 600 x 400")
    parser.add_argument("--only", nargs="+", metavar="STREAM")
    args = parser.parse_args()
    cases = [c for c in read_stream(args.streams) if not args.only or c["stream"] in args.only]
    rules = ANY_PIECE if args.real_rack else cases[0]["problem"]["leftovers"]
    policy, plates, by_area = Policy(args.time_limit, leftovers=rules), 0, 0.0
    print("| Stream | Plates | By area | Leftovers used | On the rack at the end | Seconds |")
    print("|---|---|---|---|---|---|")
    with running_service() as service:
        for name, batches in groupby(cases, key=lambda case: case["stream"]):
            cut = replay(service, name, list(batches), policy)
            plate = cut.plate_area / cut.plates
            plates, by_area = plates + cut.plates, by_area + cut.part_area / plate
            print(
                f"| {name} | {cut.plates} | {cut.part_area / plate:.1f} | {cut.leftovers_used}"
                f" | {cut.rack_pieces} pieces, {cut.rack_area / plate:.1f} plates"
                f" | {cut.seconds:.0f} |",
                flush=True,
            )
    print(f"{plates} plates, {plates / by_area - 1:.2%} above the area of {by_area:.1f}.")


if __name__ == "__main__":
    main()
