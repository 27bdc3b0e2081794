"""Verifying the registered passes, and reductions that are Python functions."""

import functools
import re
import traceback
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, Unpack

from . import _core
from ._errors import Declined, Error
from ._instance import Instance, from_dict, require_instance
from ._options import VERIFYING, Value, VerifyOptions, as_text, joined
from ._solving import without_colours

# The source, the target, and what is selected in the target.
Lift: TypeAlias = Callable[[Instance, Instance, list[Any]], Iterable[Hashable]]
CLAIM_KEYS = ("scale", "offset", "threshold", "declined")


class Counterexample(Instance):
    """The shrunk instance on which a reduction breaks its promise.

    Attributes:
        fault: its kind, such as "optimum", "lift" or "crash".
        message: the broken promise with both values, or the traceback of a crash.
        source, target: the instance itself, and what the reduction made of it, if anything.
        in_source, in_target: the value and the selection that show the fault, where there are any.
    """

    def __init__(self, found: _core.Counterexample) -> None:
        super().__init__(found.source())
        target = found.target()
        self._found: _core.Counterexample | None = found
        self.fault = found.fault()
        self.message = found.message()
        self.source = Instance(self._native)
        self.target = None if target is None else Instance(target)
        self.in_source = _witness(self.source, found.in_source())
        self.in_target = _witness(self.target, found.in_target())

    def __repr__(self) -> str:
        return f"<coverkit.Counterexample: {self.fault}, on {self._native.describe()}>"

    def __str__(self) -> str:
        return f"{self.fault}, on {self._native.describe()}: {self.message}"

    def _repr_svg_(self) -> str:
        return super()._repr_svg_() if self._found is None else self._found.picture()

    def __reduce__(self) -> tuple[Any, ...]:
        shown = {name: value for name, value in vars(self).items() if not name.startswith("_")}
        return _unpickled_counterexample, (shown,)


def _unpickled_counterexample(shown: dict[str, Any]) -> Counterexample:
    found = Counterexample.__new__(Counterexample)
    Instance.__init__(found, shown["source"]._native)
    vars(found).update(shown, _found=None)
    return found


def _witness(instance: Instance | None, facts: tuple[Value | None, list[int]] | None
             ) -> tuple[Value | None, list[Any]] | None:
    return None if instance is None or facts is None else (facts[0], instance._items.at(facts[1]))


@dataclass(frozen=True)
class Row:
    """One function or pipeline from one problem, with the counts of what was checked."""

    name: str
    problem: str
    law: str
    ok: bool
    instances: int
    optima: int
    solutions: int
    declined: int
    largest: int
    # Why it is not ok though nothing failed, and what would help.
    unchecked: str
    counterexample: Counterexample | None


@dataclass(frozen=True, repr=False)
class Report:
    """What `verify` established. It is true if it is ok, and prints as the command's table."""

    rows: list[Row]
    text: str

    @property
    def ok(self) -> bool:
        """Enough was checked, and nothing failed."""
        return bool(self.rows) and all(row.ok for row in self.rows)

    @property
    def counterexample(self) -> Counterexample | None:
        """The first, if there is any."""
        return next((row.counterexample for row in self.rows if row.counterexample), None)

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        return self.text


def _fault_text(fault: BaseException) -> str:
    """From the user's own frame on."""
    frames = fault.__traceback__.tb_next if fault.__traceback__ else None
    return as_text("".join(traceback.format_exception(type(fault), fault, frames)).rstrip())


def _lifted(lift: Lift, source: Instance, target: Instance, selected: list[int]) -> list[int] | str:
    try:
        return source._items.positions(lift(source, target, target._items.at(selected)), "the lift")
    except (Exception, SystemExit) as fault:
        return _fault_text(fault)


def _outcome_of(result: Any) -> dict[str, Any]:
    target, claim = result if isinstance(result, tuple) and len(result) == 2 else (result, {})
    if isinstance(target, Mapping) and "declined" in target:
        claim = target
    if not isinstance(claim, Mapping) or any(key not in CLAIM_KEYS for key in claim):
        raise Error(f"a claim is a dict with any of the keys {CLAIM_KEYS}, not {claim!r}")
    if "declined" in claim:
        raise Declined(claim["declined"])
    return {**claim, "target": from_dict(target) if isinstance(target, Mapping)
            else require_instance(target)}


def _applied(function: Callable[[Instance], Any], lift: Lift | None, given: Instance | None,
             native: _core.Instance) -> dict[str, Any]:
    is_given = given is not None and given._native.equals(native)
    source = given if given is not None and is_given else Instance(native)
    try:
        outcome = _outcome_of(function(source))
    except Declined as refusal:
        return {"declined": as_text(refusal)}
    except (Exception, SystemExit) as fault:
        return {"fault": _fault_text(fault)}
    if lift is not None:
        outcome["lift"] = functools.partial(_lifted, lift, source, outcome["target"])
    return outcome | {"target": outcome["target"]._native}


@VERIFYING.documenting
def verify(reduction: Callable[[Instance], Any] | str | Sequence[str] | None = None,
           problem: str | None = None, *, lift: Lift | None = None, on: Instance | None = None,
           **options: Unpack[VerifyOptions]) -> Report:
    """Tests a reduction on generated instances of `problem`, or `on` one, and shrinks what fails.

    `reduction` is a function, the names of passes, or None for all passes. A function takes an
    Instance and returns its target: an Instance or a JSON form, or a pair of that and a claim,
    which is a dict with "scale" and "offset" or with "threshold". It raises Declined where it does
    not apply, and any other exception is a fault. `lift(source, target, selected)` gives the
    source's solution for the target's. Both are called in the caller's thread.
    """
    words = VERIFYING.texts(options) + ([as_text(f"--problem={problem}")] if problem else [])
    given = None if on is None else require_instance(on)
    function = None
    if callable(reduction):
        if problem is None and given is None:
            raise Error("say what the function reduces from, as in problem='vc', or give `on`")
        words.append(as_text(f"--command={getattr(reduction, '__name__', '') or 'function'}"))
        function = functools.partial(_applied, reduction, lift, given)
    elif lift is not None:
        raise Error("a pass has its own lift; `lift` is for a function")
    elif reduction is not None:
        words.append(as_text(f"--passes={joined(reduction)}"))
    text, rows = _core.verify(words, None if given is None else given._native, function)
    if function is not None:
        text = re.sub(r"(?m)^(replay +).*$", r"\1verify(…, on=report.counterexample)", text)
    for row in rows:
        if row["counterexample"] is not None:
            row["counterexample"] = Counterexample(row["counterexample"])
    return Report([Row(**row) for row in rows], without_colours(text))
