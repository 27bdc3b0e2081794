"""Problems on graphs, from NetworkX, lists of edges, dicts, matrices and frames."""

from array import array
from collections.abc import Hashable, Mapping
from typing import Any, Unpack

from . import _core
from ._errors import Error, warn
from ._instance import Instance, impose
from ._keys import Keys, in_order, is_missing, is_of, is_single, listed
from ._options import CONDITIONS, Conditions, Number, Numbers
from ._sets import instance_of_rows, is_frame, is_matrix, listed_rows, matrix_rows


def edge_columns(frame: Any) -> tuple[Any, Any]:
    """As NetworkX names them, or else the only two."""
    by_name = {str(column).lower(): column for column in frame.columns}
    if "source" in by_name and "target" in by_name:
        return by_name["source"], by_name["target"]
    if len(frame.columns) != 2:
        raise Error("a frame of edges has two columns, or those named source and target; choose "
                    "them with frame[[first, second]]")
    return frame.columns[0], frame.columns[1]


class GivenGraph:
    """The vertices, the ends of the edges in pairs, and any attributes."""

    def __init__(self, graph: Any) -> None:
        self.graph = graph
        self.is_networkx = is_of(graph, "networkx", "Graph")
        self.is_directed = self.is_networkx and graph.is_directed()
        self.ends: Any
        if is_single(graph):
            raise Error("expected a NetworkX graph, a list of edges, a dict of neighbours or a "
                        f"matrix, found {type(graph).__name__}")
        if is_frame(graph) and (graph.empty or list(graph.index) != list(graph.columns)):
            self.take_edges([], zip(*(listed(graph[end]) for end in edge_columns(graph))))
        elif is_matrix(graph):
            self.take_matrix(graph)
        elif self.is_networkx:
            self.vertices = Keys("vertex", list(graph))
            numbers = dict(zip(graph, range(len(graph))))
            self.ends = array("q", [numbers[end] for edge in graph.edges() for end in edge])
        elif isinstance(graph, Mapping):
            self.take_edges(graph, ((key, end) for key in graph for end in self.neighbours(key)))
        else:
            self.take_edges([], in_order(graph))

    def neighbours(self, key: Hashable) -> Any:
        if is_single(self.graph[key]):
            raise Error(f"the neighbours of {key!r} are {self.graph[key]!r}, and no collection")
        return in_order(self.graph[key])

    def take_edges(self, vertices: Any, edges: Any) -> None:
        numbers = dict(zip(vertices, range(len(vertices))))
        self.ends = array("q")
        for edge in edges:
            try:
                first, second = [] if is_single(edge) else list(edge)
                known = len(numbers)
                self.ends.append(numbers.setdefault(first, len(numbers)))
                self.ends.append(numbers.setdefault(second, len(numbers)))
            except (TypeError, ValueError) as fault:
                raise Error(f"the edge {edge!r} is no pair of vertices") from fault
            if len(numbers) > known and (is_missing(first) or is_missing(second)):
                raise Error(f"the edge {edge!r} lacks an end")
        self.vertices = Keys("vertex", list(numbers))

    def take_matrix(self, matrix: Any) -> None:
        import numpy

        if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
            raise Error(f"an adjacency matrix is square, and this has the shape {matrix.shape}; "
                        "give an array of edges as array.tolist()")
        rows = matrix_rows(matrix, "vertex", "vertex")
        self.vertices = rows.sets
        major = numpy.arange(len(rows.sets)).repeat(numpy.diff(rows.starts))
        pair = (major, rows.entries) if rows.by_element else (rows.entries, major)
        self.ends = numpy.column_stack(pair).ravel()

    def of_vertices(self, given: Any, option: str, default: str) -> Any:
        """What is given, but the values of an attribute in place of its name."""
        if not isinstance(given, str):
            return given
        nodes = self.graph.nodes(data=True) if self.is_networkx else ()
        values = {node: data[given] for node, data in nodes if given in data}
        self.note_missing(len(values), len(self.vertices), f"{option}: the attribute {given!r}",
                          "vertices", default)
        return values

    def of_edges(self, given: Any, option: str, default: str) -> Any:
        if not isinstance(given, str):
            return given
        found = []
        if self.is_networkx:
            found = [((u, v), data[given]) for u, v, data in self.graph.edges(data=True)
                     if given in data]
        elif is_frame(self.graph) and given in self.graph.columns:
            ends = zip(*(listed(self.graph[end]) for end in edge_columns(self.graph)))
            found = list(zip(ends, listed(self.graph[given])))
        values: dict[Any, Any] = {}
        for edge, value in found:
            if values.setdefault(edge, value) is not value and values[edge] != value:
                raise Error(f"{option}: the edge {edge!r} stands twice, with different values")
        self.note_missing(len(found), len(self.ends) // 2, f"{option}: the attribute {given!r}",
                          "edges", default)
        return values

    @staticmethod
    def note_missing(found: int, count: int, what: str, things: str, default: str) -> None:
        if found == 0 and count > 0:
            raise Error(f"{what} is on none of the {things}")
        if found < count:
            warn(f"{what} is missing on {count - found} of the {things}, which get {default}")

    def costs(self, cost: Any) -> _core.Costs:
        return self.vertices.costs(self.of_vertices(cost, "cost", "1"))

    def labels(self, label: Any, label_costs: Any, label_cost: Any) -> _core.Groups | None:
        return self.vertices.groups("label", self.of_vertices(label, "label", "none"), label_costs,
                                    label_cost)

    def instance(self, problem: str, cost: Any, labels: _core.Groups | None = None) -> Instance:
        native = _core.graph_instance(problem, self.ends, self.costs(cost), self.vertices.names(),
                                      labels)
        return Instance(native, self.vertices)

    def terms(self, conditions: Conditions, on_edges: bool) -> Conditions:
        """The conditions, with the attributes that they name looked up."""
        look_up = self.of_edges if on_edges else self.of_vertices
        found: Any = dict(conditions)
        for name, default in (("demand", "1"), ("weight", "1"), ("penalty", "none")):
            if found.get(name) is not None and found.get("element_table") is None:
                found[name] = look_up(found[name], name, default)
        resolved: Conditions = found
        return resolved


