"""The benchmark's pictures. They need Matplotlib."""

import math
from pathlib import Path
from typing import Any

from listing import Row


def new_figure(width: float, height: float) -> Any:
    from matplotlib import rcParams
    from matplotlib.figure import Figure

    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "coverkit", "font.size": 9})
    return Figure(figsize=(width, height), layout="constrained")


def save(figure: Any, path: Path) -> None:
    figure.savefig(path, metadata={"Date": None, "Creator": None} if path.suffix == ".svg" else {})


def plot_values(rows: list[Row], solvers: list[str], path: Path) -> None:
    """One panel for each instance: how far each solver's value is above the best, against time."""
    columns = min(6, len(rows))
    lines = math.ceil(len(rows) / columns)
    figure = new_figure(2 * columns + 0.5, 1.8 * lines + 0.8)
    panels = figure.subplots(lines, columns, sharex=True, sharey=True, squeeze=False).flatten()
    legend = {}
    for panel in panels[len(rows):]:
        panel.set_visible(False)
    for row, panel in zip(rows, panels):
        panel.set(title=row.name, xscale="log")
        panel.set_yscale("symlog", linthresh=1, linscale=0.6)
        panel.xaxis.set_major_formatter("{x:g}")
        panel.yaxis.set_major_formatter("{x:g}")
        panel.minorticks_off()
        panel.axhline(0, color="0.8", linewidth=1)
        for index, solver in enumerate(solvers):
            points = [(result.seconds, row.excess(result)) for result in row.results[solver]
                      if result.value is not None]
            if points:
                legend[solver], = panel.plot(*zip(*points), color=f"C{index}", markersize=4,
                                             marker="osD^vP*X"[index % 8])
    figure.legend(legend.values(), legend.keys(), loc="lower right", ncol=len(legend),
                  frameon=False)
    figure.supxlabel("seconds")
    figure.supylabel("percent above the best known value")
    save(figure, path)


def plot_proofs(rows: list[Row], limits: dict[str, float], path: Path) -> None:
    """How many instances each solver has proved, against the time that it had for each."""
    figure = new_figure(3.6, 2.8)
    panel = figure.subplots()
    for solver, limit in limits.items():
        times = sorted(result.seconds for row in rows for result in row.results[solver][-1:]
                       if result.claims_optimum)
        start = min([limit / 10, *times])
        panel.step([start, *times, max([limit, *times])], [*range(len(times) + 1), len(times)],
                   where="post", label=solver)
    panel.set(xscale="log", xlabel="seconds", ylabel=f"instances proved, of {len(rows)}")
    panel.xaxis.set_major_formatter("{x:g}")
    panel.yaxis.get_major_locator().set_params(integer=True)
    panel.legend(frameon=False)
    save(figure, path)
