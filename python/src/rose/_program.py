"""Starts the native program, and stops it if Python is interrupted."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Sequence
from pathlib import Path

from ._notices import Notice, RoseError

# How long a program that was told to stop has to remove its unfinished files.
_GRACE_SECONDS = 2


def path() -> str:
    """The program in the wheel, unless ROSE_PROGRAM names another."""
    return os.environ.get("ROSE_PROGRAM") or str(Path(__file__).with_name("bin") / "rose")


def run(arguments: Sequence[str], directory: str | None = None) -> subprocess.CompletedProcess[bytes]:
    command = [path(), *arguments]
    try:
        child = subprocess.Popen(command, cwd=directory, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    except OSError as fault:
        raise RoseError(Notice("program_failed", f"the program {command[0]} does not start: {fault}")) from None
    with child:
        try:
            output, errors = child.communicate()
        except BaseException:
            _stop(child)
            raise
    return subprocess.CompletedProcess(command, child.returncode, output, errors)


def _stop(child: subprocess.Popen[bytes]) -> None:
    try:
        child.terminate()
        child.wait(_GRACE_SECONDS)
    except subprocess.TimeoutExpired:
        pass
    finally:
        child.kill()
        child.wait()
