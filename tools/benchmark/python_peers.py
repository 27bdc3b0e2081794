#!/usr/bin/env python3
"""Compares the Python package with NetworkX and spopt, and measures its overhead.

Prints Markdown tables. A time runs from the caller's own graph or matrix to the selected keys, on
one thread, and coverkit rechecks every peer's answer. The package must be installed:

    tools/venv pip install .
    tools/venv --benchmark python tools/benchmark/python_peers.py GRAPH...
"""

import argparse
import functools
import statistics
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
from networkx.algorithms import approximation
from scipy import sparse
from scipy.spatial.distance import cdist

import coverkit

GRAPH_PROBLEMS: dict[str, tuple[Any, Any]] = {
    "vertex cover": (coverkit.vertex_cover, approximation.min_weighted_vertex_cover),
    "dominating set": (coverkit.dominating_set, approximation.min_weighted_dominating_set),
}
# NetworkX's dominating set takes quadratic time.
MOST_DOMINATED_VERTICES = 30_000


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def median_seconds(work: Callable[[], Any], repeats: int) -> float:
    return statistics.median(timed(work)[1] for _ in range(repeats))


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_head(*headings: str) -> None:
    print()
    print_row(*headings)
    print("|" + "---|" * len(headings))


def cell(answer: coverkit.Answer, seconds: float) -> str:
    """A star marks a value that coverkit has proved optimal."""
    if answer.value is None:
        raise SystemExit(f"an answer is {answer.status}: {answer.message}")
    return f"{answer.value}{'*' if answer.status == 'optimal' else ''} in {seconds:.3g} s"


def own_cells(build: Callable[[], coverkit.Instance], limit: float) -> list[str]:
    return [cell(*timed(lambda: coverkit.solve(build(), algorithm=algorithm, time_limit=limit,
                                               threads=1))) for algorithm in ("greedy", "search")]


def compare_graphs(paths: list[Path], limit: float) -> None:
    print_head("graph", "vertices", "edges", "problem", "NetworkX", "greedy", "search")
    for path in paths:
        graph = coverkit.read(path).to_networkx()
        for problem, (build, peer) in GRAPH_PROBLEMS.items():
            if build is coverkit.dominating_set and len(graph) > MOST_DOMINATED_VERTICES:
                continue
            chosen, seconds = timed(lambda: peer(graph, weight="cost"))
            theirs = cell(coverkit.check(build(graph, cost="cost"), chosen), seconds)
            print_row(path.name, len(graph), graph.number_of_edges(), problem, theirs,
                      *own_cells(lambda: build(graph, cost="cost"), limit))


def compare_location(sizes: list[int], limit: float) -> None:
    """Seeded points and sites in the unit square; spopt runs PuLP's CBC, its default."""
    import pulp
    from spopt.locate import LSCP, MCLP

    print_head("problem", "points", "sites", "spopt", "greedy", "search")
    for points in sizes:
        random = np.random.default_rng(1)
        sites = points // 4
        distances = cdist(random.random((points, 2)), random.random((sites, 2)))
        people = random.integers(1, 100, points)
        radius, opened = max(0.1, float(distances.min(axis=1).max())), 20
        problems: dict[str, tuple[Callable[[], Any], dict[str, Any]]] = {
            "cover all": (lambda: LSCP.from_cost_matrix(distances, radius), {}),
            f"the most with {opened} sites": (
                lambda: MCLP.from_cost_matrix(distances, people, radius, opened),
                {"weight": people, "budget": opened})}
        for name, (model_of, conditions) in problems.items():
            def build() -> coverkit.Instance:
                return coverkit.set_cover(distances <= radius, **conditions)

            def by_spopt() -> list[int]:
                model = model_of()
                # Its own solve() raises at a time limit, and would lose the best answer.
                model.problem.solve(pulp.PULP_CBC_CMD(msg=False, timeLimit=limit))
                return [site for site in range(sites) if model.fac_vars[site].value() > 0.5]

            chosen, seconds = timed(by_spopt)
            checked = coverkit.check(build(), chosen)
            theirs = f"none in {seconds:.3g} s" if checked.value is None else cell(checked, seconds)
            print_row(name, points, sites, theirs, *own_cells(build, limit))


def measure_overhead(nonzeros: int) -> None:
    print_head("step", "median time")
    per_set = 10
    sets = nonzeros // per_set
    # Each set takes one element from each tenth of them, so that none repeats.
    band = sets // 100
    places = np.random.default_rng(1).integers(0, band, (sets, per_set))
    entries = places + band * np.arange(per_set)
    by_set = sparse.csc_array((np.ones(nonzeros), entries.ravel().astype(np.int32),
                               np.arange(0, nonzeros + 1, per_set, dtype=np.int32)))
    steps: dict[str, Callable[[], Any]] = {}
    for matrix in (by_set, by_set.tocsr()):
        name = f"{matrix.format} matrix of {matrix.nnz} nonzeros to an instance"
        steps[name] = functools.partial(coverkit.set_cover, matrix)
    with tempfile.TemporaryDirectory() as scratch:
        for kind in ("rail", "orlib", "json", "mtx"):
            path = Path(scratch, kind)
            coverkit.write(coverkit.set_cover(by_set), path, to=kind)
            steps[f"reading it as {kind}"] = functools.partial(coverkit.read, path, format=kind,
                                                               problem="scp")
        for name, step in steps.items():
            print_row(name, f"{median_seconds(step, 5):.3f} s")

    graph = nx.petersen_graph()
    instance = coverkit.vertex_cover(graph)
    for name, step in {
            "a NetworkX graph of ten vertices to an instance": lambda: coverkit.vertex_cover(graph),
            "solving it with greedy": lambda: coverkit.solve(instance, algorithm="greedy"),
            "solving it with search": lambda: coverkit.solve(instance)}.items():
        print_row(name, f"{1000 * median_seconds(step, 201):.3f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("graphs", type=Path, nargs="*", help="files of graphs without labels")
    parser.add_argument("--limit", type=float, default=5, help="seconds for search and for CBC")
    parser.add_argument("--points", type=int, nargs="*", default=[1000, 4000], metavar="N",
                        help="the sizes of the location problems")
    parser.add_argument("--nonzeros", type=int, default=10_000_000, help="of the matrix, or 0")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    if options.nonzeros > 0:
        measure_overhead(options.nonzeros)
    if options.graphs:
        compare_graphs(options.graphs, options.limit)
    if options.points:
        compare_location(options.points, options.limit)


if __name__ == "__main__":
    main()
