#!/usr/bin/env python3
"""Times coverkit on generated inputs: start-up, its jobs against `wc -w`, and its scaling.

Prints Markdown tables. Needs GNU time, and at the default size about 20 GB of disk and of memory.
"""

import argparse
import json
import os
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from speed_inputs import INPUTS

TARGET_SIZE = 10**7
MAX_TIME_GROWTH = 13
MAX_MEMORY_GROWTH = 11
GREEDY = "--algorithm greedy --json"
LABELED = "@edges --nodes @vertices"
WRITTEN = "-o OUT.json --trail OUT.trail --max-size 1000000000"

# Each format with an input that it can hold.
FORMAT_INPUTS = {
    "@rail": ["json", "orlib", "rail", "hmetis", "csv", "lp", "mps", "wcnf", "opb"],
    "@unit-rail": ["fimi"],
    "@triples": ["steiner"],
    "@facilities": ["orlib-cap"],
    "@graph": ["dimacs", "pace", "metis", "mtx", "edgelist", "graphml", "gml", "dot", "gexf",
               "pajek", "node-link", "adjlist", "sif"],
}
PASS_INPUTS = {
    "trivial-clusters": "@rail",
    "split-singletons": "@rail",
    "cover-ratio": "@rail",
    "presolve": "@clusters-of-100",
    "expand-subsets": "@clusters-of-2",
    "edge-incidence": LABELED,
    "labels-to-vertices": LABELED,
    "facilities-to-clusters": "@facilities",
    "neighborhoods": "@domination",
}
SHAPES = ["rail", "clusters-of-100", "one-giant-cluster", "tiny-clusters", "equal-costs",
          "zero-costs", "long-names", "one-set-of-all", "star", "path"]


class Failed(Exception):
    """A command ended with a fault; the argument is its last line."""


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int
    output: str


