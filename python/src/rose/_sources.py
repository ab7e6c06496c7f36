"""What the caller gives, as a file that the program can read."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _psi4, _pyscf
from ._call import SCRATCH, Call
from ._notices import wrong_usage
from ._options import Option, flags, text
from ._orbitals import Array, OrbitalSet


@dataclass(frozen=True)
class Source:
    """A path. For an object also the file's `content`, and the formats that give its orbitals back."""

    path: str
    content: bytes | None = None
    formats: tuple[str, ...] = ()
    orbitals: OrbitalSet | None = None
    from_file: Callable[[Array], Array] = np.asarray  # turns the written coefficients into the object's own


def is_path(value: Any) -> bool:
    return isinstance(value, (str, bytes, os.PathLike))


def molecule_of(value: Any, density_matrix: Any, options: dict[str, Option]) -> Source:
    """Takes `root` out of the options if the object holds the states, since its file will have only the chosen one."""
    root = options.pop("root", None) if _pyscf.has_roots(value) and density_matrix is None else None
    if root is not None and not isinstance(root, (int, np.integer)):
        raise wrong_usage(f"`root` is a whole number, not {root!r}")
    return source_of(value, "molecule", density_matrix, None if root is None else int(root))


def source_of(value: Any, stem: str, density_matrix: Any = None, root: int | None = None) -> Source:
    if is_path(value):
        if density_matrix is not None:
            raise wrong_usage("`density_matrix` goes with a PySCF or Psi4 object, whose basis it is in")
        path = os.fsdecode(value)
        if SCRATCH in path:
            raise wrong_usage(f"{path!r} is no path")
        return Source(path)
    if density_matrix is not None and (_pyscf.is_calculation(value) or _pyscf.is_molecule(value)):
        return Source(f"{SCRATCH}/{stem}.chk", _pyscf.checkpoint_of_density(value, density_matrix), _formats_of(value))
    if _pyscf.is_calculation(value):
        return Source(f"{SCRATCH}/{stem}.chk", _pyscf.checkpoint(value, root), _formats_of(value))
    if _psi4.is_wavefunction(value):
        content, orbitals, from_file = _psi4.export(value, density_matrix)
        return Source(f"{SCRATCH}/{stem}.molden", content, ("npy",), orbitals, from_file)
    raise TypeError(f"expected a path, a PySCF calculation or a Psi4 wave function, not {type(value).__name__}")


def _formats_of(calculation: Any) -> tuple[str, ...]:
    return ("pyscf",) if _pyscf.can_be_written(calculation) else ()


def molecules_of(values: Any) -> list[Source]:
    molecules = [source_of(value, f"calculation{number}") for number, value in enumerate(_several(values), 1)]
    if not molecules:
        raise wrong_usage("no calculation was given")
    return molecules


def _several(values: Any) -> Iterable[Any]:
    return values if isinstance(values, Iterable) and not is_path(values) else [values]


def _reference(value: Any, number: int) -> Source:
    """The program takes a file's name up to the first dot for the fragment's, or for a free atom's element."""
    symbols = _pyscf.symbols(value) if _pyscf.is_calculation(value) else _psi4.symbols(value) if _psi4.is_wavefunction(value) else []
    return source_of(value, f"{symbols[0]}.{number}" if len(symbols) == 1 else f"frag{number}")


def call_of(command: str, molecules: list[Source], fragments: Any, options: Mapping[str, Option]) -> Call:
    arguments = flags(command, options)
    if _needs_job_file(fragments):
        if command != "localize":
            raise wrong_usage(f"`fragments` of {command} is a plain list; names and entries are for localize and job files")
        job, references = _job_file(molecules[0], fragments)
        return Call(command, arguments, [job.path], _contents([job, *molecules, *references]))
    references = [] if fragments is None else [_reference(value, number) for number, value in enumerate(_several(fragments), 1)]
    arguments += [f"--fragment={reference.path}" for reference in references]
    return Call(command, arguments, [molecule.path for molecule in molecules], _contents([*molecules, *references]))


def _contents(sources: list[Source]) -> dict[str, bytes]:
    return {source.path: source.content for source in sources if source.content is not None}


def _needs_job_file(fragments: Any) -> bool:
    """Flags can name the fragments' files, but nothing else about them."""
    return isinstance(fragments, Mapping) or (isinstance(fragments, (list, tuple)) and any(isinstance(f, Mapping) for f in fragments))


def _job_file(molecule: Source, fragments: Any) -> tuple[Source, list[Source]]:
    if molecule.content is None and (not os.path.isfile(molecule.path) or molecule.path.lower().endswith((".yaml", ".yml"))):
        raise wrong_usage(f"named fragments go with the molecule's own orbital file, which {molecule.path} is not")
    named = fragments.items() if isinstance(fragments, Mapping) else [(None, fragment) for fragment in fragments]
    entries, references = [], []
    for number, (name, fragment) in enumerate(named, 1):
        keys = {"name": name, **fragment} if isinstance(fragment, Mapping) else {"name": name, "file": fragment}
        if "file" not in keys:
            raise wrong_usage(f"fragment {name or number} has no 'file'")
        references.append(_reference(keys.pop("file"), number))
        entries.append({"file": _in_job_file(references[-1]), **{key: text(value) for key, value in keys.items() if value is not None}})

    # JSON is YAML. A job file would write beside itself, and that is the temporary directory.
    job = {"molecule": _in_job_file(molecule), "fragments": entries, "out": os.getcwd()}
    return Source(f"{SCRATCH}/fragments.yaml", json.dumps(job, ensure_ascii=False).encode()), references


def _in_job_file(source: Source) -> str:
    return os.path.join(os.getcwd(), source.path) if source.content is None else os.path.basename(source.path)
