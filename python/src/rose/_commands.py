"""The package's functions, one for each command."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from ._notices import warn, wrong_usage
from ._options import Option
from ._result import Result
from ._sources import call_of, molecule_of, molecules_of
from ._studies import Batch, Comparison, Inspection


def localize(calculation: Any, *, fragments: Any = None, density_matrix: Any = None, **options: Option) -> Result:
    """Computes charges, bond orders and localized orbitals.

    `calculation` is the path of an orbital file, a directory or a job file; a PySCF mean-field, CASSCF, MP2 or coupled-cluster
    object, or a periodic mean-field one; or a Psi4 wave function.
    `fragments` are such calculations of molecules or atoms, in a list or by name, or entries as in a job file.
    `density_matrix`, over an object's atomic orbitals, is analysed in the place of its own. `options` are the job file's other keys
    with _ for -, which `rose.options()` lists.

    Raises `InputError` if the calculation cannot be used, and `UsageError` for a bad option.
    """
    molecule = molecule_of(calculation, density_matrix, options)
    return Result(call_of("localize", [molecule], fragments, options), molecule)


def inspect(calculation: Any, *, density_matrix: Any = None, **options: Option) -> Inspection:
    """Shows what a calculation holds, and how it is read."""
    molecule = molecule_of(calculation, density_matrix, options)
    return Inspection(call_of("inspect", [molecule], None, options))


def compare(*calculations: Any, fragments: Any = None, **options: Option) -> Comparison:
    """Sets calculations of one molecule side by side, or with `path=True` follows their orbitals along a reaction."""
    return Comparison(call_of("compare", molecules_of(_unpacked(calculations)), fragments, options))


def batch(*calculations: Any, fragments: Any = None, out: str | os.PathLike[str] | None = None, **options: Option) -> Batch:
    """Analyses many calculations or whole directory trees, one on each core. Each that fails gives a warning.

    With `out`, a file of JSON Lines, the table is kept there, and a batch that was stopped resumes.
    """
    if out is not None and Path(out).suffix.lower() not in (".jsonl", ".ndjson", ".json"):
        raise wrong_usage("`out` is a .jsonl file; for CSV, use to_pandas().to_csv()")
    options["out"] = out
    outcome = call_of("batch", molecules_of(_unpacked(calculations)), fragments, options).run("--json")
    result = Batch(outcome.text if out is None else Path(out).read_text(encoding="utf-8"))
    for notice in [*outcome.notices, *result.notices]:
        warn(notice)
    return result


def _unpacked(calculations: tuple[Any, ...]) -> Any:
    """They may come one by one, or as a list."""
    return calculations[0] if len(calculations) == 1 else calculations
