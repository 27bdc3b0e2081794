#!/usr/bin/env python3
"""Prints Markdown tables of presolve: its kernels of the files that are named, or without files its
time and memory on generated inputs of 10^6 and 10^7 nonzeros. Needs GNU time."""

import argparse
import json
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from speed import Bench, Failed, print_table
from speed_inputs import INPUTS, Lines, pace_graph, subsets

SHAPES = ["rail", "clusters-of-100", "graph", "sparse-graph", "sparse-domination", "path", "star"]
COUNTS = ["sets", "elements", "nonzeros"]


def sparse_graph(kind: str, edges: int) -> Lines:
    """Three edges at the average vertex: the rules that rewrite remove most of it."""
    vertices = 2 * edges // 3
    lines = (f"{first} {second}\n" for first, second in subsets(edges, vertices, 2))
    return pace_graph(kind, vertices, edges, lines)


INPUTS["sparse-graph"] = lambda size: sparse_graph("td", size // 2)
INPUTS["sparse-domination"] = lambda size: sparse_graph("ds", 3 * size // 8)


def measure(bench: Bench, path: Path) -> list[str]:
    """The sizes before and after, the seconds of the whole command, and its peak of memory."""
    problem = json.loads(bench.once([bench.program, "info", str(path), "--json"]).output)["problem"]
    passes = (["edge-incidence"] if problem.endswith("vc")
              else ["neighborhoods"] if problem.endswith("dominating-set") else [])
    run = bench.median([bench.program, "reduce", str(path), "--passes",
                        ",".join([*passes, "presolve"]), "--max-size", "1000000000", "--json",
                        "-o", str(bench.folder / "OUT.json")])
    result = json.loads(run.output)
    before, after = [result["source"], *result["steps"]][-2:]
    return [*(f"{before[count]} → {after[count]}" for count in COUNTS),
            f"{run.seconds:.2f}", f"{run.peak_bytes / 1e6:.0f}"]


def file_rows(bench: Bench, files: Sequence[Path]) -> Iterator[list[str]]:
    for path in files:
        yield [path.name.partition(".")[0], *measure(bench, path)]


def scaling_rows(bench: Bench, top: int) -> Iterator[list[str]]:
    for shape in SHAPES:
        for exponent in range(min(6, top), top + 1):
            yield [f"{shape}, 10^{exponent}", *measure(bench, bench.input(shape, 10**exponent))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--program", type=Path,
                        default=Path(__file__).resolve().parents[2] / "build-release/bin/coverkit")
    parser.add_argument("--top", type=int, choices=range(4, 8), default=7, metavar="EXPONENT",
                        help="scale up to 10^EXPONENT nonzeros (default: 7)")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options.program, Path(scratch), repeats=1, rows="")
        print_table(["instance", *COUNTS, "seconds", "MB"],
                    file_rows(bench, options.files) if options.files
                    else scaling_rows(bench, options.top))


if __name__ == "__main__":
    try:
        main()
    except Failed as failure:
        raise SystemExit(str(failure)) from None
