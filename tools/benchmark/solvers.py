#!/usr/bin/env python3
"""Runs coverkit's algorithms and the installed peers side by side, one at a time.

Rechecks every answer, and prints a Markdown table for the last time limit. The instances are the
files of a folder, or the rows of a tab-separated table with their best known values.
"""

import argparse
import math
import re
import statistics
import sys
import tempfile
from pathlib import Path

from contenders import ALGORITHMS, PEERS, Arena, Peer, Result, Unreadable
from ledger import Ledger, Run
from listing import Row, rows_in
from plots import plot_proofs, plot_values

# Their time hardly depends on the limit, so they run once.
ONE_SHOT = {"greedy", "paper"}


def limits_for(solver: str, row: Row, options: argparse.Namespace) -> list[float]:
    first = row.results.get(options.solvers[0])
    if options.once_proved and solver != options.solvers[0] and first and first[-1].claims_optimum:
        return [options.once_proved]
    limits: list[float] = options.limits
    return limits[-1:] if solver in ONE_SHOT else limits


def run_row(row: Row, options: argparse.Namespace, peers: dict[str, Peer], ledger: Ledger) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        arena = Arena(options.program, row.path, row.options, Path(scratch))
        row.maximises = arena.maximises

        def perform(run: Run) -> Result | None:
            if run.solver in ALGORITHMS:
                return arena.run_algorithm(run.solver, run.limit, run.seed)
            return arena.run_peer(peers[run.solver], run.limit)

        for solver in options.solvers:
            results = [ledger.result_of(Run(row.name, solver, limit, options.seed), perform)
                       for limit in limits_for(solver, row, options)]
            row.results[solver] = [result for result in results if result is not None]


def cell(results: list[Result], shows_proofs: bool) -> str:
    if not results:
        return ""
    last = results[-1]
    if last.value is None:
        return "none"
    if not last.claims_optimum:
        return str(last.value)
    proof = (f"; {last.proof_bytes / 1000:.0f} kB, {last.check_seconds:.1f} s"
             if last.proof_bytes and shows_proofs else "")
    return f"{last.value} ({last.seconds:.1f} s{proof})"


def print_row(row: Row, solvers: list[str]) -> None:
    bounds = [result.bound for results in row.results.values() for result in results[-1:]]
    known = sorted((bound for bound in bounds if bound is not None), reverse=row.maximises)
    bound = known[-1] if known else ""
    cells = [row.name, str(row.best),
             *(cell(row.results[solver], solver == "exact") for solver in solvers)]
    print("|", " | ".join(cells), f"| {bound} |", flush=True)


def print_summary(rows: list[Row], solvers: list[str]) -> None:
    print("\n| solver | as good as best | median excess | worst excess | proved | longest run |")
    print("|---" * 6 + "|")
    for solver in solvers:
        last = [(row, row.results[solver][-1]) for row in rows if row.results[solver]]
        if not last:
            continue
        excesses = [row.excess(result) for row, result in last]
        median, worst = (f"{figure:.2f}%" if figure < math.inf else "no cover"
                         for figure in (statistics.median(excesses), max(excesses)))
        print(f"| {solver} | {sum(excess <= 0 for excess in excesses)} of {len(last)} | {median} "
              f"| {worst} | {sum(result.claims_optimum for _, result in last)} "
              f"| {max(result.seconds for _, result in last):.2f} s |")


def parse_options() -> tuple[argparse.Namespace, dict[str, Peer]]:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", type=Path, help="a folder, or a table")
    parser.add_argument("--program", type=Path,
                        default=Path(__file__).resolve().parents[2] / "build-release/bin/coverkit")
    parser.add_argument("--solvers", type=lambda text: text.split(","), metavar="A,B",
                        help="default: greedy, paper, search and the installed peers")
    parser.add_argument("--limits", type=lambda text: sorted(map(float, text.split(","))),
                        default=[5], metavar="S,T", help="time limits in seconds (default: 5)")
    parser.add_argument("--once-proved", type=float, metavar="S",
                        help="the others' limit on an instance that the first solver proves")
    parser.add_argument("--ledger", type=Path, metavar="FILE",
                        help="keep each run there, and repeat none that it holds")
    parser.add_argument("--only", default="", metavar="REGEX", help="the instances that match")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--peer", action="append", default=[], metavar="NAME[:FORMAT]=COMMAND",
                        help="one more solver, by default of LP files; COMMAND holds {model}, "
                             "{answer} and {seconds}, and prints 'proved' at an optimum")
    parser.add_argument("--plot", type=Path, metavar="OUT.svg", help="plot value against time")
    parser.add_argument("--proof-plot", type=Path, metavar="OUT.svg",
                        help="plot the instances proved against time")
    options = parser.parse_args()

    peers = dict(PEERS)
    for name, _, command in (text.partition("=") for text in options.peer):
        if not command.strip():
            parser.error(f"--peer {name}: write NAME=COMMAND")
        name, _, model_format = name.partition(":")
        peers[name] = Peer(command, model_format or "lp")
    installed = [name for name, peer in peers.items() if peer.is_installed]
    options.solvers = options.solvers or ["greedy", "paper", "search", *installed]
    for solver in set(options.solvers) - {*ALGORITHMS, *installed}:
        parser.error(f"no solver '{solver}': there are {', '.join(ALGORITHMS + installed)}")
    if not options.instances.exists():
        parser.error(f"there is no {options.instances}")
    if not options.program.is_file():
        parser.error(f"{options.program} is not built: run tools/run --version")
    return options, peers


def main() -> None:
    options, peers = parse_options()
    print("| instance | best |", " | ".join(options.solvers), "| checked bound |")
    print("|---" * (len(options.solvers) + 3) + "|")
    ledger = Ledger(options.ledger)
    rows = []
    for row in rows_in(options.instances):
        if not re.search(options.only, row.name):
            continue
        try:
            run_row(row, options, peers, ledger)
        except Unreadable as fault:
            print(f"skipped: {fault}", file=sys.stderr)
            continue
        print_row(row, options.solvers)
        rows.append(row)
    if not rows:
        raise SystemExit("no instance was run")
    print_summary(rows, options.solvers)
    if options.plot:
        plot_values(rows, options.solvers, options.plot)
    if options.proof_plot:
        least_limits = {solver: min(limits_for(solver, row, options)[-1] for row in rows)
                        for solver in options.solvers}
        plot_proofs(rows, least_limits, options.proof_plot)


if __name__ == "__main__":
    main()
