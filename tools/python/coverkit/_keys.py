"""The caller's own keys for things that the library knows by their positions."""

import functools
import sys
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from . import _core
from ._errors import Error, taking
from ._options import as_text


def is_of(value: object, module: str, *classes: str) -> bool:
    """isinstance() without an import: if there is such an object, its library is loaded."""
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, c) for c in classes))


def is_keyed(value: object) -> bool:
    return isinstance(value, Mapping) or is_of(value, "pandas", "Series")


def is_single(value: object) -> bool:
    return isinstance(value, (str, bytes)) or not isinstance(value, Iterable) or (
        getattr(value, "ndim", None) == 0)


def is_missing(value: object) -> bool:
    """None, NaN, or what pandas has for them."""
    pandas = sys.modules.get("pandas")
    return value is None or (pandas is not None and value is pandas.NA) or (
        is_single(value) and bool(value != value))


def listed(values: Any) -> list[Any]:
    """A narrow float stays one, since its shortest spelling is not that of the double."""
    dtype = getattr(values, "dtype", None)
    if getattr(dtype, "kind", "") == "f" and getattr(dtype, "itemsize", 8) != 8:
        return list(values.to_numpy() if hasattr(values, "to_numpy") else values)
    return list(values.tolist() if hasattr(values, "tolist") else values)


def in_order(members: Iterable[Any]) -> Iterable[Any]:
    """A set's order differs from run to run, and an answer should not."""
    if not isinstance(members, (set, frozenset)):
        return listed(members)
    try:
        return sorted(members)
    except TypeError:
        return sorted(members, key=repr)


class Keys:
    """The things of one kind, such as "set" or "vertex". A range stands for unnamed ones."""

    def __init__(self, kind: str, keys: Sequence[Any], are_edges: bool = False) -> None:
        self.kind = kind
        self.keys = keys
        self.are_edges = are_edges

    @classmethod
    def distinct(cls, kind: str, keys: Iterable[Any]) -> "Keys":
        with taking(f"each {kind} needs a key"):
            made = cls(kind, list(in_order(keys)))
            if len(made._positions) < len(made):
                twice = next(key for at, key in enumerate(made.keys) if made._positions[key] != at)
                raise Error(f"the {kind} {twice!r} stands twice")
        return made

    def __len__(self) -> int:
        return len(self.keys)

    def __reduce__(self) -> tuple[Any, ...]:
        return Keys, (self.kind, self.keys, self.are_edges)

    @functools.cached_property
    def _positions(self) -> dict[Hashable, int]:
        positions = dict(zip(self.keys, range(len(self.keys))))
        if self.are_edges:
            positions.update({(end, start): at for at, (start, end) in enumerate(self.keys)})
        return positions

    def find(self, key: Any) -> int | None:
        try:
            return self._positions.get(key)
        except TypeError:
            return None

    def position(self, key: Any, where: str) -> int:
        position = self.find(key)
        if position is None:
            raise Error(f"{where}: there is no {self.kind} {key!r}")
        return position

    def positions(self, keys: Iterable[Any], where: str) -> list[int]:
        with taking(where):
            return [self.position(key, where) for key in keys]

    def at(self, positions: Iterable[int]) -> list[Any]:
        return [self.keys[position] for position in positions]

    def describe(self, position: int) -> str:
        return f"the {self.kind} {self.keys[position]!r}"

    def names(self) -> list[str] | None:
        """For files and messages. Keys that print alike, as 1 and "1" do, are told apart."""
        if isinstance(self.keys, range):
            return None
        names = [as_text(key) or "''" for key in self.keys]
        taken = set(names)
        if len(taken) < len(names):
            seen: set[str] = set()
            for at, name in enumerate(names):
                if name in seen:
                    names[at] = f"{name}#{at + 1}"
                    while names[at] in taken:
                        names[at] += "#"
                    taken.add(names[at])
                seen.add(name)
        return names

    def spread(self, given: Any, where: str, default: object) -> list[Any]:
        """A value for each thing, from one for all, from a mapping, or from a sequence."""
        if is_single(given):
            return [given] * len(self)
        if not is_keyed(given):
            if isinstance(given, (set, frozenset)):
                raise Error(f"{where}: a set has no order; give a list or a dict")
            values = listed(given)
            if len(values) != len(self):
                raise Error(f"{where}: there are {len(values)} values, and one is needed for each "
                            f"{self.kind}, which makes {len(self)}")
            return values
        values = [default] * len(self)
        is_given = bytearray(len(self))
        for key, value in (given.items() if isinstance(given, Mapping)
                           else zip(listed(given.index), listed(given))):
            at = self.position(key, where)
            if is_given[at] and values[at] != value:
                raise Error(f"{where}: {self.describe(at)} has two values")
            values[at], is_given[at] = value, True
        return values

    def costs(self, given: Any, what: str = "cost", default: object = 1) -> _core.Costs:
        """What is not given is the default."""
        if is_single(given):
            one = _core.costs([default if given is None else given], lambda _: f"the {what}")
            return _core.repeated(one, len(self))
        return _core.costs(self.spread(given, f"the {what}s", default),
                           lambda at: f"the {what} of {self.describe(at)}")

    def groups(self, kind: str, given: Any, costs: Any, default_cost: Any) -> _core.Groups | None:
        """Clusters or labels. A thing whose value is missing is in none."""
        if given is None:
            if costs is not None or default_cost is not None:
                raise Error(f"there are costs of {kind}s, but no {kind}s are given")
            return None
        numbers: dict[Hashable, int] = {}
        with taking(f"the {kind}s"):
            group_of = array("q", (-1 if is_missing(key) else numbers.setdefault(key, len(numbers))
                                   for key in self.spread(given, f"the {kind}s", None)))
        groups = Keys(kind, list(numbers))
        prices = groups.costs(costs, default=1 if default_cost is None else default_cost)
        return _core.groups(group_of, prices, groups.names() or [])
