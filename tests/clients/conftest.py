"""What the tests against other programs' files share."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

import pytest


class Program:
    """Runs coverkit in a folder of its own."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def run(self, *words: object) -> subprocess.CompletedProcess[str]:
        command = [os.environ["COVERKIT"], *map(str, words)]
        return subprocess.run(command, cwd=self.folder, capture_output=True, text=True)

    def output(self, *words: object) -> str:
        run = self.run(*words)
        assert run.returncode == 0, run.stderr
        return run.stdout

    def refusal(self, *words: object) -> str:
        run = self.run(*words)
        assert run.returncode == 2, run.stdout
        return run.stderr

    def instance(self, *words: object) -> Any:
        """What it reads, as its JSON with names for all references."""
        read = json.loads(self.output("convert", *words, "-o", "-"))

        def name(kind: str, reference: int | str) -> str:
            if isinstance(reference, str) or isinstance(read[kind], int):
                return str(reference)
            thing = read[kind][reference - 1]
            return str(thing.get("name", reference) if isinstance(thing, dict) else thing)

        if "edges" in read:
            read["edges"] = {frozenset(name("vertices", end) for end in edge)
                             for edge in read["edges"]}
        for number, listed in enumerate(read.get("sets", []), 1):
            listed["elements"] = {name("elements", element) for element in listed["elements"]}
            listed.setdefault("name", str(number))
        return read

    def sets(self, *words: object) -> dict[str, set[str]]:
        return {listed["name"]: listed["elements"] for listed in self.instance(*words)["sets"]}


@pytest.fixture
def program(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Program:
    monkeypatch.chdir(tmp_path)
    return Program(tmp_path)
