"""Keyword options. Their names, help, defaults and checks are those of the command line."""

import decimal
import difflib
import functools
import os
import textwrap
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypeAlias, TypedDict, TypeVar

from . import _core
from ._errors import Error, taking

Value: TypeAlias = int | Decimal
Number: TypeAlias = int | float | Decimal | Fraction
FilePath: TypeAlias = str | bytes | os.PathLike[str]
# One for all, a mapping or pandas series by key, a sequence by position, or an attribute's name.
Numbers: TypeAlias = Number | str | Mapping[Any, Any] | Iterable[Any]
Function = TypeVar("Function", bound=Callable[..., Any])


class Conditions(TypedDict, total=False):
    demand: Numbers | None
    weight: Numbers | None
    penalty: Numbers | None
    cover: str | Number | None
    budget: Number | None
    unit_costs: bool
    element_table: FilePath | None
    require: str | Iterable[Hashable] | None
    forbid: str | Iterable[Hashable] | None


class ReadOptions(Conditions, total=False):
    format: str | None
    problem: str | None
    label: str | int | None
    cost: str | int | None
    nodes: FilePath | None
    id: str | int | None
    ends: str | Sequence[str | int] | None
    label_costs: FilePath | None
    label_cost: Number | None
    header: bool | Literal["yes", "no"] | None
    transpose: bool
    directed: bool
    within: Number | None
    distance: str | int | None
    sheet: str | int | None
    encoding: str | None
    fixed_cost: Number | None


class SolveOptions(TypedDict, total=False):
    algorithm: str | None
    time_limit: Number | None
    work_limit: int | None
    threads: int | None
    seed: int | None
    epsilon: Number | None
    solutions: int | None
    passes: str | Sequence[str] | None
    max_size: int | None


class ReduceOptions(TypedDict, total=False):
    passes: str | Sequence[str] | None
    max_size: int | None


class VerifyOptions(TypedDict, total=False):
    law: str | None
    assume: str | Sequence[str] | None
    size: int | None
    work_limit: int | None
    strict: bool
    count: int | None
    seed: int | None
    threads: int | None
    max_size: int | None


class GenerateOptions(TypedDict, total=False):
    family: str | None
    elements: int | None
    sets: int | None
    clusters: int | None
    set_size: int | None
    vertices: int | None
    edges: int | None
    labels: int | None
    facilities: int | None
    customers: int | None
    variables: int | None
    clauses: int | None
    max_cost: int | None
    infeasible: bool
    seed: int | None


def spelled(value: object) -> str:
    """A number's digits, and any other value as the command line would have it."""
    if isinstance(value, Fraction):
        # A fraction that is no decimal keeps its slash, and is refused where it is read.
        context = decimal.Context(prec=100)
        quotient = context.divide(Decimal(value.numerator), Decimal(value.denominator))
        return str(value if context.flags[decimal.Inexact] else quotient)
    if isinstance(value, (bytes, os.PathLike)):
        return os.fsdecode(value)
    # Unlike str(), Decimal spells an int of any length.
    return str(Decimal(value) if type(value) is int else value)


def joined(value: object) -> str:
    """A list of names or columns, with commas between them."""
    return ",".join(map(spelled, value)) if isinstance(value, (list, tuple)) else spelled(value)


class OptionTable:
    """Those options of a command that a function offers, under their Python names."""

    def __init__(self, command: str, offered: type) -> None:
        self.command = command
        self.offered = offered.__annotations__

    @functools.cached_property
    def rows(self) -> dict[str, tuple[str, str, str]]:
        # Python keeps the word "from" for itself.
        rows = {"format" if row[0] == "from" else row[0].replace("-", "_"): row
                for row in _core.option_table(self.command)}
        return {name: row for name, row in rows.items() if name in self.offered}

    def require_known(self, options: Mapping[str, object]) -> None:
        for name in options:
            if name not in self.rows:
                near = difflib.get_close_matches(name, self.rows, n=1)
                hint = f"did you mean {near[0]!r}?" if near else "there are " + ", ".join(self.rows)
                raise Error(f"unknown option {name!r}; {hint}")

    def words(self, options: Mapping[str, object]) -> list[str]:
        self.require_known(options)
        words = []
        for name, value in options.items():
            flag, placeholder, _ = self.rows[name]
            if value is None or (name == "time_limit" and spelled(value) == "inf"):
                continue
            if not placeholder:
                if spelled(value) not in ("True", "False", "1", "0"):
                    raise Error(f"{name} is True or False, not {value!r}")
                words += [f"--{flag}"] if value else []
                continue
            if placeholder == "yes|no" and isinstance(value, bool):
                value = "yes" if value else "no"
            words.append(f"--{flag}={joined(value) if ',' in placeholder else spelled(value)}")
        return words

    def texts(self, options: Mapping[str, object]) -> list[str]:
        """The words, where none is a path and so all can be Unicode."""
        return [as_text(word) for word in self.words(options)]

    def documenting(self, function: Function) -> Function:
        """Adds the options and their help to the docstring."""
        entries = [textwrap.fill(f"{name}: {row[2]}", 92, initial_indent=" " * 8,
                                 subsequent_indent=" " * 12) for name, row in self.rows.items()]
        opening = (function.__doc__ or "").rstrip()
        function.__doc__ = "\n".join([opening, "", "    Options:", *entries])
        return function


def as_text(value: object) -> str:
    """With escapes for what UTF-8 cannot hold."""
    return str(value).encode(errors="backslashreplace").decode()


def path_bytes(path: FilePath) -> bytes:
    with taking("the path"):
        encoded = os.fsencode(path)
    if b"\0" in encoded:
        raise Error(f"{path!r} holds a NUL")
    return encoded


CONDITIONS = OptionTable("read", Conditions)
READING = OptionTable("read", ReadOptions)
SOLVING = OptionTable("solve", SolveOptions)
REDUCING = OptionTable("reduce", ReduceOptions)
VERIFYING = OptionTable("verify", VerifyOptions)
GENERATING = OptionTable("generate", GenerateOptions)
