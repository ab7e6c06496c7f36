"""A PySCF object as the checkpoint that PySCF would write of it."""

from __future__ import annotations

import io
import json
from collections.abc import Callable
from typing import Any

import numpy as np

from . import _densities
from ._notices import InputError, Notice, warn, wrong_usage
from ._orbitals import OrbitalSet

# Two spins' densities that differ by less than this are one.
_UNPOLARIZED = 1e-8


def _is_a(value: Any, *names: str) -> bool:
    """Asks without importing PySCF."""
    return any(kind.__module__.startswith("pyscf.") and kind.__name__ in names for kind in type(value).__mro__)


def _has_active_space(value: Any) -> bool:
    return _is_a(value, "CASBase", "CASCI")


def _is_correlated(value: Any) -> bool:
    """The base classes have other names in older versions."""
    return _is_a(value, "MP2Base", "MP2", "CCSDBase", "CCSD", "CISD")


def is_calculation(value: Any) -> bool:
    return _is_a(value, "SCF") or _has_active_space(value) or _is_correlated(value)


def is_molecule(value: Any) -> bool:
    return _is_a(value, "Mole", "Cell")


def is_periodic(value: Any) -> bool:
    """A cell that repeats in no direction holds a molecule."""
    system = value if is_molecule(value) else value.mol
    return _is_a(system, "Cell") and system.dimension > 0


def _k_points(value: Any) -> dict[str, Any]:
    """As a checkpoint has them: with symmetry, only the irreducible ones."""
    mf = getattr(value, "_scf", value)
    if _is_a(mf, "KSCF"):
        return {"kpts": getattr(mf.kpts, "kpts_ibz", mf.kpts)}
    return {"kpt": mf.kpt} if _is_a(mf, "SCF") and is_periodic(mf) else {}


def _require_gamma(value: Any, what: str) -> None:
    points = _k_points(value)
    if "kpts" in points or np.any(points.get("kpt", 0)):
        advice = "give the mean-field object alone"
        raise InputError(Notice("periodic", f"with k-points Rose analyses only an SCF's own bands, and not {what}; {advice}", advice))


def can_be_written(value: Any) -> bool:
    return not is_four_component(value) and not is_periodic(value)


def has_roots(value: Any) -> bool:
    return _has_active_space(value)


def is_four_component(value: Any) -> bool:
    return _is_a(value, "DHF")


def symbols(calculation: Any) -> list[str]:
    return list(calculation.mol.elements)


def checkpoint(calculation: Any, root: int | None = None) -> bytes:
    name = type(calculation).__name__
    if not _is_a(calculation, "SCF"):
        _require_gamma(calculation, f"a {name}")
    result = "t2" if hasattr(calculation, "t2") else "ci" if hasattr(calculation, "ci") else "mo_coeff"
    if calculation.mo_coeff is None or getattr(calculation, result) is None:
        raise InputError(Notice("not_run", f"this {name} has no result yet; call its kernel() first", "call its kernel() first"))
    if _has_active_space(calculation):
        group, arrays = "mcscf", _active_space(calculation, root)
    elif _is_correlated(calculation):
        group, arrays = "mcscf", _correlated(calculation)
    else:
        group, arrays = "scf", _mean_field(calculation)

    # MP2 and UCASCI say nothing of convergence.
    if not np.all(getattr(calculation, "converged", True)):
        warn(Notice("input_not_converged", f"PySCF does not report this {name} as converged"))
    return _file(_molecule(calculation), group, arrays)


def checkpoint_of_density(value: Any, density_matrix: Any) -> bytes:
    """The object gives only the molecule and the kind of functions. The density may be an ion's."""
    if is_four_component(value):
        raise wrong_usage("`density_matrix` cannot be a four-component one")
    _require_gamma(value, "a `density_matrix`")
    mol = value if is_molecule(value) else value.mol
    if is_molecule(value):
        overlap = mol.pbc_intor("int1e_ovlp") if is_periodic(mol) else mol.intor("int1e_ovlp")
    else:
        overlap = getattr(value, "_scf", value).get_ovlp()
    orbitals = _densities.of_matrix(density_matrix, overlap)
    charge = int(mol.atom_charges().sum()) - round(orbitals.occupations.sum())
    molecule = json.dumps({**json.loads(mol.dumps()), "charge": charge})
    return _file(molecule, "mcscf", {"mo_coeff": orbitals.coefficients, "mo_occ": orbitals.occupations})


def _file(molecule: str, group: str, arrays: dict[str, Any]) -> bytes:
    import h5py  # PySCF needs it too

    content = io.BytesIO()
    with h5py.File(content, "w") as file:
        file["mol"] = molecule
        for key, value in arrays.items():
            if value is not None:
                _store(file, f"{group}/{key}", value)
    return content.getvalue()


