"""Solving, checking, reducing and files, and how they get on with the interpreter."""

import io
import json
import multiprocessing
import os
import pickle
import signal
import subprocess
import threading
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest

import coverkit
from coverkit import _core, _options

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"
# Long enough that only an interruption ends a test's search.
ENDLESS = 3600


def hard_instance() -> coverkit.Instance:
    return coverkit.generate("scp", elements=1000, sets=2000, set_size=30, max_cost=1)


def test_the_options_are_those_of_the_command_line() -> None:
    for table in vars(_options).values():
        if isinstance(table, _options.OptionTable):
            assert set(table.rows) == set(table.offered)
    assert len(_options.READING.rows) == len(_core.option_table("read"))
    assert "work_limit: millions of steps" in str(coverkit.solve.__doc__)
    with pytest.raises(coverkit.Error, match="did you mean 'greedy'"):
        coverkit.solve(hard_instance(), algorithm="gredy")


def test_an_answer_is_that_of_the_command() -> None:
    links, hosts = EXAMPLES / "links.csv", EXAMPLES / "hosts.csv"
    printed = subprocess.run(
        [os.environ["COVERKIT"], "solve", links, "--nodes", hosts, "--label", "site",
         "--cost", "price", "--label-cost", "2.5", "--threads", "1", "--json"],
        check=True, capture_output=True).stdout
    instance = coverkit.read(links, nodes=hosts, label="site", cost="price", label_cost=2.5)
    assert coverkit.solve(instance, threads=1).to_dict() == json.loads(printed)


def test_check_trusts_nothing(tmp_path: Path) -> None:
    instance = coverkit.read(EXAMPLES / "depots.json")
    answer = coverkit.solve(instance, solutions=2)
    assert answer.solutions[0] == (26, answer.selected) and len(answer.solutions) == 2
    coverkit.write(answer, tmp_path / "answer.json")
    for claimed in (answer, pickle.loads(pickle.dumps(answer)), tmp_path / "answer.json"):
        assert coverkit.check(instance, claimed).status == "optimal"
    assert coverkit.check(instance, answer.selected).status == "feasible"
    assert pickle.loads(pickle.dumps(answer)).to_dict() == answer.to_dict()
    answer.selected.pop()
    assert coverkit.check(instance, answer).status == "invalid"


def test_files_come_back_and_warnings_reach_the_caller(tmp_path: Path) -> None:
    instance = coverkit.set_cover({"a": [1], "b": [1, 2]}, demand={1: 2})
    with pytest.warns(coverkit.Doubt, match="no names") as caught:
        coverkit.write(instance, tmp_path / "model.lp.gz")
    assert caught[0].filename == __file__
    assert coverkit.solve(coverkit.read(tmp_path / "model.lp.gz")).selected == [1, 2]
    graph = coverkit.read(io.StringIO("from,to\na,b\nb,c\n"), forbid=["b"])
    assert coverkit.solve(graph).selected == ["a", "c"]
    with pytest.raises(coverkit.Error, match="absent.csv"):
        coverkit.read(tmp_path / "absent.csv")


def test_a_reduction_lifts_to_the_callers_keys(tmp_path: Path) -> None:
    instance = coverkit.vertex_cover([((0, 0), (0, 1)), ((0, 1), (1, 1))], label=["x", "y", "x"])
    reduction = pickle.loads(pickle.dumps(coverkit.reduce(instance, into="scp")))
    lifted = reduction.lift(coverkit.solve(reduction.target))
    assert (reduction.target.problem, lifted.value, lifted.selected) == ("scp", 2, [(0, 1)])
    assert coverkit.check(reduction.target, reduction.push(lifted)).value == 2
    coverkit.write(reduction, tmp_path / "trail")
    assert coverkit.read_trail(tmp_path / "trail").target == reduction.target
    assert coverkit.reduce(instance, passes=["edge-incidence"]).target.items == instance.items


def test_results_print_and_draw(monkeypatch: pytest.MonkeyPatch) -> None:
    instance = coverkit.read(EXAMPLES / "depots.json")
    answer = coverkit.solve(instance)
    assert "hill tour" in str(answer) and "value 26" in repr(answer)
    for thing in (instance, answer, coverkit.reduce(instance, passes="general-form")):
        assert "hill tour" in "".join(ElementTree.fromstring(thing._repr_svg_()).itertext())
    monkeypatch.setenv("PATH", "")
    with pytest.warns(coverkit.Doubt, match="Graphviz"):
        assert "<svg" in answer._repr_svg_()


@pytest.mark.filterwarnings("ignore::coverkit.Doubt")
def test_ctrl_c_keeps_the_best_answer() -> None:
    timer = threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT))

    def arm(progress: coverkit.Progress) -> None:
        if timer.ident is None:
            timer.start()

    instance = hard_instance()
    answer = coverkit.solve(instance, time_limit=ENDLESS, threads=1, on_progress=arm)
    assert answer.interrupted and coverkit.check(instance, answer).value == answer.value


def test_a_failing_callback_ends_the_search() -> None:
    with pytest.raises(ZeroDivisionError):
        coverkit.solve(hard_instance(), time_limit=ENDLESS, on_progress=lambda progress: 1 // 0)


@pytest.mark.filterwarnings("ignore::coverkit.Doubt")
def test_two_threads_solve_at_once() -> None:
    both_running = threading.Barrier(2, timeout=120)
    answers = []

    def meet(progress: coverkit.Progress) -> Any:
        both_running.wait()
        raise StopIteration

    instance = hard_instance()
    threads = [threading.Thread(target=lambda: answers.append(coverkit.solve(
        instance, time_limit=ENDLESS, threads=1, on_progress=meet))) for _ in range(2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert [(answer.status, answer.interrupted) for answer in answers] == [("feasible", True)] * 2


def test_instances_answers_and_errors_cross_processes() -> None:
    instances = [coverkit.set_cover({("s", size): range(size)}, size) for size in (1, 2)]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert [answer.selected for answer in pool.map(coverkit.solve, instances)] == [
            [("s", 1)], [("s", 2)]]
        with pytest.raises(coverkit.Error, match="elements"):
            pool.apply(coverkit.from_dict, ({"problem": "scp"},))
