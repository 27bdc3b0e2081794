"""Instances, their JSON form, and the conditions that can be put on them."""

import functools
import json
import operator
import os
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, Unpack

from . import _core
from ._errors import Error, taking
from ._keys import Keys, in_order, is_single
from ._options import CONDITIONS, Conditions, spelled


class Instance:
    """An immutable instance of any problem. `read`, `set_cover` and their like make one."""

    def __init__(self, native: _core.Instance, items: Keys | None = None,
                 elements: Keys | None = None, read_as: str | None = None) -> None:
        if not isinstance(native, _core.Instance):
            raise Error("an Instance comes from read, from_dict, set_cover, vertex_cover and so on")
        self._native = native
        self._given_items = items
        self._given_elements = elements
        self._read_as = read_as

    @functools.cached_property
    def _items(self) -> Keys:
        if self._given_items is not None:
            return self._given_items
        return Keys(self._native.item_word, self._native.items())

    @functools.cached_property
    def _elements(self) -> Keys:
        if self._given_elements is not None:
            return self._given_elements
        if self._native.elements_are_items:
            return self._items
        ends = self._native.edge_ends()
        if ends is None:
            return Keys("element", self._native.elements())
        return Keys("edge", [tuple(self._items.at(pair)) for pair in ends], are_edges=True)

    def _replaced(self, native: _core.Instance) -> "Instance":
        return Instance(native, self._given_items, self._given_elements, self._read_as)

    @property
    def problem(self) -> str:
        """Its name on the command line, such as "scp" or "labeled-vc"."""
        return self._native.problem

    @property
    def sizes(self) -> dict[str, int]:
        """The counts that apply, such as "sets" and "nonzeros"."""
        return dict(self._native.sizes())

    @property
    def items(self) -> list[Any]:
        """What a solution selects from: the caller's keys, or a file's names or numbers."""
        return list(self._items.keys)

    @property
    def elements(self) -> list[Any]:
        """What is to be covered. An edge is the pair of its ends."""
        return list(self._elements.keys)

    @property
    def read_as(self) -> str | None:
        """How its file was taken, if it was read from one."""
        return self._read_as

    def to_dict(self) -> dict[str, Any]:
        """The JSON form. A fraction is a float if that spells it exactly, and else a Decimal."""
        return parsed_json(_core.instance_json(self._native))

    def to_networkx(self) -> Any:
        """The graph of a graph problem. Its nodes have a "cost", and a "label" if they have one."""
        import networkx

        form = self.to_dict()
        if "vertices" not in form:
            raise Error(f"an instance of {self.problem} is no graph")
        labels = [label.get("name", at + 1) for at, label in enumerate(form.get("labels", []))]
        graph = networkx.Graph()
        for node, vertex in zip(self._items.keys, form["vertices"]):
            graph.add_node(node, cost=vertex["cost"])
            if "label" in vertex:
                graph.nodes[node]["label"] = labels[vertex["label"] - 1]
        graph.add_edges_from(self._items.at(end - 1 for end in edge) for edge in form["edges"])
        return graph

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self._native.equals(other._native)

    def __hash__(self) -> int:
        return hash(self._native.describe())

    def __repr__(self) -> str:
        return f"<coverkit.Instance: {self._native.describe()}>"

    def _repr_svg_(self) -> str:
        return self._native.picture(None)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled_instance, (_core.instance_json(self._native), self._given_items,
                                     self._given_elements, self._read_as)


def _unpickled_instance(text: bytes, *keys_and_reading: Any) -> Instance:
    return Instance(_parsed_instance(text), *keys_and_reading)


def _parsed_instance(text: bytes) -> _core.Instance:
    return _core.parse_instance(text, [b"--from=json"])


def require_instance(value: object) -> Instance:
    if not isinstance(value, Instance):
        raise Error(f"expected a coverkit.Instance, found {type(value).__name__}; read, "
                    "from_dict, set_cover and vertex_cover make one")
    return value


def parsed_json(text: bytes | str) -> dict[str, Any]:
    def fraction(digits: str) -> float | Decimal:
        return float(digits) if Decimal(repr(float(digits))) == Decimal(digits) else Decimal(digits)

    form: dict[str, Any] = json.loads(text, parse_float=fraction)
    return form


