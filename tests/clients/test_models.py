"""Solver models and answers, to and from PuLP, Pyomo, HiGHS and lp_solve."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

import highspy
import pulp
import pyomo.environ as pyo
import pytest

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

DEPOTS = Path(__file__).resolve().parents[2] / "docs" / "examples" / "depots.json"
COSTS = {"ash": 4, "birch": 1, "cedar": 4.5, "elm": 3, "fir": 3}
TOWNS = {"p": ["ash", "elm"], "q": ["ash", "fir", "birch"], "r": ["birch", "cedar"],
         "s": ["cedar", "fir"], "t": ["elm", "fir", "cedar"]}
PEOPLE = {"p": 9, "q": 2, "r": 4, "s": 7, "t": 1}
KINDS = ["cover", "twice", "share", "unmet-share", "budget", "p-sites", "penalty", "facilities"]


def coverkit_json(*words: object) -> Any:
    run = subprocess.run([os.environ["COVERKIT"], *map(str, words), "--json"], capture_output=True)
    assert run.returncode == 0, run.stderr + run.stdout
    return json.loads(run.stdout)


def solved_by_highs(model: Path) -> highspy.Highs:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("presolve", "off")
    highs.setOptionValue("mip_improving_solution_save", True)
    highs.setOptionValue("mip_improving_solution_file", str(model.with_name("improving")))
    assert highs.readModel(str(model)) != highspy.HighsStatus.kError
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs


def textbook_model(kind: str, binary: Any, fraction: Any) -> tuple[Any, list[Any]]:
    """The objective and the rows, in the variables of either modelling tool."""
    x = {site: binary(site) for site in COSTS}
    cost = sum(COSTS[site] * x[site] for site in COSTS)
    reach = {town: sum(x[site] for site in TOWNS[town]) for town in TOWNS}
    if kind in ("cover", "twice"):
        return cost, [reach[town] >= (2 if kind == "twice" else 1) for town in TOWNS]
    if kind == "facilities":
        serves = {(t, site): fraction(f"{t}_{site}") for t in TOWNS for site in TOWNS[t]}
        return (cost + sum(len(site) * PEOPLE[t] * a for (t, site), a in serves.items()),
                [sum(serves[t, site] for site in TOWNS[t]) == 1 for t in TOWNS]
                + [a <= x[site] for (_, site), a in serves.items()])
    y = {town: (binary if kind == "penalty" else fraction)(town) for town in TOWNS}
    weight = sum(PEOPLE[town] * y[town] for town in TOWNS)
    met = [reach[town] >= y[town] for town in TOWNS]
    return {
        "share": (cost, met + [weight >= 20]),
        "unmet-share": (cost, [reach[town] + y[town] >= 1 for town in TOWNS] + [weight <= 3]),
        "budget": (weight, met + [cost <= 5, x["birch"] == 1]),
        "p-sites": (weight, met + [sum(x.values()) == 2, x["ash"] == 0]),
        "penalty": (cost + weight, [reach[town] + 2 * y[town] >= 2 for town in TOWNS]),
    }[kind]


def write_by_pulp(kind: str, path: Path) -> None:
    maximises = kind in ("budget", "p-sites")
    problem = pulp.LpProblem("m", pulp.LpMaximize if maximises else pulp.LpMinimize)
    objective, rows = textbook_model(kind, lambda name: pulp.LpVariable(name, cat="Binary"),
                                     lambda name: pulp.LpVariable(name, 0, 1))
    for part in [objective, *rows]:
        problem += part
    if path.suffix == ".lp":
        problem.writeLP(str(path))
    else:
        problem.writeMPS(str(path), with_objsense=True)


def write_by_pyomo(kind: str, path: Path) -> None:
    model = pyo.ConcreteModel()
    model.x = pyo.Var(pyo.Any, dense=False, domain=pyo.Binary)
    model.y = pyo.Var(pyo.Any, dense=False, bounds=(0, 1))
    objective, rows = textbook_model(kind, model.x.__getitem__, model.y.__getitem__)
    sense = pyo.maximize if kind in ("budget", "p-sites") else pyo.minimize
    model.goal = pyo.Objective(expr=objective + 2, sense=sense)
    model.rows = pyo.ConstraintList()
    for row in rows:
        model.rows.add(row)
    model.write(str(path), io_options={"symbolic_solver_labels": True})


@pytest.mark.parametrize("suffix", [".lp", ".mps"])
@pytest.mark.parametrize("write", [write_by_pulp, write_by_pyomo])
@pytest.mark.parametrize("kind", KINDS)
def test_their_models_have_the_same_optimum(kind: str, write: Any, suffix: str,
                                            tmp_path: Path) -> None:
    model = tmp_path / f"model{suffix}"
    write(kind, model)
    highs = solved_by_highs(model)
    optimum = pytest.approx(highs.getObjectiveValue())
    highs.writeSolution(str(tmp_path / "answer"), 0)
    assert coverkit_json("check", model, tmp_path / "answer")["value"] == optimum
    rewritten = tmp_path / f"by-highs{suffix}"
    highs.writeModel(str(rewritten))
    for file in (model, rewritten):
        assert coverkit_json("solve", file, "--threads", 1)["value"] == optimum


@pytest.mark.parametrize("options", [
    [], ["--cover", "70%"], ["--budget", "20"], ["--demand", "2", "--penalty", "6.5"],
    ["--demand", "2", "--budget", "35", "--forbid", "hill tour"]])
def test_our_models_are_solved_by_them(options: list[str], tmp_path: Path) -> None:
    optimum = coverkit_json("solve", DEPOTS, "--threads", 1, *options)["value"]
    lp, mps, answer = tmp_path / "model.lp", tmp_path / "model.mps", tmp_path / "answer"
    for model in (mps, lp):
        coverkit_json("convert", DEPOTS, model, "--strong", *options)
        highs = solved_by_highs(model)
        assert abs(highs.getObjectiveValue()) == pytest.approx(optimum)
    assert highs.getObjectiveValue() == pytest.approx(optimum)
    assert coverkit_json("check", DEPOTS, tmp_path / "improving", *options)["value"] == optimum
    raw, pretty, sparse = 0, 1, 4
    for style in (raw, pretty, sparse):
        highs.writeSolution(str(answer), style)
        assert coverkit_json("check", DEPOTS, answer, *options)["value"] == optimum

    pulp.LpProblem.fromMPS(str(mps))[1].writeLP(str(lp))
    assert coverkit_json("solve", lp, "--threads", 1)["value"] == optimum

    answer.write_bytes(subprocess.run(["lp_solve", "-S3", "-fmps", mps, "-wlp", lp], check=True,
                                      capture_output=True).stdout)
    assert coverkit_json("check", DEPOTS, answer, *options)["value"] == optimum
    assert coverkit_json("solve", lp, "--threads", 1)["value"] == optimum
