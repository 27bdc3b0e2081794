"""Runs one solver on one instance, and has coverkit recheck what it answers."""

import importlib.util
import json
import shlex
import shutil
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

ALGORITHMS = ["greedy", "paper", "search", "exact"]


@dataclass(frozen=True)
class Peer:
    """The command may hold {model}, {answer}, {seconds} and {whole_seconds}."""

    command: str
    model_format: str = "lp"
    # What it prints once it has proved its answer optimal.
    proof: str = "proved"
    # The Python package that it needs, if any.
    package: str | None = None

    @property
    def is_installed(self) -> bool:
        if self.package is not None:
            return importlib.util.find_spec(self.package) is not None
        return shutil.which(shlex.split(self.command)[0]) is not None


def python_peer(name: str, package: str, model_format: str = "lp") -> Peer:
    script = shlex.join([sys.executable, str(Path(__file__).with_name("mip_peer.py")), name])
    return Peer(script + " {model} {answer} {seconds}", model_format, package=package)


PEERS = {
    "cbc": Peer("cbc {model} timeMode elapsed seconds {seconds} solve solu {answer}",
                proof="Optimal solution found"),
    "glpsol": Peer("glpsol --lp {model} --tmlim {whole_seconds} -w {answer}",
                   proof="INTEGER OPTIMAL SOLUTION FOUND"),
    "highs": python_peer("highs", "highspy"),
    # It reads another dialect of LP, so it gets the same model as MPS.
    "cp-sat": python_peer("cp-sat", "ortools", "mps"),
    "scip": python_peer("scip", "pyscipopt"),
    "chils": Peer("CHILS -g {model} -o {answer} -t {seconds} -c 1 -p 16 -s 0.05", "metis"),
}


@dataclass(frozen=True)
class Result:
    """The value and the bound are those that `check` or `lift` confirmed."""

    seconds: float
    value: Decimal | None = None
    bound: Decimal | None = None
    claims_optimum: bool = False
    # Of our own algorithms: the solution file with its proof, and the time that `check` took.
    proof_bytes: int = 0
    check_seconds: float = 0


class Unreadable(Exception):
    """coverkit refuses the instance; the argument says why."""


def timed(words: Sequence[str], limit: float) -> tuple[float, str]:
    """The seconds and the output. Some solvers overrun their limit by far, and are then ended."""
    start = time.perf_counter()
    try:
        output = subprocess.run(words, capture_output=True, text=True, timeout=2 * limit + 5).stdout
    except subprocess.TimeoutExpired:
        output = ""
    return time.perf_counter() - start, output


def fields_of(output: str) -> dict[str, Any]:
    fields: dict[str, Any] = json.loads(output or "{}", parse_float=Decimal, parse_int=Decimal)
    return fields


class Arena:
    """One instance, and a folder for its models and answers."""

    def __init__(self, program: Path, instance: Path, options: list[str], folder: Path) -> None:
        self.program = str(program)
        self.instance = str(instance)
        self.options = options
        self.folder = folder
        self.answer = folder / "answer.txt"
        self.trail = str(folder / "trail")
        self.problem = self.ask("info", self.instance).get("problem")
        if self.problem is None:
            raise Unreadable(self.call("info", self.instance).stderr.strip())
        self.maximises = self.problem in ("bmcp", "independent-set", "clique")

    def call(self, *words: str) -> subprocess.CompletedProcess[str]:
        options = self.options if self.instance in words else []
        return subprocess.run([self.program, *words, *options], capture_output=True, text=True)

    def ask(self, *words: str) -> dict[str, Any]:
        return fields_of(self.call(*words, "--json").stdout)

    def run_algorithm(self, algorithm: str, limit: float, seed: int) -> Result:
        for earlier in self.folder.glob(self.answer.stem + "*"):
            earlier.unlink()
        seconds, output = timed(
            [self.program, "solve", self.instance, "--algorithm", algorithm, "--threads", "1",
             "--time-limit", str(limit), "--seed", str(seed), "-o", str(self.answer), "--json",
             *self.options], limit)
        start = time.perf_counter()
        verdict = self.call("check", self.instance, str(self.answer), "--json").stdout
        check_seconds = time.perf_counter() - start
        checked = fields_of(verdict)
        proved = checked.get("status") == "optimal"
        if fields_of(output).get("status") == "optimal" and not proved:
            raise SystemExit(f"{self.instance}: solve says optimal, but check says {checked}")
        size = sum(path.stat().st_size for path in self.folder.glob(self.answer.stem + "*"))
        return Result(seconds, checked.get("value"),
                      checked.get("lower_bound", checked.get("upper_bound")), proved, size,
                      check_seconds)

    def model(self, model_format: str) -> Path | None:
        """A graph solver gets the plain graph that `reduce` makes, where there is one."""
        path = self.folder / f"model.{model_format}"
        if path.exists():
            return path
        if model_format == "metis" and self.problem == "labeled-vc":
            self.call("reduce", self.instance, "--into", "vc", "-o", str(path), "--to", "metis",
                      "--trail", self.trail)
        else:
            self.call("convert", self.instance, str(path), "--to", model_format)
        return path if path.exists() else None

    def run_peer(self, peer: Peer, limit: float) -> Result | None:
        """Nothing if the peer does not take this problem. Writing its model is not timed."""
        model = self.model(peer.model_format)
        if model is None:
            return None
        self.answer.unlink(missing_ok=True)
        words = [word.format(model=model, answer=self.answer, seconds=limit,
                             whole_seconds=max(1, round(limit)))
                 for word in shlex.split(peer.command)]
        seconds, output = timed(words, limit)
        if peer.model_format != "metis":
            checked = self.ask("check", self.instance, str(self.answer))
        elif self.problem == "labeled-vc":
            checked = self.ask("lift", self.trail, str(self.answer), "--independent-set")
        else:
            checked = self.ask("check", self.instance, str(self.answer), "--independent-set")
        proved = peer.proof in output
        return Result(seconds, checked.get("value"), claims_optimum=proved)
