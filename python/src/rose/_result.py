"""The result of `localize`: its figures, its table, its orbitals and its viewer."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from functools import cached_property

from . import _orbitals
from ._call import OUTPUT, Call, Outcome
from ._figures import Figures
from ._notices import Notice, RoseError, warn, wrong_usage
from ._orbitals import Array, OrbitalSet
from ._record import inline
from ._sources import Source

_JSON = "localized.json"

# An empty list, which overrides a job file's.
_WRITE_NOTHING = "--write=,"

# Up to about 1000 basis functions, an object's complete orbitals add too little to the first run to wait for.
_SMALL_BYTES = 8_000_000

_READERS = {"pyscf": ("chk", _orbitals.from_checkpoint), "molden": ("molden", _orbitals.from_molden), "fchk": ("fchk", _orbitals.from_fchk)}


def _run(call: Call, formats: Iterable[str], *flags: str) -> Outcome:
    return call.run(f"--exchange={OUTPUT}", *(f"--exchange-format={name}" for name in ("json", *formats)), *flags)


class Result(Figures):
    """Prints as the command's table, and shows the viewer in a notebook.

    The orbitals of a file or a large object, and the viewer outside a notebook, cost a second run when they are first used.
    """

    def __init__(self, call: Call, molecule: Source) -> None:
        is_small = len(molecule.content or b"") <= _SMALL_BYTES
        self._formats = {*(molecule.formats if is_small else ()), *(["html"] if "ipykernel" in sys.modules else [])}
        outcome = _run(call, self._formats)
        super().__init__(json.loads(outcome.files[_JSON]), outcome.notices)
        self._call, self._molecule, self._table, self._files = call, molecule, outcome.text, outcome.files
        self.input_lines = outcome.input_lines
        outcome.warn()

    def __repr__(self) -> str:
        return self._table.rstrip()

    def _repr_html_(self) -> str:
        return inline(self._written("html")["localized.html"])

    @property
    def html(self) -> str:
        """The viewer, as a page that needs nothing else."""
        return self._written("html")["localized.html"].decode()

    @property
    def mo_coeff(self) -> Array:
        """A complete set with the localized orbitals, as columns over the input's basis functions; two sets if it is unrestricted."""
        return self._localized.coefficients

    @property
    def mo_occ(self) -> Array:
        """The occupations of `mo_coeff`. For a smeared or correlated density they are only the diagonal of `density_matrix`."""
        if self.data["density"] == "smeared":
            advice = "use `density_matrix`, D, and mo_coeff @ D @ mo_coeff.conj().T"
            warn(Notice("occupations_only_diagonal", f"mo_coeff and mo_occ alone do not give a smeared density; {advice}", advice))
        return self._localized.occupations

    @property
    def density_matrix(self) -> Array:
        """The density matrix between the orbitals of `mo_coeff`."""
        if self._localized.density is not None:
            return self._localized.density
        if self.data["density"] != "scf":
            raise _orbitals.unavailable("the package gives a fractional density's matrix only for objects and PySCF's checkpoints")
        return _orbitals.diagonal(self._localized.occupations)

    @property
    def mo_energy(self) -> Array:
        """The diagonal of the Fock matrix in `mo_coeff`; 0 where it is unknown."""
        return self._localized.energies

    @property
    def mo_active(self) -> Array:
        """With `avas`, a complete set like `mo_coeff` in the order inactive, active, virtual."""
        if "active" not in self.data["spins"][0]:
            raise wrong_usage("there is no active space; choose one with `avas`")
        return self._molecule.from_file(self._read("active").coefficients)

    @property
    def mo_intrinsic(self) -> Array:
        """The intrinsic orbitals alone, fragment by fragment, as columns like those of `mo_coeff`."""
        count = self.data["spins"][0]["intrinsic"] * (2 if self.data["input"]["kind"] == "kramers" else 1)
        return self._molecule.from_file(self._read("intrinsic").coefficients[..., :count])

    @property
    def rotation(self) -> Array:
        """U in C(localized) = C(input) U."""
        self._require_molecule()
        return _orbitals.from_npy(self._written("npy"), "rotation")

    @property
    def fock(self) -> Array:
        """The Fock matrix between the localized orbitals."""
        self._require_molecule()
        return _orbitals.from_npy(self._written("npy"), "fock")

    @cached_property
    def _localized(self) -> OrbitalSet:
        if self._molecule.orbitals is not None:
            return self._molecule.orbitals.rotated(self.rotation, self.fock)
        return self._read("localized")

    def _require_molecule(self) -> None:
        if self.data["input"].get("cell") is not None:
            advice = 'use `orbitals` for their names and weights, or write="cube" for their shapes'
            reason = "the calculation is periodic, and the orbitals' coefficients are for molecules only"
            raise RoseError(Notice("molecules_only", f"{reason}; {advice}", advice))

    def _read(self, stem: str) -> OrbitalSet:
        self._require_molecule()
        name = self.data["input"]["format"]
        if name not in _READERS:
            raise _orbitals.unavailable(f"the package reads orbitals back from {', '.join(_READERS)} files, not from {name}")
        extension, read = _READERS[name]
        return read(self._written(name)[f"{stem}.{extension}"])

    def _written(self, name: str) -> dict[str, bytes]:
        """The files so far, with those of this format."""
        if name not in self._formats:
            # Writing a restart file may have chosen one active space for both spins.
            is_shared = self.data["spins"][0].get("active", {}).get("from_natural_orbitals", False)
            call = self._call.without("--write", "--avas-sets") if is_shared else self._call.without("--write")
            files = _run(call, [name], _WRITE_NOTHING, *(["--avas-sets=one"] if is_shared else [])).files
            if json.loads(files[_JSON]) != json.loads(self._files[_JSON]):
                raise RoseError(Notice("input_changed", "the input has changed since this result was made; call localize again"))
            self._files.update(files)
            self._formats.add(name)
        return self._files
