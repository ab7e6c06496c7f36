"""The program's warnings and refusals, as Python's."""

from __future__ import annotations

import os
import sys
import warnings
from dataclasses import dataclass, field
from types import FrameType
from typing import Any


@dataclass(frozen=True)
class Notice:
    """A warning, a note or the cause of a refusal. Test its `code`, which never changes its meaning, and not its words."""

    code: str
    message: str
    advice: str | None = None
    facts: dict[str, Any] = field(default_factory=dict)
    is_note: bool = False

    def __str__(self) -> str:
        return f"{self.message} [{self.code}]"


class _Raised(Exception):
    def __init__(self, notice: Notice) -> None:
        super().__init__(notice)
        self.notice = notice
        self.code = notice.code
        self.advice = notice.advice
        self.facts = notice.facts


class RoseWarning(_Raised, UserWarning):
    """A repair, a guess or a doubt, with its `code`, `advice` and `facts`."""


class RoseError(_Raised):
    """Rose gave no result. It has a `code`, `advice` and `facts`."""


class InputError(RoseError):
    """The calculation cannot be used."""


class UsageError(RoseError, ValueError):
    """An argument is unknown, or has a bad value."""


for _public in (RoseWarning, RoseError, InputError, UsageError):
    _public.__module__ = "rose"


def wrong_usage(message: str) -> UsageError:
    return UsageError(Notice("wrong_usage", message))


def warn(notice: Notice) -> None:
    """Warns at the first line outside this package. A note is no warning."""
    if notice.is_note:
        return
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        frame, level = frame.f_back, level + 1
    warnings.warn(RoseWarning(notice), stacklevel=level)
