"""Instances from Python's own objects."""

import json
import pickle
from decimal import Decimal
from fractions import Fraction
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sparse

import coverkit

NAN = float("nan")
# A row is an element. The columns 0 and 2 are the cheapest cover.
MATRIX = np.array([[1, 1, 0], [1, 0, 0], [0, 1, 1]])
SETS = {"hill": [1, 2], "coast": [2, 3], "town": [3]}


@pytest.mark.parametrize("convert", [
    np.asarray, np.asfortranarray, lambda m: m.astype(bool), lambda m: m.astype(object),
    sparse.csr_array, sparse.csc_matrix, sparse.coo_array, sparse.lil_matrix,
    lambda m: sparse.csr_array(m, dtype=np.float32),
    lambda m: sparse.csr_array(([1, 1, 0, 1, 1, 1], [1, 0, 2, 0, 1, 2], [0, 3, 4, 6])),
    lambda m: [np.flatnonzero(column) for column in m.T],
])
def test_each_form_of_a_matrix_is_one_instance(convert: Any) -> None:
    answer = coverkit.solve(coverkit.set_cover(convert(MATRIX), np.array([2, 5, 1])))
    assert (answer.status, answer.value, answer.selected) == ("optimal", 3, [0, 2])


def test_a_frame_gives_its_own_keys() -> None:
    frame = pd.DataFrame(MATRIX, index=["p", "q", "r"], columns=["a", ("b", 1), 7])
    instance = coverkit.set_cover(frame, pd.Series({7: 1, ("b", 1): 5, "a": 2}), budget=2,
                                  weight=pd.Series({"r": 9}))
    answer = coverkit.solve(instance)
    assert (answer.value, answer.selected, answer.unmet) == (9, [7], ["p", "q"])


def test_nodes_of_any_type_come_back() -> None:
    nodes = [1, "1", (1,), frozenset([1]), "", 2.5, b"x", "\udc80", "a\0b", object()]
    graph = nx.Graph((node, ("leaf", at, side)) for at, node in enumerate(nodes) for side in "lr")
    instance = coverkit.vertex_cover(graph)
    assert coverkit.solve(instance).selected == nodes
    assert coverkit.from_dict(instance.to_dict()) == instance


def test_each_form_of_a_graph_is_one_instance() -> None:
    path = nx.path_graph("abc")
    forms = [[("a", "b"), ("b", "c")], {"a": ["b"], "b": {"c"}}, nx.MultiDiGraph(path),
             nx.to_pandas_edgelist(path), nx.to_pandas_adjacency(path)]
    assert all(coverkit.vertex_cover(form) == coverkit.vertex_cover(path) for form in forms)
    assert coverkit.solve(coverkit.vertex_cover(nx.to_scipy_sparse_array(path))).selected == [1]
    assert nx.utils.edges_equal(coverkit.vertex_cover(path).to_networkx().edges, path.edges)


def test_attributes_give_costs_labels_and_terms() -> None:
    graph = nx.path_graph("abc")
    nx.set_node_attributes(graph, {"a": 1, "b": 1, "c": 1}, "price")
    nx.set_node_attributes(graph, {"a": "oslo", "b": "rome", "c": "oslo"}, "site")
    nx.set_edge_attributes(graph, {("b", "a"): 1, ("c", "b"): 8}, "load")
    labeled = coverkit.vertex_cover(graph, label="site", cost="price", label_costs={"rome": 5})
    assert (labeled.problem, coverkit.solve(labeled).selected) == ("labeled-vc", ["a", "c"])
    answer = coverkit.solve(coverkit.vertex_cover(graph, weight="load", budget=1, forbid=["b"]))
    assert (answer.value, answer.selected, answer.unmet) == (8, ["c"], [("a", "b")])
    graph.add_node("d")
    with pytest.warns(coverkit.Doubt, match="missing on 1 of the vertices"):
        coverkit.dominating_set(graph, cost="price")


def test_every_problem_can_be_built() -> None:
    cycle, arrows = nx.cycle_graph(5), nx.DiGraph([(1, 0), (2, 0)])
    built = [
        (coverkit.set_cover(SETS), "scp", 2),
        (coverkit.set_cover(SETS, clusters={"hill": 0}, cluster_costs={0: 9}), "clustered-scp", 11),
        (coverkit.set_cover(SETS, demand={2: 2}, penalty={1: 0}), "general-cover", 2),
        (coverkit.set_cover(SETS, cover="50%", require="town"), "general-cover", 2),
        (coverkit.set_cover(SETS, budget=1), "bmcp", 2),
        (coverkit.set_cover(SETS, fixed_cost=0), "mcrp", Decimal("0.5")),
        (coverkit.vertex_cover(cycle), "vc", 3),
        (coverkit.dominating_set(cycle, label=[0, 0, 1, 1, 1]), "dominating-set", 3),
        (coverkit.dominating_set(arrows, directed=True), "scp", 2),
        (coverkit.independent_set(cycle, cost={0: 5}), "independent-set", 6),
        (coverkit.clique(cycle), "clique", 2),
        (coverkit.facility_location([5, 4], np.array([[1, 6], [7, 2], [3, 3]])), "uflp", 15),
        (coverkit.facility_location({"f": 5, "g": 4}, {"c": {"g": 6, "f": 1}}), "uflp", 6),
        (coverkit.sat([[1, -2], [2]]), "sat", 0),
    ]
    for instance, problem, value in built:
        assert (instance.problem, coverkit.solve(instance).value) == (problem, value)
        assert coverkit.from_dict(json.loads(json.dumps(instance.to_dict()))) == instance
        assert pickle.loads(pickle.dumps(instance)).items == instance.items


