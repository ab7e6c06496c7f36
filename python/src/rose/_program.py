"""Starts the program, and stops it if Python is interrupted."""

from __future__ import annotations

import os
import signal
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import _rose_command

from ._notices import Notice, RoseError

# How long a program that was told to stop has to remove its unfinished files.
_GRACE_SECONDS = 2

# What a queue or a closed terminal sends. Unless a script says otherwise, Python dies of them without cleaning up.
_ENDINGS = [ending for ending in signal.Signals if ending.name in ("SIGTERM", "SIGHUP")]


class _Ended(BaseException):
    """Unwinds the stack for one of those signals."""


@contextmanager
def scratch_directory() -> Iterator[str]:
    """A directory for one run. A signal that would end Python meanwhile still does, but only after the run has cleaned up."""
    received: list[int] = []

    def unwind(number: int, _: object) -> None:
        received.append(number)
        if len(received) == 1:
            raise _Ended

    # Only the main thread may handle signals.
    is_main = threading.current_thread() is threading.main_thread()
    taken = [number for number in _ENDINGS if is_main and signal.getsignal(number) == signal.SIG_DFL]
    try:
        for number in taken:
            signal.signal(number, unwind)
        with tempfile.TemporaryDirectory(prefix="rose-") as directory:
            # Windows takes these slashes too, and they look the same in JSON.
            yield Path(directory).as_posix()
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)
        if received:
            signal.raise_signal(received[0])


def path() -> str:
    """The program in the wheel, unless ROSE_PROGRAM names another."""
    return os.environ.get("ROSE_PROGRAM") or _rose_command.program()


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