@CONDITIONS.documenting
def vertex_cover(graph: Any, *, cost: Numbers | None = None, label: Any = None,
                 label_costs: Numbers | None = None, label_cost: Number | None = None,
                 **conditions: Unpack[Conditions]) -> Instance:
    """Touch every edge at the least cost of vertices and of the labels that they bear.

    `graph` is a NetworkX graph, a list or frame of edges, a dict of neighbours, or an adjacency
    matrix. `cost` and `label` name a node attribute, or map the nodes to their values. A cost that
    is not given is 1, and a label that is not in `label_costs` costs `label_cost`, or 1. `demand`,
    `weight` and `penalty` may name an edge attribute.
    """
    given = GivenGraph(graph)
    instance = given.instance("vc", cost, given.labels(label, label_costs, label_cost))
    return impose(instance, **given.terms(conditions, on_edges=True))


def dominating_set(graph: Any, *, cost: Numbers | None = None, label: Any = None,
                   label_costs: Numbers | None = None, label_cost: Number | None = None,
                   directed: bool = False, **conditions: Unpack[Conditions]) -> Instance:
    """Select each vertex or a neighbour of it, at the least cost.

    The arguments are those of `vertex_cover`, but the elements are the vertices. With `directed`,
    a vertex dominates itself and its successors.
    """
    given = GivenGraph(graph)
    labels = given.labels(label, label_costs, label_cost)
    if directed:
        if given.is_networkx and not given.is_directed:
            raise Error("directed: the graph has no directions")
        reach = [[vertex] for vertex in range(len(given.vertices))]
        for tail, head in zip(given.ends[::2], given.ends[1::2]):
            reach[tail].append(head)
        rows = listed_rows(reach, range(len(reach)))
        instance = instance_of_rows(rows._replace(sets=given.vertices, elements=given.vertices),
                                    given.costs(cost), labels)
    else:
        if given.is_directed:
            warn("the directions of the edges are dropped; directed=True keeps them")
        instance = given.instance("dominating-set", cost, labels)
    return impose(instance, **given.terms(conditions, on_edges=False))


def independent_set(graph: Any, *, cost: Numbers | None = None,
                    **conditions: Unpack[Conditions]) -> Instance:
    """Select the most weight with no edge inside. `cost` gives the weights of the vertices."""
    return impose(GivenGraph(graph).instance("independent-set", cost), **conditions)


def clique(graph: Any, *, cost: Numbers | None = None,
           **conditions: Unpack[Conditions]) -> Instance:
    """Select the most weight with every edge inside. `cost` gives the weights of the vertices."""
    return impose(GivenGraph(graph).instance("clique", cost), **conditions)
