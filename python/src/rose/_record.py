"""The program's JSON, with its keys as attributes. Keys that a later program adds need no change here."""

from __future__ import annotations

import html
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import pandas

Floats = NDArray[np.float64]


class Record:
    """`data` is the JSON as the command prints it: in atomic units, and numbered from 1."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.data = data

    def __getattr__(self, key: str) -> Any:
        try:
            return self.__dict__["data"][key]
        except KeyError:
            raise AttributeError(f"this {type(self).__name__} has no '{key}'") from None

    def __dir__(self) -> Iterable[str]:
        return sorted({*super().__dir__(), *self.data})


def column(rows: Iterable[Mapping[str, Any]], key: str) -> Floats:
    """What is unknown is NaN."""
    return np.array([row[key] for row in rows], float)


def frame(rows: Sequence[Mapping[str, Any]], index: str | None = None) -> pandas.DataFrame:
    try:
        import pandas
    except ImportError:
        raise ImportError("to_pandas() needs pandas, which is not installed") from None
    table = pandas.DataFrame(list(rows))
    return table if index is None else table.set_index(index)


def inline(page: bytes) -> str:
    """A page for a notebook's cell, shut off from the notebook. It is drawn smaller, so that its three columns fit."""
    return (
        '<div style="height:600px;overflow:auto hidden;border:1px solid #e1e5ec">'
        '<iframe title="Rose" sandbox="allow-scripts allow-downloads" '
        'style="width:125%;min-width:1010px;max-width:none;height:125%;border:0;zoom:normal;transform:scale(0.8);transform-origin:0 0;'
        f'margin-right:-25%" srcdoc="{html.escape(page.decode())}"></iframe></div>'
    )
