"""Answers, and the ways to get one: solving, checking and lifting."""

import functools
import os
import re
from collections.abc import Callable, Hashable, Iterable
from typing import Any, NamedTuple, TypeAlias, Unpack

from . import _core
from ._errors import Error, warn
from ._instance import Instance, parsed_json, require_instance
from ._keys import Keys, is_single
from ._options import (REDUCING, SOLVING, FilePath, ReduceOptions, SolveOptions, Value, as_text,
                       path_bytes)


class Progress(NamedTuple):
    """A running solver's best so far. Approximate, and for display only."""

    value: float | None
    bound: float | None


class Alternative(NamedTuple):
    """One of the solutions that `solve(solutions=N)` lists."""

    value: Value
    selected: list[Any]


def without_colours(text: str) -> str:
    return re.sub("\x1b\\[[0-9;]*m", "", text).rstrip()


class Answer:
    """A result that has been checked against its instance.

    Attributes:
        status: "optimal", "feasible", "infeasible" or "invalid".
        value: exact, as an int or a Decimal; None if there is no solution.
        selected: the caller's own keys.
        lower_bound, upper_bound: no solution is better. Which one is given depends on the sense.
        guarantee: the proved ratio of the value to the optimum.
        cost: of what is selected, without penalties.
        covered, unmet: where elements may stay unmet, the weight met and the others' keys.
        solutions: what `solve(solutions=N)` found, the best first.
        route: the passes through which it was found.
        message: why it is infeasible or invalid, or a remark.
        interrupted: whether Ctrl-C or the progress callback cut the search short.
    """

    def __init__(self, instance: Instance, native: _core.Solution, interrupted: bool = False):
        facts = native.facts()
        self._native = native
        self.instance = instance
        self.interrupted = interrupted
        self.status: str = facts["status"]
        self.value: Value | None = facts.get("value")
        self.selected: list[Any] = instance._items.at(facts["selected"])
        self.lower_bound: Value | None = facts["lower_bound"]
        self.upper_bound: Value | None = facts["upper_bound"]
        self.guarantee: Value | None = facts["guarantee"]
        self.cost: Value | None = facts.get("cost")
        self.covered: Value | None = facts.get("covered")
        self.unmet: list[Any] = instance._elements.at(facts["unmet"]) if facts.get("unmet") else []
        self.solutions = [Alternative(value, instance._items.at(selected))
                          for value, selected in facts["solutions"]]
        self.route: list[str] = facts["route"]
        self.message: str = facts["message"]

    def to_dict(self) -> dict[str, Any]:
        """What `coverkit solve --json` prints."""
        return parsed_json(_core.solution_json(self._native, self.instance._native))

    def __repr__(self) -> str:
        if self.value is None:
            return f"<coverkit.Answer: {self.status}: {self.message}>"
        bound = self.lower_bound if self.upper_bound is None else self.upper_bound
        gap = f", bound {bound}" if bound is not None and self.status != "optimal" else ""
        return (f"<coverkit.Answer: {self.status}, value {self.value}{gap}, "
                f"{len(self.selected)} selected>")

    def __str__(self) -> str:
        return without_colours(self._native.report(self.instance._native))

    def _repr_svg_(self) -> str:
        selected = None if self.value is None else self._native.facts()["selected"]
        return self.instance._native.picture(selected)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled_answer, (self.instance, self._native.facts(), self._native.certificate(),
                                   self.interrupted)


def _unpickled_answer(instance: Instance, facts: dict[str, Any], certificate: tuple[Any, ...],
                      interrupted: bool) -> Answer:
    return Answer(instance, _core.solution_from(instance._native, facts, certificate), interrupted)


# An answer, the keys that it selects, or a solution file of coverkit's or another solver's.
Claimed: TypeAlias = Answer | Iterable[Hashable] | FilePath


def claimed_solution(instance: Instance, claimed: Any,
                     independent_set: bool = False) -> _core.Solution:
    if isinstance(claimed, (str, bytes, os.PathLike)):
        return _core.read_solution(path_bytes(claimed), instance._native, bool(independent_set))
    if independent_set:
        raise Error("independent_set is for a solution file")
    if isinstance(claimed, Answer):
        # An instance that went through a file has names where the answer's had keys.
        is_same = claimed.instance == instance
        positions = ([claimed.instance._items.position(key, "selected") for key in claimed.selected]
                     if is_same else instance._items.positions(claimed.selected, "selected"))
        return claimed._native.selecting(positions)
    if is_single(claimed):
        raise Error(f"expected an answer, the selected keys or a path, found {claimed!r}")
    return _core.bare_solution().selecting(instance._items.positions(claimed, "selected"))


