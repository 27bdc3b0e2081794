"""Runs the Python of the manual and of the docstrings.

The `pycon` blocks of a page are one doctest session. Each `python` block is a program of its own,
and a `text` block right after it is what it prints. Both run beside a copy of docs/. A block that
only quotes a file of docs/examples is run by the page's `console` blocks instead.
"""

import doctest
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import coverkit

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
PROGRAM = re.compile(r"^```python\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", re.M | re.S)


def session_of(page: Path) -> str:
    return "\n".join(re.findall(r"^```pycon\n(.*?)^```", page.read_text(), re.M | re.S))


@pytest.fixture(autouse=True)
def beside_the_examples(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    shutil.copytree(ROOT / "docs" / "examples", tmp_path / "docs" / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.filterwarnings("ignore::coverkit.Doubt")
@pytest.mark.parametrize("page", [page for page in PAGES if session_of(page)],
                         ids=lambda page: page.name)
def test_a_session_is_as_shown(page: Path) -> None:
    session = doctest.DocTestParser().get_doctest(session_of(page), {}, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)
    assert failed == 0 and attempted > 0


@pytest.mark.parametrize("program, shown", [
    pytest.param(*block, id=f"{page.name}-{at + 1}")
    for page in PAGES for at, block in enumerate(PROGRAM.findall(page.read_text()))])
def test_a_program_runs_and_prints_what_is_shown(program: str, shown: str) -> None:
    if any(program in example.read_text() for example in Path("docs").rglob("*.py")):
        pytest.skip("it quotes an example")
    Path("program.py").write_text(program)
    run = subprocess.run([sys.executable, "program.py"], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    assert not shown or doctest.OutputChecker().check_output(shown, run.stdout, doctest.ELLIPSIS)


def test_the_docstring_is_as_shown() -> None:
    failed, attempted = doctest.testmod(coverkit)
    assert failed == 0 and attempted > 0
