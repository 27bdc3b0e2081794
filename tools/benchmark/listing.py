"""The instances of a benchmark, with their best known values and the results so far."""

import csv
import math
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from contenders import Result


@dataclass
class Row:
    name: str
    path: Path
    published: Decimal | None
    # Reading options, such as a budget.
    options: list[str] = field(default_factory=list)
    maximises: bool = False
    # For each solver, a result for each limit.
    results: dict[str, list[Result]] = field(default_factory=dict)

    @property
    def best(self) -> Decimal | None:
        if self.published is not None:
            return self.published
        values = [result.value for results in self.results.values() for result in results]
        found = [value for value in values if value is not None]
        return (max(found) if self.maximises else min(found)) if found else None

    def excess(self, result: Result) -> float:
        """How much worse, in percent of the best value, to the digits that were published."""
        best = self.best
        if result.value is None or best is None:
            return math.inf
        value = result.value.quantize(best) if best != best.to_integral() else result.value
        if value == best:
            return 0
        shortfall = best - value if self.maximises else value - best
        return float(100 * shortfall / abs(best)) if best else math.inf


def located(name: str, table: Path) -> Path:
    """A table names a file from its own folder or one above, with or without its extensions."""
    for folder in table.resolve().parents:
        for path in [folder / name, *sorted(folder.glob(name + ".*"))]:
            if path.is_file():
                return path
    raise SystemExit(f"{table}: there is no file '{name}'")


def rows_of_table(table: Path) -> list[Row]:
    """Its first column is the file. It may have `options`, and a `best`, `value` or `published`."""
    rows = []
    with table.open() as lines:
        for line in csv.DictReader(lines, delimiter="\t"):
            name = next(iter(line.values()))
            best = line.get("best") or line.get("value") or line.get("published")
            options = (line.get("options") or "").split()
            title = " ".join([Path(name).name.removesuffix(".gz").removesuffix(".xz"), *options])
            rows.append(Row(title, located(name, table), Decimal(best) if best else None, options))
    return rows


def rows_in(place: Path) -> list[Row]:
    if place.is_file():
        return rows_of_table(place)
    for name in ("peers.tsv", "best-known.tsv", "values.tsv"):
        if (place / name).exists():
            return rows_of_table(place / name)
    return [Row(path.name, path, None) for path in sorted(place.iterdir()) if path.is_file()]