def _json_lines(value: Any, place: str) -> Iterator[tuple[str, str]]:
    """JSON with each token on a line, and the place in the form that the line comes from."""
    if isinstance(value, Mapping) or not is_single(value):
        is_object = isinstance(value, Mapping)
        yield "{" if is_object else "[", place
        for at, entry in enumerate(value if is_object else in_order(value)):
            inner = f"{place}[{entry if is_object else at!r}]"
            key = json.dumps(str(entry)) + ":" if is_object else ""
            yield ("," if at > 0 else "") + key, inner
            yield from _json_lines(value[entry] if is_object else entry, inner)
        yield "}" if is_object else "]", place
    elif value is None or isinstance(value, (str, bool)):
        yield json.dumps(value), place
    elif isinstance(value, (Decimal, Fraction)) or hasattr(value, "__float__"):
        yield spelled(value), place
    else:
        raise Error(f"{place}: JSON cannot hold {value!r}")


def from_dict(form: Mapping[str, Any]) -> Instance:
    """The instance of a JSON form, as `Instance.to_dict` gives it."""
    if not isinstance(form, Mapping):
        raise Error(f"expected a dict, found {type(form).__name__}")
    try:
        return Instance(_parsed_instance(json.dumps(form, allow_nan=False).encode()))
    except (Error, TypeError, ValueError, RecursionError):
        pass
    # The slow way takes every kind of number, and knows where a fault is.
    try:
        lines, places = zip(*_json_lines(form, "form"))
    except RecursionError:
        raise Error("the form is nested without end") from None
    try:
        return Instance(_parsed_instance("\n".join(lines).encode(errors="backslashreplace")))
    except Error as fault:
        found = re.fullmatch(r"<text>(?::(\d+))?: (.*)", str(fault), re.S)
        if found is None:
            raise
        raise Error(f"{places[int(found[1] or 1) - 1]}: {found[2]}") from None


def _with_terms(instance: Instance, given: Mapping[str, Any]) -> _core.Instance:
    elements = instance._elements
    demands = weights = penalties = None
    is_penalised: list[bool] = []
    if "demand" in given:
        demands = [_demand(value, elements, at)
                   for at, value in enumerate(elements.spread(given["demand"], "demand", 1))]
    if "weight" in given:
        weights = elements.costs(given["weight"], "weight")
    if "penalty" in given:
        values = elements.spread(given["penalty"], "penalty", None)
        is_penalised = [value is not None for value in values]
        penalties = elements.costs([0 if value is None else value for value in values], "penalty")
    return instance._native.with_terms(demands, weights, penalties, is_penalised)


def _demand(value: Any, elements: Keys, at: int) -> int:
    try:
        whole = operator.index(int(value))
        if whole == value and 0 <= whole < 2**32 - 1:
            return whole
    except (TypeError, ValueError, OverflowError):
        pass
    raise Error(f"the demand of {elements.describe(at)} is {value!r}, and no count")


@CONDITIONS.documenting
def impose(instance: Instance, **conditions: Unpack[Conditions]) -> Instance:
    """The instance under further conditions, each of which replaces its own.

    `demand`, `weight` and `penalty` may also be a mapping from elements or a sequence, and
    `require` and `forbid` a collection of keys.
    """
    instance = require_instance(instance)
    CONDITIONS.require_known(conditions)
    given: dict[str, Any] = {name: value for name, value in conditions.items() if value is not None}
    if not given:
        return instance
    if isinstance(given.get("weight"), str) and "element_table" not in given:
        raise Error(f"weight: nothing here has a column or attribute {given['weight']!r}")
    # The command line has no weight for all, so that goes the way of the collections.
    terms: dict[str, Any] = {
        name: given.pop(name) for name in ("demand", "weight", "penalty") if name in given and (
            not isinstance(given[name], str) if name == "weight" else not is_single(given[name]))}
    choices: dict[str, list[int]] = {}
    for name in ("require", "forbid"):
        keys = given.get(name)
        if keys is None or (isinstance(keys, str) and instance._items.find(keys) is None):
            continue
        is_one_key = is_single(keys) or instance._items.find(keys) is not None
        choices[name] = instance._items.positions([keys] if is_one_key else keys, name)
        del given[name]
    with taking("the conditions"):
        native = _with_terms(instance, terms) if terms else instance._native
    if given:
        native = native.with_options([os.fsencode(word) for word in CONDITIONS.words(given)])
    if choices:
        native = native.with_choices(choices.get("require"), choices.get("forbid"))
    return instance._replaced(native)
