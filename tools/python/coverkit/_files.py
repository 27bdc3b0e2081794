"""Reading, writing and generating."""

import os
from typing import IO, Any, Unpack

from . import _core
from ._errors import Error
from ._instance import Instance, impose, require_instance
from ._keys import is_single
from ._options import (CONDITIONS, GENERATING, READING, FilePath, GenerateOptions, ReadOptions,
                       as_text, path_bytes)
from ._solving import Answer, Reduction


@READING.documenting
def read(file: FilePath | IO[str] | IO[bytes], **options: Unpack[ReadOptions]) -> Instance:
    """Reads an instance in any format, from a path or an open file.

    The options are those of the command line, with `format` for --from. The conditions may also be
    collections, as `impose` takes them. `instance.read_as` says how the file was taken.
    """
    given: dict[str, Any] = dict(options)
    later = {name: given.pop(name) for name in CONDITIONS.rows if not is_single(given.get(name))}
    if "weight" in later and "cover" in given:
        later["cover"] = given.pop("cover")
    words = [path_bytes(word) for word in READING.words(given)]
    if isinstance(file, (str, bytes, os.PathLike)):
        native, read_as = _core.read_instance(path_bytes(file), words)
        return impose(Instance(native, read_as=read_as), **later)
    if not hasattr(file, "read"):
        raise Error(f"expected a path or an open file, found {type(file).__name__}")
    text = file.read()
    data = text.encode(errors="backslashreplace") if isinstance(text, str) else bytes(text)
    return impose(Instance(_core.parse_instance(data, words)), **later)


def read_trail(path: FilePath) -> Reduction:
    """The reduction that `write` or `coverkit reduce --trail` has saved."""
    native = _core.read_trail(path_bytes(path))
    return Reduction(Instance(native.source()), native)


def write(thing: Instance | Answer | Reduction, path: FilePath, *, to: str | None = None,
          strong: bool = False) -> None:
    """Writes an instance, an answer or a reduction's trail, whole or not at all.

    The name tells the format, unless `to` does. `strong` asks for a solver model with a tighter
    bound.
    """
    name, format_name = path_bytes(path), as_text(to or "")
    if strong and not isinstance(thing, Instance):
        raise Error("only an instance has a strong form")
    if isinstance(thing, Answer):
        _core.write_solution(thing._native, thing.instance._native, name, format_name)
    elif isinstance(thing, Reduction):
        if to is not None:
            raise Error("a trail has only one format; write reduction.target for the instance")
        _core.write_trail(thing._native, name)
    else:
        _core.write_instance(require_instance(thing)._native, name, format_name, bool(strong))


@GENERATING.documenting
def generate(problem: str, **options: Unpack[GenerateOptions]) -> Instance:
    """Makes an instance from a seed, the same on every platform."""
    return Instance(_core.generate(as_text(problem), GENERATING.texts(options)))
