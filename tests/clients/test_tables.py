"""Tables, workbooks and matrices, to and from pandas, openpyxl, XlsxWriter and SciPy."""

import zipfile
from pathlib import Path
from typing import Any

import numpy as np
import openpyxl
import pandas as pd
import pytest
import scipy.io
import scipy.sparse
from conftest import Program

SETS = {"ash": {"tea", "jam"}, "birch": {"jam", "rye, dark"}, "cedar": {"rye, dark", "oat", "tea"}}
PAIRS = pd.DataFrame([(store, product) for store in SETS for product in sorted(SETS[store])],
                     columns=["store", "product"])
TICKS = pd.crosstab(PAIRS["store"], PAIRS["product"])
FRAMES = {
    "pairs": (PAIRS, []),
    "reset": (PAIRS.reset_index(), []),
    "lists": (PAIRS.groupby("store")["product"].apply(list).reset_index(), []),
    "sets": (PAIRS.groupby("store")["product"].apply(set).to_frame(), []),
    "arrays": (PAIRS.groupby("store")["product"].apply(np.array).to_frame(), []),
    "joined": (PAIRS.groupby("store")["product"].agg(";".join).to_frame(), []),
    "ticks": (TICKS, []),
    "truths": (TICKS > 0, []),
    "gaps": (TICKS.where(TICKS > 0), []),
    "margins": (pd.crosstab(PAIRS["store"], PAIRS["product"], margins=True), []),
    "turned": (TICKS.T, ["--transpose"]),
    "stacked": (TICKS.stack().reset_index(), []),
    "grouped": (PAIRS.set_index(["store", "product"]), []),
}


@pytest.mark.parametrize("kind", FRAMES)
def test_pandas_writes_sets(program: Program, kind: str) -> None:
    frame, options = FRAMES[kind]
    frame.to_csv("a.csv")
    frame.to_csv("b.csv", sep=";", decimal=",", encoding="utf-16")
    pd.read_csv("a.csv").to_csv("twice.csv")
    frame.to_excel("a.xlsx", engine="openpyxl")
    frame.to_excel("b.xlsx", engine="xlsxwriter", startrow=2, startcol=1)
    for path in sorted(program.folder.iterdir()):
        assert program.sets(path, "--problem", "scp", *options) == SETS, path.name


def test_pandas_reads_and_saves_ours(program: Program) -> None:
    PAIRS.assign(cost=[2.5] * 2 + [3] * 5).to_csv("a.csv")
    program.output("convert", "a.csv", "ours.csv", "--problem", "scp")
    frame = pd.read_csv("ours.csv")
    assert frame.groupby("set")["element"].apply(set).to_dict() == SETS
    frame.to_excel("saved.xlsx")
    assert program.instance("saved.xlsx") == program.instance("ours.csv")


@pytest.mark.parametrize("kind", ["uint8", "bool", "int64", "float32"])
def test_numpy_and_scipy_write_matrices(program: Program, kind: str) -> None:
    matrix = TICKS.to_numpy().astype(kind)
    expected = {str(row + 1): {str(column + 1) for column in np.flatnonzero(line)}
                for row, line in enumerate(matrix)}
    np.savetxt("a.txt", matrix)
    np.savetxt("a.dat", matrix, fmt="%d")
    np.savetxt("a.csv", matrix, fmt="%d", delimiter=",")
    scipy.io.mmwrite("sparse.mtx", scipy.sparse.coo_array(matrix.T))
    scipy.io.mmwrite("dense.mtx", matrix.T.astype("uint8" if kind == "bool" else kind))
    for path in sorted(program.folder.iterdir()):
        assert program.sets(path) == expected, path.name
    program.output("convert", "a.csv", "ours.mtx")
    assert (scipy.io.mmread("ours.mtx").toarray() == matrix.T).all()


def test_distances(program: Program) -> None:
    sites, towns = np.array([0.0, 10.0]), np.array([1.0, 4.9, 9.0])
    frame = pd.DataFrame(abs(sites[:, None] - towns), index=["A", "B"], columns=["p", "q", "r"])
    frame.loc["A", "r"] = np.inf
    frame.to_csv("a.csv")
    frame.to_excel("a.xlsx")
    frame.stack().to_csv("pairs.csv")
    frame.reset_index().melt(id_vars="index").to_csv("melted.csv")
    for path in sorted(program.folder.iterdir()):
        assert program.sets(path, "--within", 4.9) == {"A": {"p", "q"}, "B": {"r"}}, path.name


def book(sheets: dict[str, list[list[Any]]]) -> Any:
    made = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = made.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return made


def test_sheets_of_one_workbook(program: Program) -> None:
    book({"Links": [["Our network"], [], ["from", "to"], [1, "two\nlines"], ["two\nlines", "'3"]],
          "Hôtes": [["id", "site", "price"], [1.0, "x", 0.1], ["two\nlines", "y", "1,234.5"],
                    ["'3", "x", 2], ["Total", None, "=SUM(C2:C4)"]],
          "Bad": [["set", "element", "cost"], ["A\nB", 1, 1], ["C", 2, "#N/A"]]}).save("a.xlsx")
    read = program.instance("a.xlsx", "--nodes", "a.xlsx#hôtes", "--cost", "price")
    assert {vertex["name"]: vertex["cost"] for vertex in read["vertices"]} == {
        "1": 0.1, "two\nlines": 1234.5, "'3": 2}
    assert "--sheet chooses" in program.run("info", "a.xlsx").stderr
    assert "a.xlsx:3: expected a number" in program.refusal("info", "a.xlsx", "--sheet", 4)
    assert "the sheets are" in program.refusal("info", "a.xlsx", "--sheet", "Link")
    assert "would be lost" in program.refusal("convert", "a.xlsx#Links", "a.xlsx", "--to", "csv")


def test_bad_workbooks(program: Program) -> None:
    book({"Links": [["from", "to"], [1, 2]]}).save("a.xlsx")
    whole = Path("a.xlsx").read_bytes()
    Path("cut.xlsx").write_bytes(whole[:-30])
    assert "truncated" in program.refusal("info", "cut.xlsx")
    with zipfile.ZipFile("a.xlsx") as sound, zipfile.ZipFile(
            "vast.xlsx", "w", zipfile.ZIP_DEFLATED) as vast:
        for name in sound.namelist():
            padding = b" " * 150_000_000 if name.endswith("sheet2.xml") else b""
            vast.writestr(name, sound.read(name) + padding)
    assert "past the limit of 64 MiB" in program.refusal("info", "vast.xlsx")
    with zipfile.ZipFile("other.zip", "w") as other:
        other.writestr("a.csv", "from,to\n1,2\n")
    assert "no xlsx workbook" in program.refusal("info", "other.zip")
