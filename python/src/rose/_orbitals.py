"""Sets of orbitals as PySCF has them, and how they come out of the files that the program writes."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._notices import Notice, RoseError

Array = NDArray[Any]


@dataclass(frozen=True)
class OrbitalSet:
    """Orbitals are columns. If each spin has its own, every array has a first axis of two. An unknown energy is 0."""

    coefficients: Array
    occupations: Array
    energies: Array
    density: Array | None = None  # between the orbitals, where the occupations are only its diagonal

    @staticmethod
    def of(spins: Sequence[OrbitalSet]) -> OrbitalSet:
        return OrbitalSet(*(per_spin([getattr(spin, name) for spin in spins]) for name in ("coefficients", "occupations", "energies")))

    def spins(self) -> list[OrbitalSet]:
        return [self] if self.occupations.ndim == 1 else list(map(OrbitalSet, self.coefficients, self.occupations, self.energies))

    def rotated(self, rotation: Array, fock: Array) -> OrbitalSet:
        occupations = np.einsum("...ij,...i->...j", rotation**2, self.occupations)
        whole = np.round(occupations)
        occupations = np.where(abs(occupations - whole) < 1e-9, whole, occupations)
        density = np.swapaxes(rotation, -2, -1) @ (self.occupations[..., None] * rotation)
        return OrbitalSet(self.coefficients @ rotation, occupations, np.nan_to_num(np.diagonal(fock, axis1=-2, axis2=-1)), density)


def diagonal(occupations: Array) -> Array:
    return occupations[..., None] * np.eye(occupations.shape[-1])


def per_spin(arrays: Sequence[Array]) -> Array:
    return arrays[0] if len(arrays) == 1 else np.stack(arrays)


def unavailable(reason: str) -> RoseError:
    advice = "use `write`, or `rotation`, which turns your own orbitals into the localized ones"
    return RoseError(Notice("no_coefficients", f"{reason}; {advice}", advice))


def from_npy(files: Mapping[str, bytes], stem: str) -> Array:
    names = [f"{stem}.npy"] if f"{stem}.npy" in files else [f"{stem}_alpha.npy", f"{stem}_beta.npy"]
    return per_spin([np.load(io.BytesIO(files[name])) for name in names])


def from_checkpoint(content: bytes) -> OrbitalSet:
    try:
        import h5py
    except ImportError:
        raise unavailable("the orbitals of a PySCF checkpoint are read with h5py, which is not installed") from None
    with h5py.File(io.BytesIO(content), "r") as file:
        group = file["scf"]
        occupations = group["mo_occ"][()]
        energies = group["mo_energy"][()] if "mo_energy" in group else 0 * occupations
        density = None
        if "mcscf/casdm1" in file:
            block, first = file["mcscf/casdm1"][()], np.ravel(file["mcscf/ncore"])[0]
            active = slice(first, first + block.shape[-1])
            density = diagonal(occupations).astype(block.dtype)
            density[..., active, active] = block
        return OrbitalSet(group["mo_coeff"][()], occupations, energies, density)


def from_molden(content: bytes) -> OrbitalSet:
    """Only for Rose's own files, in which each orbital has all four headers and every coefficient."""
    orbitals = re.findall(r"Ene=(.*)\n *Spin=(.*)\n *Occup=(.*)\n([-+.\deE\s]*)", content.decode())
    spins = []
    for spin in ("Alpha", "Beta"):
        if own := [orbital for orbital in orbitals if orbital[1].strip() == spin]:
            energies, _, occupations, rows = zip(*own)
            coefficients = np.array([numbered.split()[1::2] for numbered in rows], float).T
            spins.append(OrbitalSet(coefficients, np.array(occupations, float), np.array(energies, float)))
    return OrbitalSet.of(spins)


def from_fchk(content: bytes) -> OrbitalSet:
    """Only for Rose's own files, in which fractional occupations stand in the place of the energies."""
    text = content.decode(errors="replace")

    def record(label: str) -> Array:
        found = re.search(rf"^{label} +[IR] +(?:N= *\d+)?(.*\n(?:[ -].*\n)*)", text, re.MULTILINE | re.IGNORECASE)
        return np.array(found[1].split() if found else [], float)

    def orbitals(spin: str, electrons: Sequence[str]) -> OrbitalSet:
        energies, coefficients = record(f"{spin} Orbital Energies"), record(f"{spin} MO coefficients")
        if coefficients.size != energies.size * record("Number of basis functions")[0]:
            raise unavailable("the package reads only real orbitals back from an fchk file")
        coefficients = coefficients.reshape(energies.size, -1).T
        if "saveNO" in text.partition("\n")[0]:
            return OrbitalSet(coefficients, energies, 0 * energies)
        filled = [np.arange(energies.size) < record(f"Number of {name} electrons") for name in electrons]
        return OrbitalSet(coefficients, np.sum(filled, axis=0, dtype=float), energies)

    if record("Beta Orbital Energies").size:
        return OrbitalSet.of([orbitals("Alpha", ["alpha"]), orbitals("Beta", ["beta"])])
    return orbitals("Alpha", ["alpha", "beta"])
