"""A Psi4 wave function as a Molden file. Psi4's own writers round, and differ between its versions in what they get wrong."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ._densities import natural, of_matrix
from ._notices import InputError, Notice
from ._orbitals import Array, OrbitalSet

_LETTERS = "spdfghik"

_CARTESIAN = {
    2: "xx yy zz xy xz yz",
    3: "xxx yyy zzz xyy xxy xxz xzz yzz yyz xyz",
    4: "xxxx yyyy zzzz xxxy xxxz xyyy yyyz xzzz yzzz xxyy xxzz yyzz xxyz xyyz xyzz",
}

# A density that differs from the determinant's by more than this, in the basis of the orbitals, is a correlated one.
_SAME_DENSITY = 1e-6


def is_wavefunction(value: Any) -> bool:
    """Asks without importing Psi4."""
    return any(kind.__module__.startswith("psi4") and kind.__name__ == "Wavefunction" for kind in type(value).__mro__)


def symbols(wavefunction: Any) -> list[str]:
    molecule = wavefunction.molecule()
    return [molecule.symbol(atom).capitalize() for atom in range(molecule.natom())]


def export(wavefunction: Any, density_matrix: Any = None) -> tuple[bytes, OrbitalSet, Callable[[Array], Array]]:
    """The file, the orbitals in it over Psi4's own atomic orbitals, and the way back to those from any Molden coefficients."""
    import psi4

    if density_matrix is None and not _has_orbitals(wavefunction):
        advice = "take one from a single calculation, as extrapolations and finite differences return none"
        raise InputError(Notice("not_run", f"this wave function has no orbitals; {advice}", advice))
    basis = wavefunction.basisset()
    overlap = np.array(psi4.core.MintsHelper(basis).ao_overlap())
    orbitals = _orbitals(wavefunction, overlap) if density_matrix is None else of_matrix(density_matrix, overlap)
    multiplicity = _multiplicity(wavefunction) if density_matrix is None else []
    shells = [basis.shell(number) for number in range(basis.nshell())]
    rows = [shell.function_index + place for shell in shells for place in _order(shell.am, shell.is_pure())]
    norms = np.sqrt(np.diag(overlap))[:, None]
    lines = ["[Molden Format]", *_atoms(basis.molecule()), *multiplicity, *_shells(basis)]
    lines += _coefficients(orbitals, rows, norms)
    return "\n".join([*lines, ""]).encode(), orbitals, lambda molden: np.asarray(molden[..., np.argsort(rows), :] / norms)


def _has_orbitals(wavefunction: Any) -> bool:
    try:
        coefficients = wavefunction.Ca() if wavefunction.nmo() > 0 else None
    except RuntimeError:
        return False
    return coefficients is not None and any(np.any(block) for block in coefficients.nph)


def _multiplicity(wavefunction: Any) -> Iterator[str]:
    """One set of orbitals has no spin only if the two spins have one density."""
    excess = abs(wavefunction.nalpha() - wavefunction.nbeta())
    blocks = zip(wavefunction.Da().nph, wavefunction.Db().nph)
    if excess > 0 or all(np.allclose(alpha, beta, atol=_SAME_DENSITY) for alpha, beta in blocks):
        yield f"[Multiplicity] {excess + 1}"


def _orbitals(wavefunction: Any, overlap: Array) -> OrbitalSet:
    alpha, alpha_density = _spin(wavefunction, "a", overlap)
    beta, beta_density = _spin(wavefunction, "b", overlap)
    spins = [(alpha, alpha_density), (beta, beta_density)]
    is_determinant = all(abs(density - np.diag(spin.occupations)).max() < _SAME_DENSITY for spin, density in spins)
    if not wavefunction.same_a_b_orbs():
        return OrbitalSet.of([spin if is_determinant else natural(spin.coefficients, density) for spin, density in spins])

    # With symmetry, the two spins may list the same orbitals in different orders.
    shared = alpha.coefficients.T @ overlap @ beta.coefficients
    total = alpha_density + shared @ beta_density @ shared.T
    if is_determinant:
        return OrbitalSet(alpha.coefficients, np.round(np.diag(total)), alpha.energies)
    return natural(alpha.coefficients, total)


def _spin(wavefunction: Any, spin: str, overlap: Array) -> tuple[OrbitalSet, Array]:
    """One spin's orbitals, occupied ones first and then by energy, and the density between them."""
    to_ao = wavefunction.aotoso().nph
    blocks = getattr(wavefunction, f"C{spin}")().nph
    filled = (wavefunction.nalphapi() if spin == "a" else wavefunction.nbetapi()).to_tuple()
    coefficients = np.hstack([salcs @ block for salcs, block in zip(to_ao, blocks) if block.size])
    occupations = np.concatenate([np.arange(block.shape[1]) < count for block, count in zip(blocks, filled) if block.size]).astype(float)
    energies = np.concatenate(getattr(wavefunction, f"epsilon_{spin}")().nph)

    order = np.lexsort((energies, -occupations))
    orbitals = OrbitalSet(coefficients[:, order], occupations[order], energies[order])
    density = sum(salcs @ block @ salcs.T for salcs, block in zip(to_ao, getattr(wavefunction, f"D{spin}")().nph) if block.size)
    dual = overlap @ orbitals.coefficients
    return orbitals, dual.T @ density @ dual


def _atoms(molecule: Any) -> Iterator[str]:
    """A nuclear charge below the element's declares a pseudopotential, and 0 a ghost."""
    yield "[Atoms] AU"
    for atom in range(molecule.natom()):
        position = f"{molecule.x(atom)!r} {molecule.y(atom)!r} {molecule.z(atom)!r}"
        yield f"{molecule.symbol(atom).capitalize()} {atom + 1} {molecule.Z(atom):g} {position}"


def _shells(basis: Any) -> Iterator[str]:
    yield "[GTO]"
    for atom in range(basis.molecule().natom()):
        yield f"{atom + 1} 0"
        for number in range(basis.nshell_on_center(atom)):
            shell = basis.shell(atom, number)
            yield f"{_LETTERS[shell.am]} {shell.nprimitive} 1.00"
            yield from (f"{shell.exp(k)!r} {shell.original_coef(k)!r}" for k in range(shell.nprimitive))
        yield ""
    if basis.has_puream():
        yield from ("[5D]", "[7F]", "[9G]")


def _order(momentum: int, is_pure: bool) -> list[int]:
    """Where Psi4 has each of Molden's functions in a shell. Its pure p functions are z, x, y, and its Cartesian ones alphabetical."""
    if is_pure:
        return [1, 2, 0] if momentum == 1 else list(range(2 * momentum + 1))
    if momentum < 2:
        return list(range(2 * momentum + 1))
    if momentum not in _CARTESIAN:
        raise InputError(Notice("unusable_input", "Cartesian functions beyond g cannot be taken from Psi4; set puream true"))
    names = _CARTESIAN[momentum].split()
    return [sorted(names).index(name) for name in names]


def _coefficients(orbitals: OrbitalSet, rows: list[int], norms: Array) -> Iterator[str]:
    layout = "\n".join(f"{number} %.16e" for number in range(1, len(rows) + 1))
    yield "[MO]"
    for name, spin in zip(("Alpha", "Beta"), orbitals.spins()):
        columns = (norms * spin.coefficients)[rows].T
        for energy, occupation, column in zip(spin.energies, spin.occupations, columns):
            yield f"Ene= {energy:.16e}\nSpin= {name}\nOccup= {occupation:.16e}"
            yield layout % tuple(column)
