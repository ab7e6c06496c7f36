"""One command of the program, with its inputs. It can be run again for a file that the first run did not write."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import _program
from ._notices import InputError, Notice, RoseError, UsageError, warn
from ._options import reworded

# Stands for a run's temporary directory in arguments. No argument can hold this character.
SCRATCH = "\0"

# Where in that directory a command writes what the package reads.
OUTPUT = f"{SCRATCH}/output"

# Done; not converged; some rows of a batch failed.
_FINISHED = (0, 3, 4)

_WRONG_USAGE = 2


@dataclass(frozen=True)
class Outcome:
    """What a run printed, the files that it wrote into OUTPUT, and its warnings."""

    text: str
    files: dict[str, bytes]
    notices: list[Notice]
    input_lines: list[str]

    def warn(self) -> None:
        for notice in self.notices:
            warn(notice)


@dataclass(frozen=True)
class Call:
    """`inputs` are the contents of the files in SCRATCH that the flags and paths name."""

    command: str
    flags: list[str]
    paths: list[str]
    inputs: dict[str, bytes]
    directory: str = field(default_factory=os.getcwd)

    def run(self, *more_flags: str) -> Outcome:
        with _program.scratch_directory() as scratch:
            for name, content in self.inputs.items():
                Path(name.replace(SCRATCH, scratch)).write_bytes(content)
            arguments = [self.command, "--json-messages", *self.flags, *more_flags, "--", *self.paths]
            done = _program.run([argument.replace(SCRATCH, scratch) for argument in arguments], self.directory)

            messages = [_message(line) for line in _without(scratch, done.stderr).decode(errors="replace").splitlines()]
            if done.returncode not in _FINISHED:
                raise _refusal(done.returncode, messages)
            written = Path(OUTPUT.replace(SCRATCH, scratch)).glob("*")
            return Outcome(
                text=_without(scratch, done.stdout).decode(errors="replace"),
                files={file.name: _read(file, scratch) for file in written},
                notices=[notice_of(message) for message in messages if message["level"] in ("warning", "note")],
                input_lines=[message["message"] for message in messages if message["code"] == "input_line"],
            )

    def without(self, *names: str) -> Call:
        kept = [flag for flag in self.flags if flag.partition("=")[0] not in names]
        return Call(self.command, kept, self.paths, self.inputs, self.directory)


def notice_of(message: dict[str, Any]) -> Notice:
    advice = message.get("advice")
    is_note = message.get("level") == "note"
    return Notice(message["code"], reworded(message["message"]), advice and reworded(advice), message.get("facts") or {}, is_note)


def _without(scratch: str, content: bytes) -> bytes:
    """The directory is gone by the time that anyone reads of it."""
    return content.replace(os.fsencode(scratch) + b"/", b"")


def _read(file: Path, scratch: str) -> bytes:
    return _without(scratch, file.read_bytes()) if file.suffix in (".json", ".html") else file.read_bytes()


def _message(line: str) -> dict[str, Any]:
    """A runtime that fails, or a plugin, may print plain text."""
    try:
        message = json.loads(line)
    except ValueError:
        message = None
    return message if isinstance(message, dict) and "level" in message else {"level": "warning", "code": "other", "message": line}


def _refusal(exit_code: int, messages: Sequence[dict[str, Any]]) -> RoseError:
    for message in messages:
        if message["level"] == "error":
            # A plugin that was not loaded may be the reason why a file has no known format.
            for earlier in messages:
                if earlier["level"] == "warning":
                    warn(notice_of(earlier))
            return (UsageError if exit_code == _WRONG_USAGE else InputError)(notice_of(message))
    end = f"was stopped by signal {-exit_code}" if exit_code < 0 else f"ended with exit code {exit_code}"
    return RoseError(Notice("program_failed", "\n".join([f"the program {end}", *(message["message"] for message in messages)])))
