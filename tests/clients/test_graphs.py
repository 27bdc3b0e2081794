"""Graphs, to and from NetworkX and igraph."""

import json
from pathlib import Path
from typing import Any

import igraph
import networkx as nx
import pytest
from conftest import Program

pytestmark = pytest.mark.filterwarnings("ignore")

VERTICES = {"ann": ("oslo", 2.5), "bob lee": ("são paulo", 1e-07), "zoë": ("oslo", 3.0),
            "d&e": ("bern", 4.0), "alone": ("bern", 1.0)}
EDGES = [("ann", "bob lee"), ("bob lee", "zoë"), ("zoë", "d&e"), ("ann", "zoë")]
CHOSEN = ["--label", "site", "--cost", "price"]


def network() -> Any:
    graph = nx.Graph()
    for name, (site, price) in VERTICES.items():
        graph.add_node(name, site=site, price=price)
    graph.add_weighted_edges_from((*edge, load) for load, edge in enumerate(EDGES, 2))
    return graph


def pairs(edges: Any) -> set[frozenset[str]]:
    return {frozenset(map(str, edge[:2])) for edge in edges}


def check_network(read: Any) -> None:
    labels = [label["name"] for label in read["labels"]]
    vertices = {vertex["name"]: (labels[label - 1] if isinstance(label, int) else label,
                                 vertex.get("cost", 1))
                for vertex in read["vertices"] for label in [vertex["label"]]}
    assert (vertices, read["edges"]) == (VERTICES, pairs(EDGES))


def write_json(data: Any, path: str) -> None:
    Path(path).write_text(json.dumps(data))


def write_pajek(graph: Any, path: str) -> None:
    # NetworkX writes only the attributes that are text.
    for _, attributes in graph.nodes(data=True):
        attributes["price"] = str(attributes["price"])
    nx.write_pajek(graph, path)


WRITERS = {
    "graphml": nx.write_graphml, "gexf": nx.write_gexf, "gml": nx.write_gml, "pajek": write_pajek,
    "gexf 1.3": lambda graph, path: nx.write_gexf(graph, path, version="1.3"),
    "node-link": lambda graph, path: write_json(nx.node_link_data(graph), path),
    "links": lambda graph, path: write_json(nx.node_link_data(graph, edges="links"), path),
    "adjacency": lambda graph, path: write_json(nx.adjacency_data(graph), path),
    "cytoscape": lambda graph, path: write_json(nx.cytoscape_data(graph), path),
}
READERS = {
    "graphml": nx.read_graphml, "gexf": nx.read_gexf, "gml": nx.read_gml, "pajek": nx.read_pajek,
    "node-link": lambda path: nx.node_link_graph(json.loads(Path(path).read_text())),
}


@pytest.mark.parametrize("kind", WRITERS)
def test_networkx_writes_attributes(program: Program, kind: str) -> None:
    WRITERS[kind](network(), "graph")
    naming = ["--id", "label"] if kind == "gml" else []
    check_network(program.instance("graph", *CHOSEN, *naming))
    weighted = program.instance("graph", "--weight", "weight")["elements"]
    assert sorted(edge["weight"] for edge in weighted) == [2, 3, 4, 5]


@pytest.mark.parametrize("kind", READERS)
def test_networkx_reads_and_saves_ours(program: Program, kind: str) -> None:
    nx.write_graphml(network(), "source")
    program.output("convert", "source", "ours", "--to", kind, *CHOSEN, "--label-cost", 7)
    graph = READERS[kind]("ours")
    assert pairs(graph.edges) == pairs(EDGES)
    assert {name: (values["coverkit_label"], float(values["coverkit_cost"]))
            for name, values in graph.nodes(data=True)} == VERTICES
    (nx.write_pajek if kind == "pajek" else WRITERS[kind])(graph, "saved")
    assert program.instance("saved") == program.instance("ours")


@pytest.mark.parametrize("graph", [nx.grid_2d_graph(2, 3), nx.petersen_graph()])
def test_networkx_writes_bare_graphs(program: Program, graph: Any) -> None:
    nx.write_edgelist(graph, "a.edgelist")
    nx.write_edgelist(graph, "a.csv", delimiter=",", data=False)
    nx.write_adjlist(graph, "a.txt")
    nx.write_adjlist(graph, "a.adjlist", delimiter=",")
    nx.write_multiline_adjlist(graph, "b.txt")
    nx.write_pajek(graph, "a.net")
    write_json(nx.node_link_data(graph), "a.json")
    write_json({str(node): list(graph[node]) for node in graph}, "b.json")
    nx.to_pandas_edgelist(graph).to_csv("b.csv")
    nx.to_pandas_adjacency(graph).set_axis(list(map(str, graph)), axis=0).set_axis(
        list(map(str, graph)), axis=1).to_csv("c.csv")
    for path in sorted(program.folder.iterdir()):
        assert program.instance(path)["edges"] == pairs(graph.edges), path.name
    program.output("convert", "a.json", "ours.adjlist")
    if len(graph) == 10:
        assert pairs(nx.read_adjlist("ours.adjlist").edges) == pairs(graph.edges)


@pytest.mark.parametrize("kind", ["graphml", "gml", "pajek"])
def test_igraph_reads_and_saves_ours(program: Program, kind: str) -> None:
    # igraph itself garbles an accent or an ampersand.
    source = nx.relabel_nodes(network(), {"zoë": "zoe", "d&e": "dee"})
    source.nodes["bob lee"]["site"] = "sao paulo"
    nx.write_graphml(source, "source")
    program.output("convert", "source", "ours", "--to", kind, *CHOSEN, "--label-cost", 7)
    graph = igraph.read("ours", format=kind)
    assert (graph.vcount(), graph.ecount()) == (5, 4)
    graph.write("saved", format=kind)
    saved, ours = program.instance("saved"), program.instance("ours")
    # Of Pajek's attributes, igraph writes only those that are for drawing.
    assert saved["edges"] == ours["edges"] if kind == "pajek" else saved == ours


@pytest.mark.parametrize("kind",
                         ["edgelist", "ncol", "pajek", "gml", "graphml", "dot", "adjacency"])
def test_igraph_writes(program: Program, kind: str) -> None:
    igraph.Graph.Famous("petersen").write("graph.txt", format=kind)
    info = json.loads(program.output("info", "graph.txt", "--problem", "vc", "--json"))
    assert (info["vertices"], info["edges"]) == (10, 15)