@pytest.mark.parametrize("costs, value", [
    ([0.1, 0.2], Decimal("0.3")), (np.array([0.1, 0.2], "float32"), Decimal("0.3")),
    ([Fraction(1, 8), Decimal("1E+2")], Decimal("100.125")), ([10**30, 1.0], 10**30 + 1),
    ([1e22, Decimal("0.000000000001")], Decimal("10000000000000000000000.000000000001")),
])
def test_values_are_exact(costs: Any, value: Any) -> None:
    instance = coverkit.set_cover([[1], [2]], costs)
    found = coverkit.solve(instance).value
    assert found == value and type(found) is type(value)
    assert coverkit.from_dict(instance.to_dict()) == instance


@pytest.mark.parametrize("build, words", [
    (lambda: coverkit.set_cover(SETS, {"coast": NAN}), "'coast': nan"),
    (lambda: coverkit.set_cover(SETS, {"coast": -1}), "'coast': -1 is negative"),
    (lambda: coverkit.set_cover(SETS, {"coast": Fraction(1, 3)}), "'coast': '1/3'"),
    (lambda: coverkit.set_cover(SETS, {"coast": 10**5000}), "'coast'"),
    (lambda: coverkit.set_cover(SETS, {"cost": 1}), "no set 'cost'"),
    (lambda: coverkit.set_cover(SETS, [1, 2]), "2 values"),
    (lambda: coverkit.set_cover(SETS, clusters={"hill": "n"}, cluster_costs={"s": 1}), "'s'"),
    (lambda: coverkit.set_cover(SETS, elements=[1, 2]), "'coast': there is no element 3"),
    (lambda: coverkit.set_cover(SETS, demand={1: 1.5}), "element 1"),
    (lambda: coverkit.set_cover(SETS, require=["dale"]), "no set 'dale'"),
    (lambda: coverkit.set_cover(SETS, budgte=1), "mean 'budget'"),  # type: ignore[call-arg]
    (lambda: coverkit.set_cover({"a": "xyz"}), "set 'a'"),
    (lambda: coverkit.set_cover({"a": [[1]]}), "set 'a'"),
    (lambda: coverkit.set_cover({"a": [1], "b": [NAN]}), "set 'b' is nan"),
    (lambda: coverkit.set_cover(np.array([[1, NAN]])), "element 0 and the set 1"),
    (lambda: coverkit.set_cover(sparse.csc_array([[1, -1]])), "element 0 and the set 1"),
    (lambda: coverkit.set_cover(pd.DataFrame({"s": [1, None]}, dtype="Int64")), "set 's'"),
    (lambda: coverkit.set_cover(np.array([["a"]])), "no number"),
    (lambda: coverkit.set_cover(np.zeros(3)), "two dimensions"),
    (lambda: coverkit.vertex_cover([(1, 2, 3)]), "edge (1, 2, 3)"),
    (lambda: coverkit.vertex_cover(nx.path_graph(2), cost="price"), "'price'"),
    (lambda: coverkit.facility_location([1, 2], [[1, NAN]]), "customer 0 at the facility 1"),
    (lambda: coverkit.sat([[1], [0]]), "['clauses'][1]"),
    (lambda: coverkit.from_dict({"elements": 1, "sets": [{"cost": NAN, "elements": [1]}]}),
     "['sets'][0]['cost']"),
    (lambda: coverkit.from_dict({"elements": 1, "sets": [{"cost": 1, "elemnts": [1]}]}), "elemnts"),
])
def test_a_fault_names_its_item(build: Any, words: str) -> None:
    with pytest.raises(coverkit.Error) as caught:
        build()
    assert words in str(caught.value)


def test_a_damaged_matrix_is_refused() -> None:
    damaged = sparse.csr_array(MATRIX)
    damaged.indices[0] = -7
    with pytest.raises(coverkit.Error):
        coverkit.set_cover(damaged)


@pytest.mark.filterwarnings("ignore::coverkit.Doubt")
def test_any_object_gives_a_result_or_an_error() -> None:
    endless: list[Any] = []
    endless.append(endless)
    objects = [None, True, -1, 2**70, NAN, 1j, "", "x\0", b"\xff", [], [None], [[], [[]]], endless,
               {}, {1: None}, {1: endless}, {1}, object(), np.float64(2), np.zeros((0, 0)),
               np.zeros((2, 2, 2)), np.array([[1j]]), pd.DataFrame(), pd.Series([1]), nx.Graph()]
    instance = coverkit.set_cover(SETS)
    uses: list[Any] = [
        coverkit.set_cover, coverkit.vertex_cover, coverkit.sat, coverkit.from_dict, coverkit.read,
        coverkit.solve, coverkit.generate, lambda x: coverkit.set_cover(SETS, x),
        lambda x: coverkit.set_cover(SETS, clusters=x), lambda x: coverkit.check(instance, x),
        lambda x: coverkit.set_cover(SETS, elements=x), lambda x: coverkit.from_dict({"sets": x}),
        lambda x: coverkit.facility_location(x, x), lambda x: coverkit.facility_location([1], x),
        *(lambda x, name=name: coverkit.impose(instance, **{name: x})
          for name in ("demand", "weight", "penalty", "cover", "budget", "require", "unit_costs")),
        *(lambda x, name=name: coverkit.solve(instance, **{name: x})
          for name in ("time_limit", "threads", "passes", "start", "on_progress"))]
    results = 0
    for use in uses:
        for thing in objects:
            try:
                results += repr(use(thing)).startswith("<coverkit.")
            except coverkit.Error:
                pass
    assert 0 < results < len(uses) * len(objects) / 2
