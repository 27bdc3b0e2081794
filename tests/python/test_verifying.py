"""Reductions as Python functions."""

import pickle
from typing import Any

import pytest

import coverkit

FEW: Any = {"count": 30, "size": 8}


def to_sets(graph: coverkit.Instance) -> coverkit.Instance:
    costs = {vertex: data["cost"] for vertex, data in graph.to_networkx().nodes(data=True)}
    return coverkit.set_cover({("at", vertex): [edge for edge in graph.elements if vertex in edge]
                               for vertex in costs}, list(costs.values()))


def test_a_sound_function_and_its_lift_pass() -> None:
    report = coverkit.verify(to_sets, problem="vc", law="equal", **FEW,
                             lift=lambda source, target, selected: [key for _, key in selected])
    assert report.ok and report.counterexample is None and report.rows[0].solutions > 0


def test_a_wrong_lift_is_caught() -> None:
    report = coverkit.verify(to_sets, problem="vc", lift=lambda *given: [], **FEW)
    assert report.counterexample is not None and report.counterexample.fault == "lift"


def test_a_claim_is_held_to_its_word() -> None:
    def complement(graph: coverkit.Instance, slip: int = 0) -> Any:
        form = graph.to_dict() | {"problem": "independent-set"}
        return form, {"scale": -1, "offset": len(graph.items) + slip}

    assert coverkit.verify(complement, "vc", assume=["unit-costs"], **FEW)
    found = coverkit.verify(lambda graph: complement(graph, 1), "vc", assume="unit-costs",
                            **FEW).counterexample
    assert found is not None and found.fault == "optimum" and found.target is not None
    assert "<svg" in found._repr_svg_()


def test_an_exception_is_a_fault_with_its_traceback_and_a_shrunk_instance() -> None:
    def fragile(graph: coverkit.Instance) -> coverkit.Instance:
        if graph.sizes["edges"] >= 2:
            raise KeyError("two edges")
        return graph

    report = pickle.loads(pickle.dumps(coverkit.verify(fragile, problem="vc", **FEW)))
    found = report.counterexample
    assert not report.ok and found.fault == "crash" and found.sizes["edges"] == 2
    assert 'raise KeyError("two edges")' in found.message and "in fragile" in str(report)
    assert not coverkit.verify(fragile, on=found).ok


def test_declining_is_counted_and_establishes_nothing() -> None:
    def never(graph: coverkit.Instance) -> None:
        raise coverkit.Declined("no")

    report = coverkit.verify(never, problem="vc", **FEW)
    assert not report.ok and report.counterexample is None and report.rows[0].declined > 0


def test_ctrl_c_in_the_function_is_no_fault() -> None:
    def stopped(graph: coverkit.Instance) -> None:
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        coverkit.verify(stopped, problem="vc")


def test_passes_go_by_name() -> None:
    assert coverkit.verify("edge-incidence", problem="vc", **FEW).ok
