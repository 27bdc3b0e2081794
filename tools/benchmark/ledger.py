"""Keeps each finished run in a file, so that a race of hours can stop and go on."""

import json
from collections.abc import Callable
from dataclasses import asdict
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from contenders import Result


class Run(NamedTuple):
    instance: str
    solver: str
    limit: float
    seed: int


def result_from(fields: dict[str, Any]) -> Result:
    for exact in ("value", "bound"):
        fields[exact] = None if fields[exact] is None else Decimal(fields[exact])
    return Result(**fields)


class Ledger:
    """A line of JSON for each run. Without a file, nothing is kept."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self.results: dict[Run, Result] = {}
        lines = path.read_text().splitlines() if path and path.exists() else []
        for number, line in enumerate(lines, 1):
            try:
                entry = json.loads(line)
                self.results[Run(**entry["run"])] = result_from(entry["result"])
            except (ValueError, KeyError, TypeError, ArithmeticError):
                raise SystemExit(f"{path}:{number}: this is not a run; delete the line") from None

    def result_of(self, run: Run, perform: Callable[[Run], Result | None]) -> Result | None:
        """The result that was kept, or else a new one."""
        if run in self.results:
            return self.results[run]
        result = perform(run)
        if result is not None and self.path:
            entry = {"run": run._asdict(), "result": asdict(result)}
            with self.path.open("a") as file:
                print(json.dumps(entry, default=str), file=file)
        return result