def _store(file: Any, name: str, value: Any) -> None:
    """K-points can have different numbers of bands. PySCF saves such a list as a group."""
    try:
        file[name] = value if isinstance(value, str) else np.asarray(value)
    except (TypeError, ValueError):
        if not isinstance(value, (list, tuple)):
            raise
        for number, item in enumerate(value):
            _store(file, f"{name}__from_list__/{number:06}", item)


def _molecule(calculation: Any) -> str:
    """An ROHF object's own counts of electrons overrule its molecule's spin."""
    text: str = calculation.mol.dumps()
    if not _is_a(calculation, "ROHF"):
        return text
    alpha, beta = calculation.nelec
    return json.dumps({**json.loads(text), "spin": int(alpha - beta)})


def _mean_field(mf: Any) -> dict[str, Any]:
    return {key: getattr(mf, key) for key in ("e_tot", "mo_coeff", "mo_occ", "mo_energy")} | _k_points(mf)


def _correlated(calculation: Any) -> dict[str, Any]:
    """The natural orbitals of the unrelaxed density, for which coupled cluster first solves its lambda equations."""
    if np.ndim(calculation.e_tot) > 0:
        raise _several_states(calculation, "give one's density as `density_matrix`")
    orbitals, density = np.asarray(calculation.mo_coeff), np.asarray(calculation.make_rdm1())
    spins = zip(orbitals, density) if density.ndim == 3 else [(orbitals, density)]
    natural = OrbitalSet.of([_densities.natural(*spin) for spin in spins])
    method = "MP2" if _is_a(calculation, "MP2Base", "MP2") else "CISD" if _is_a(calculation, "CISD") else "coupled-cluster"
    arrays = {"e_tot": calculation.e_tot, "mo_coeff": natural.coefficients, "mo_occ": natural.occupations, "method": method}
    is_singlet = density.ndim == 2 and len(orbitals) == calculation.mol.nao
    return {**arrays, "nelecas": calculation.mol.nelec if is_singlet else None}


def _several_states(calculation: Any, advice: str) -> InputError:
    return InputError(Notice("several_states", f"this {type(calculation).__name__} has several states; {advice}", advice))


def _active_space(mc: Any, root: int | None) -> dict[str, Any]:
    energy, densities = _state(mc, root)
    count = np.shape(mc.mo_coeff)[-1]
    stored = {"e_tot": energy, **{key: getattr(mc, key) for key in ("mo_coeff", "ncore", "ncas", "nelecas")}}
    if np.ndim(mc.ncore) > 0:
        spins = densities("rdm1s")
        return {**stored, "mo_occ": [_occupations(1, inactive, spin, count) for inactive, spin in zip(mc.ncore, spins)], "casdm1": spins}
    total = densities("rdm1")
    return {**stored, "mo_occ": _occupations(2, mc.ncore, total, count), "casdm1": total, **_spin_of(densities)}


def _state(mc: Any, root: int | None) -> tuple[float, Callable[[str], Any]]:
    """The energy of a root or of the average, and what gives its "rdm1" or "rdm1s" between the active orbitals."""
    is_average = hasattr(mc.fcisolver, "states_make_rdm1")
    energies = np.atleast_1d(mc.e_states if is_average else mc.e_tot)
    if root is None and np.ndim(mc.e_tot) > 0:
        raise _several_states(mc, "choose one with `root`, counted from 1")
    if root is not None and not 1 <= root <= len(energies):
        text = f"root {root} was asked for, but this {type(mc).__name__} has {len(energies)}; count them from 1"
        raise InputError(Notice("root_missing", text, "count them from 1"))

    def densities(kind: str) -> Any:
        if root is not None and is_average:
            states = np.asarray(getattr(mc.fcisolver, f"states_make_{kind}")(mc.ci, mc.ncas, mc.nelecas))
            return states[..., root - 1, :, :]
        vector = mc.ci[root - 1] if root is not None and len(energies) > 1 else mc.ci
        return getattr(mc.fcisolver, f"make_{kind}")(vector, mc.ncas, mc.nelecas)
    return mc.e_tot if root is None else energies[root - 1], densities


def _spin_of(densities: Callable[[str], Any]) -> dict[str, Any]:
    """The solver can have another spin than `nelecas` says, so the counts are taken from its densities."""
    try:
        alpha, beta = densities("rdm1s")
    except (AttributeError, NotImplementedError):
        return {}
    counts = [np.trace(spin).real for spin in (alpha, beta)]
    is_polarized = abs(alpha - beta).max() > _UNPOLARIZED
    return {"nelecas": np.round(counts).astype(int), "casdm1_spin": alpha - beta if is_polarized else None}


def _occupations(full: int, inactive: int, density: Any, count: int) -> list[Any]:
    return [full] * inactive + list(np.diag(density).real) + [0] * (count - inactive - len(density))
