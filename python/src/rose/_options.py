"""Keyword arguments as flags, and flags in messages as keyword arguments. The program's own table says which there are."""

from __future__ import annotations

import difflib
import json
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Union

import numpy as np

from . import _program
from ._notices import Notice, RoseError, wrong_usage

Option = Union[None, bool, int, float, str, "os.PathLike[str]", Iterable[Any], Mapping[str, Any]]

# The package sets these itself.
_RESERVED = {"json", "json_messages", "by_fragment"}

_FLAG = re.compile(r"(?<![\w/.-])[`']?--(?P<name>[a-z][a-z-]*[a-z])(?: (?P<word>[-+]?\w+(?:[.=:,-]+\w+)*))?[`']?(?![\w/])")


@dataclass(frozen=True)
class _Flag:
    """A row of the table. A switch has no `value`."""

    name: str
    value: str | None
    help: str

    def takes(self, word: str) -> bool:
        """Whether the word after this flag in a sentence is its value."""
        listed = re.split(r"[,.] *", self.help.partition(": ")[2])
        return self.value is not None and (not word.isalpha() or word in self.value.split("|") or word in listed)


def _keyword(name: str) -> str:
    return "fragments" if name == "fragment" else name.replace("-", "_")


@lru_cache(maxsize=None)
def _read_table(program: str) -> dict[str, dict[str, _Flag]]:
    done = _program.run(["options"])
    if done.returncode != 0:
        raise RoseError(Notice("program_failed", f"{program} lists no options: {done.stderr.decode(errors='replace').strip()}"))
    table: dict[str, dict[str, _Flag]] = {}
    for row in json.loads(done.stdout)["options"]:
        if _keyword(row["name"]) not in _RESERVED:
            table.setdefault(row["command"], {})[_keyword(row["name"])] = _Flag(row["name"], row["value"], row["help"])
    return table


def _table(command: str) -> dict[str, _Flag]:
    return _read_table(_program.path())[command]


def options(command: str = "localize") -> dict[str, str]:
    """The keyword arguments of `localize`, `inspect`, `compare` or `batch`, each with what it does."""
    if command not in ("localize", "inspect", "compare", "batch"):
        raise wrong_usage(f"'{command}' is not localize, inspect, compare or batch")
    return {keyword: reworded(flag.help) + (f" [{flag.value}]" if flag.value else "") for keyword, flag in _table(command).items()}


def flags(command: str, given: Mapping[str, Option]) -> list[str]:
    """None leaves an option as it is."""
    arguments = []
    for keyword, value in given.items():
        flag = _find(command, keyword)
        if value is not None:
            arguments += [f"--{flag.name}={text}" for text in _values(flag, value)]
    return arguments


def _find(command: str, keyword: str) -> _Flag:
    known = _table(command)
    if flag := known.get(keyword.replace("-", "_")):
        return flag
    nearest = difflib.get_close_matches(keyword, known, n=1)
    hint = f"did you mean `{nearest[0]}`?" if nearest else f"choose from {', '.join(known)}"
    raise wrong_usage(f"`{keyword}` is no option of {command}; {hint}")


def _values(flag: _Flag, value: Option) -> list[str]:
    if flag.value is None and not isinstance(value, (bool, np.bool_)):
        raise wrong_usage(f"`{_keyword(flag.name)}` is True or False, not {value!r}")
    if isinstance(value, Mapping):
        return [f"{key}={text(item)}" for key, item in value.items()]
    if flag.value == "LOW:HIGH" and not isinstance(value, str):
        return [":".join("" if end is None or end in (-np.inf, np.inf) else text(end) for end in _items(value))]
    texts = [text(item) for item in _items(value)]
    if "" in texts:
        raise wrong_usage(f"`{_keyword(flag.name)}` has an empty value")
    return texts


def _items(value: Any) -> list[Any]:
    return list(value) if isinstance(value, Iterable) and not isinstance(value, (str, bytes)) else [value]


def text(value: Any) -> str:
    """A value as the command line and job files have it; a list is joined by commas."""
    return ",".join(os.fsdecode(item) if isinstance(item, (bytes, os.PathLike)) else str(item) for item in _items(value))


def reworded(sentence: str) -> str:
    """`--core-electrons Eu=52` becomes `core_electrons="Eu=52"`."""
    return _FLAG.sub(_as_keyword, sentence)


def _as_keyword(match: re.Match[str]) -> str:
    keyword, word = _keyword(match["name"]), match["word"]
    flag = next((known[keyword] for known in _read_table(_program.path()).values() if keyword in known), None)
    if flag is None:
        return match[0]
    if word and flag.takes(word):
        is_number = re.fullmatch(r"[-+]?\d+(\.\d+)?", word)
        return f"`{keyword}={word}`" if is_number else f'`{keyword}="{word}"`'
    named = f"`{keyword}=True`" if flag.value is None else f"`{keyword}`"
    return f"{named} {word}" if word else named
