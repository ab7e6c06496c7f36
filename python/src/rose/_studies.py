"""The results of `inspect`, `compare` and `batch`."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cached_property
from itertools import zip_longest
from typing import TYPE_CHECKING, Any

from ._call import OUTPUT, Call, notice_of
from ._figures import Figures
from ._notices import Notice
from ._options import reworded
from ._record import Floats, Record, column, frame, inline

if TYPE_CHECKING:
    import pandas


class Inspection(Record):
    """What a calculation holds, and how it was read. The keys of `rose inspect --json` are its attributes."""

    def __init__(self, call: Call) -> None:
        outcome = call.run("--json")
        super().__init__(json.loads(outcome.text))
        self.notices: list[Notice] = outcome.notices
        self._call = call
        outcome.warn()

    def __repr__(self) -> str:
        return self._table

    @cached_property
    def _table(self) -> str:
        return self._call.run().text.rstrip()

    @property
    def mulliken_charges(self) -> Floats:
        return column([self.data], "mulliken_charges").ravel()

    @property
    def positions(self) -> Floats:
        """A row for each atom, in bohr."""
        return column(self.data["atoms"], "position")

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each atom."""
        return frame([{**atom, "mulliken_charge": charge} for atom, charge in zip(self.data["atoms"], self.mulliken_charges)])


class Comparison(Record):
    """Calculations side by side, or along a path. The keys of `rose compare --json` are its attributes."""

    def __init__(self, call: Call) -> None:
        own = call.without("--write", "--out")
        outcome = own.run("--write=json,html", f"--out={OUTPUT}")
        if own != call:
            call.run()
        files = {name.rpartition(".")[2]: content for name, content in outcome.files.items()}
        super().__init__(json.loads(files["json"]))
        self.notices: list[Notice] = outcome.notices
        self._table, self._page = outcome.text, files["html"]
        outcome.warn()

    def __repr__(self) -> str:
        return self._table.rstrip()

    def _repr_html_(self) -> str:
        return inline(self._page)

    @property
    def names(self) -> list[str]:
        """The fragments' names."""
        return [fragment["name"] for fragment in self.data["fragments"]]

    @property
    def charges(self) -> Floats:
        """A row for each calculation, and a column for each fragment."""
        return column(self.data["fragments"], "charges").T

    @property
    def mulliken_charges(self) -> Floats:
        return column(self.data["fragments"], "mulliken_charges").T

    def to_pandas(self) -> pandas.DataFrame:
        """The charges, with a row for each calculation."""
        paths = [calculation["path"] for calculation in self.data["calculations"]]
        return frame([{"path": path, **dict(zip(self.names, row))} for path, row in zip(paths, self.charges)], index="path")


class Batch:
    """The `Figures` of each calculation that was analysed, with its `path`. `errors` has a notice for each of the other paths."""

    def __init__(self, lines: str) -> None:
        self.data: list[dict[str, Any]] = [json.loads(line) for line in lines.split("\n") if line]
        self.errors: dict[str, Notice] = {}
        self._results: list[Figures] = []
        for row in self.data:
            if row["status"] == "error":
                self.errors[row["path"]] = _about(row["path"], {"code": row["error_code"], "message": row["error"]})
            else:
                # The rows of an earlier release have their messages only among the warnings.
                messages = [{"message": text, **notice} for notice, text in zip_longest(row["notices"], row["warnings"])]
                self._results.append(Figures(row, [_about(row["path"], message) for message in messages]))
        self.notices = [*(notice for result in self._results for notice in result.notices), *self.errors.values()]

    def __len__(self) -> int:
        return len(self._results)

    def __iter__(self) -> Iterator[Figures]:
        return iter(self._results)

    def __getitem__(self, position: int) -> Figures:
        return self._results[position]

    def __repr__(self) -> str:
        return "\n".join([*(f"{result.path}: {result}" for result in self), *(f"error: {error}" for error in self.errors.values())])

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each fragment of each calculation, and one with the `error` of each that failed."""
        rows = []
        for row in self.data:
            about = {key: row.get(key) for key in ("path", "status", "formula", "energy")}
            rows += [{**about, **fragment, "error": row["error"] and reworded(row["error"])} for fragment in row.get("fragments") or [{}]]
        return frame(rows)


def _about(path: str, message: dict[str, Any]) -> Notice:
    return notice_of({**message, "message": f"{path}: {message['message'].removeprefix(f'{path}: ')}"})