class Bench:
    """Runs commands in which @NAME is a generated input, @NAME.FORMAT a conversion of one, and
    OUT.EXTENSION a file that is removed after each run."""

    def __init__(self, program: Path, folder: Path, repeats: int, rows: str) -> None:
        self.program = str(program)
        self.folder = folder
        self.repeats = repeats
        self.rows = re.compile(rows)
        self.conversions: list[Path] = []

    def input(self, name: str, size: int) -> Path:
        path = self.folder / f"{size}-{name}"
        if path.exists():
            return path
        source, _, format_name = name.partition(".")
        if format_name:
            self.once([self.program, "convert", str(self.input(source, size)), str(path),
                       "--to", format_name])
            self.conversions.append(path)
        else:
            partial = self.folder / "partial"
            with partial.open("w") as file:
                file.writelines(INPUTS[name](size))
            partial.rename(path)
        # Pages that are still being written back would slow the timed runs.
        os.sync()
        return path

    def drop_conversions(self) -> None:
        while self.conversions:
            self.conversions.pop().unlink()

    def words(self, command: str, size: int) -> list[str]:
        return [str(self.input(word[1:], size)) if word.startswith("@")
                else str(self.folder / word) if word.startswith("OUT.") else word
                for word in command.split()]

    def once(self, words: Sequence[str]) -> Run:
        # GNU time is small; a child of this process would inherit Python's peak of memory.
        start = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", *words], capture_output=True, text=True,
                              env={**os.environ, "LC_ALL": "C"})
        seconds = time.perf_counter() - start
        for word in words:
            if word.startswith(str(self.folder / "OUT.")):
                Path(word).unlink(missing_ok=True)
        *messages, kibibytes = done.stderr.splitlines()
        if done.returncode != 0:
            raise Failed(messages[-2:][0].replace(f"{self.folder}/", ""))
        return Run(seconds, int(kibibytes) * 1024, done.stdout)

    def median(self, words: Sequence[str]) -> Run:
        runs = sorted((self.once(words) for _ in range(self.repeats)), key=lambda run: run.seconds)
        return runs[len(runs) // 2]

    def coverkit(self, command: str, size: int) -> Run:
        return self.median([self.program, *self.words(command, size)])

    def word_count(self, command: str, size: int) -> Run:
        inputs = " ".join(word for word in command.split() if word.startswith("@"))
        return self.median(["wc", "-w", *self.words(inputs, size)])


def verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def start_up_rows(bench: Bench) -> Iterator[list[str]]:
    if not bench.rows.search("start-up"):
        return
    times = []
    for _ in range(50):
        start = time.perf_counter()
        subprocess.run([bench.program, "--version"], stdout=subprocess.DEVNULL, check=True)
        times.append(1000 * (time.perf_counter() - start))
    median = statistics.median(times)
    yield ["start-up", f"{median:.1f} ms", "10 ms", verdict(median < 10)]


def ratio_rows(bench: Bench, size: int) -> Iterator[list[str]]:
    # The graph has as many edges as the rail file has nonzeros.
    for job, command, nonzeros, target, bytes_a_nonzero in [
        ("info, rail", "info @rail", size, 0.5, None),
        ("convert, rail to json", "convert @rail OUT.json", size, 1.5, None),
        ("info, json", "info @rail.json", size, 1, None),
        ("greedy, rail", f"solve @rail {GREEDY}", size, 2, 20),
        ("reduce, split-singletons", f"reduce @rail --passes split-singletons {WRITTEN}",
         size, 5, None),
        ("reduce, edge-incidence", f"reduce {LABELED} --passes edge-incidence {WRITTEN}",
         2 * size, 5, None),
        ("greedy, labeled graph", f"solve {LABELED} {GREEDY}", 2 * size, 5, None),
    ]:
        if not bench.rows.search(f"target {job}"):
            continue
        baseline = bench.word_count(command, nonzeros).seconds
        run = bench.coverkit(command, nonzeros)
        ratio, peak = run.seconds / baseline, run.peak_bytes / nonzeros
        goal = f"{target}, and {bytes_a_nonzero} bytes" if bytes_a_nonzero else str(target)
        yield [job, f"{run.seconds:.3f}", f"{baseline:.3f}", f"{ratio:.2f}", f"{peak:.1f}", goal,
               verdict(ratio <= target and peak <= (bytes_a_nonzero or peak))]


def condition_rows(bench: Bench, size: int) -> Iterator[list[str]]:
    for source, name in [("@rail", "rail"), (LABELED, "labeled graph")]:
        if not bench.rows.search(f"conditions {name}"):
            continue
        plain = bench.coverkit(f"solve {source} {GREEDY}", size)
        for option in ["--cover 95%", "--demand 2"]:
            run = bench.coverkit(f"solve {source} {option} {GREEDY}", size)
            slower, larger = run.seconds / plain.seconds, run.peak_bytes / plain.peak_bytes
            yield [f"{name}, `{option}`", f"{run.seconds:.3f}", f"{slower:.2f}", f"{larger:.2f}",
                   verdict(max(slower, larger) <= 2)]


def time_limit_rows(bench: Bench, size: int) -> Iterator[list[str]]:
    for job, source, nonzeros in [("rail", "@rail", size), ("labeled graph", LABELED, 2 * size)]:
        if not bench.rows.search(f"limit {job}"):
            continue
        greedy = json.loads(bench.coverkit(f"solve {source} {GREEDY}", nonzeros).output)["value"]
        run = bench.coverkit(f"solve {source} --time-limit 5 --json", nonzeros)
        result = json.loads(run.output)
        bound = result.get("lower_bound")
        yield [job, f"{run.seconds:.2f}", str(greedy), str(result["value"]), str(bound),
               verdict(run.seconds <= 5.5 and result["value"] < greedy and bound is not None)]


def scaling_jobs() -> Iterator[tuple[str, str]]:
    for source, formats in FORMAT_INPUTS.items():
        for name in formats:
            yield f"read {name}", f"info {source}.{name} --from {name}"
            yield f"write {name}", f"convert {source} OUT.{name} --to {name}"
    for name, source in PASS_INPUTS.items():
        yield f"pass {name}", f"reduce {source} --passes {name} {WRITTEN}"
    for shape in SHAPES:
        yield f"greedy {shape}", f"solve @{shape} {GREEDY}"
    yield "greedy labeled graph", f"solve {LABELED} {GREEDY}"


def scaling_rows(bench: Bench, sizes: Sequence[int]) -> Iterator[list[str]]:
    for job, command in scaling_jobs():
        if not bench.rows.search(f"scaling {job}"):
            continue
        runs: list[Run] = []
        cells: list[str] = []
        for size in sizes:
            try:
                runs.append(bench.coverkit(command, size))
                cells.append(f"{runs[-1].seconds:.3f} s, {runs[-1].peak_bytes / 1e6:.0f} MB")
            except Failed as fault:
                cells += [str(fault)] + [""] * (len(sizes) - len(cells) - 1)
                break
        bench.drop_conversions()
        steps = list(zip(runs, runs[1:]))
        slower = [large.seconds / small.seconds for small, large in steps]
        larger = [large.peak_bytes / small.peak_bytes for small, large in steps]
        met = (len(runs) == len(sizes) and max(slower) <= MAX_TIME_GROWTH
               and max(larger) <= MAX_MEMORY_GROWTH)
        growths = [", ".join(f"{step:.1f}" for step in growth) for growth in (slower, larger)]
        yield [job, *cells, *growths, verdict(met)]


def print_table(header: list[str], rows: Iterator[list[str]]) -> None:
    for index, row in enumerate(rows):
        if index == 0:
            print("\n| " + " | ".join(header) + " |\n" + "|---" * len(header) + "|")
        print("| " + " | ".join(row) + " |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path,
                        default=Path(__file__).resolve().parents[2] / "build-release/bin/coverkit")
    parser.add_argument("--top", type=int, choices=range(6, 9), default=8, metavar="EXPONENT",
                        help="scale up to 10^EXPONENT nonzeros: 6, 7 or 8 (default)")
    parser.add_argument("--rows", default="", metavar="REGEX",
                        help="only the rows that match, such as 'target', 'conditions', 'limit' "
                             "or 'scaling read (rail|json)'")
    parser.add_argument("--repeats", type=int, default=3, help="runs of which the median counts")
    parser.add_argument("--folder", type=Path, help="keep the generated inputs here, for reuse")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        folder = options.folder or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        bench = Bench(options.program, folder, options.repeats, options.rows)
        size = min(TARGET_SIZE, 10**options.top)
        exponents = range(min(6, options.top - 1), options.top + 1)
        print_table(["job", "time", "target", ""], start_up_rows(bench))
        print_table(["job", "seconds", "`wc -w`", "ratio", "peak bytes a nonzero", "target", ""],
                    ratio_rows(bench, size))
        print_table(["`greedy`", "seconds", "times the time", "times the memory", ""],
                    condition_rows(bench, size))
        print_table(["`--time-limit 5`", "seconds", "greedy", "value", "bound", ""],
                    time_limit_rows(bench, size))
        print_table(["job", *(f"10^{exponent}" for exponent in exponents), "time grows",
                     "memory grows", ""],
                    scaling_rows(bench, [10**exponent for exponent in exponents]))


if __name__ == "__main__":
    try:
        main()
    except Failed as failure:
        raise SystemExit(str(failure)) from None