def _selection(instance: Instance, claimed: Claimed) -> list[int]:
    facts = claimed_solution(instance, claimed).facts()
    if facts["status"] in ("infeasible", "invalid"):
        raise Error(f"it is no solution: {facts['message'] or facts['status']}")
    selected: list[int] = facts["selected"]
    return selected


@SOLVING.documenting
def solve(instance: Instance, *, start: Claimed | None = None,
          on_progress: Callable[[Progress], object] | None = None,
          **options: Unpack[SolveOptions]) -> Answer:
    """Finds a good solution and a bound on the best, while other Python threads run.

    `start` is a solution to improve on. `on_progress` is called in the caller's thread at each
    improvement. Ctrl-C, or StopIteration from `on_progress`, ends the search: the best answer so
    far is returned, with `interrupted` set.
    """
    instance = require_instance(instance)
    if on_progress is not None and not callable(on_progress):
        raise Error(f"on_progress is a function, not {on_progress!r}")
    native, interrupted = _core.solve(
        instance._native, SOLVING.texts(options),
        None if start is None else _selection(instance, start),
        None if on_progress is None else lambda *figures: on_progress(Progress(*figures)))
    answer = Answer(instance, native, interrupted)
    if interrupted:
        warn("the search was interrupted, and this is its best answer so far")
    return answer


def check(instance: Instance, answer: Claimed, *, independent_set: bool = False) -> Answer:
    """Recomputes a solution's value and redoes its bound, trusting nothing that it claims.

    `answer` is an Answer, the selected keys, or the path of a solution file: coverkit's or
    another solver's. With `independent_set`, the file lists the complement of the cover.
    """
    instance = require_instance(instance)
    claimed = claimed_solution(instance, answer, independent_set)
    return Answer(instance, _core.check(instance._native, claimed))


class Reduction:
    """Passes that were applied to `source`, and gave `target`."""

    def __init__(self, source: Instance, native: _core.Reduction) -> None:
        self._native = native
        self.source = source

    @functools.cached_property
    def target(self) -> Instance:
        """Those of its items that keep their names keep their keys."""
        native, own = self._native.target(), self.source._items
        key_of = dict(zip(self.source._native.items(), own.keys))
        keys = [key_of.get(name, name) if isinstance(name, str) else name
                for name in native.items()]
        are_distinct = len(set(keys)) == len(keys)
        return Instance(native, Keys(native.item_word, keys) if are_distinct else None)

    @property
    def route(self) -> list[str]:
        """The names of the passes."""
        return self._native.route()

    @property
    def law(self) -> str:
        """What all of them promise: "equal", "no-worse" or "optimum-only"."""
        return self._native.law()

    @property
    def claim(self) -> dict[str, Value]:
        """The source's optimum is "scale" times the target's plus "offset"; or see "threshold"."""
        parts = zip(("scale", "offset", "threshold"), self._native.claim())
        return {name: value for name, value in parts if value is not None}

    def lift(self, answer: Claimed) -> Answer:
        """Checks a solution of the target, and carries it and its bound to the source."""
        return Answer(self.source, self._native.lift(claimed_solution(self.target, answer)))

    def push(self, answer: Claimed) -> list[Any]:
        """What a solution of the source selects in the target."""
        return self.target._items.at(self._native.push(_selection(self.source, answer)))

    def __repr__(self) -> str:
        steps = " → ".join([self.source.problem, *self.route, self._native.target().describe()])
        return f"<coverkit.Reduction: {steps}>"

    def _repr_svg_(self) -> str:
        return self._native.picture()

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled_reduction, (_core.trail_json(self._native), self.source._given_items,
                                      self.source._given_elements)


def _unpickled_reduction(trail: bytes, items: Keys | None, elements: Keys | None) -> Reduction:
    native = _core.parse_trail(trail)
    return Reduction(Instance(native.source(), items, elements), native)


@REDUCING.documenting
def reduce(instance: Instance, into: str | None = None,
           **options: Unpack[ReduceOptions]) -> Reduction:
    """Applies the `passes`, or those that lead `into` a problem."""
    instance = require_instance(instance)
    words = REDUCING.texts(options)
    if bool(into) == (options.get("passes") is not None):
        raise Error("give either into=PROBLEM or passes=[…]")
    return Reduction(instance, _core.reduce(instance._native, words, as_text(into or "")))
