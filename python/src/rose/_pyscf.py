"""A PySCF object as the checkpoint that PySCF would write of it."""

from __future__ import annotations

import io
import json
from typing import Any

import numpy as np

from ._notices import InputError, Notice, warn

# Two spins' densities that differ by less than this are one.
_UNPOLARIZED = 1e-8


def _is_a(value: Any, *names: str) -> bool:
    """Asks without importing PySCF."""
    return any(kind.__module__.startswith("pyscf.") and kind.__name__ in names for kind in type(value).__mro__)


def _has_active_space(value: Any) -> bool:
    return _is_a(value, "CASBase", "CASCI")


def is_calculation(value: Any) -> bool:
    return _is_a(value, "SCF") or _has_active_space(value)


def is_four_component(value: Any) -> bool:
    return _is_a(value, "DHF")


def symbols(calculation: Any) -> list[str]:
    return list(calculation.mol.elements)


def checkpoint(calculation: Any) -> bytes:
    import h5py  # PySCF needs it too

    name = type(calculation).__name__
    if calculation.mo_coeff is None or (_has_active_space(calculation) and calculation.ci is None):
        raise InputError(Notice("not_run", f"this {name} has no result yet; call its kernel() first", "call its kernel() first"))
    group, arrays = ("mcscf", _active_space(calculation)) if _has_active_space(calculation) else ("scf", _mean_field(calculation))
    if not np.all(calculation.converged):
        warn(Notice("input_not_converged", f"PySCF does not report this {name} as converged"))

    content = io.BytesIO()
    with h5py.File(content, "w") as file:
        file["mol"] = _molecule(calculation)
        for key, value in arrays.items():
            if value is not None:
                file[f"{group}/{key}"] = np.asarray(value)
    return content.getvalue()


def _molecule(calculation: Any) -> str:
    """An ROHF object's own counts of electrons overrule its molecule's spin."""
    text: str = calculation.mol.dumps()
    if not _is_a(calculation, "ROHF"):
        return text
    alpha, beta = calculation.nelec
    return json.dumps({**json.loads(text), "spin": int(alpha - beta)})


def _mean_field(mf: Any) -> dict[str, Any]:
    return {key: getattr(mf, key) for key in ("e_tot", "mo_coeff", "mo_occ", "mo_energy")}


def _active_space(mc: Any) -> dict[str, Any]:
    if np.ndim(mc.e_tot) > 0:
        advice = "choose one with state_specific_(), or average them with state_average_()"
        raise InputError(Notice("several_states", f"this {type(mc).__name__} has several states; {advice}", advice))
    count = np.shape(mc.mo_coeff)[-1]
    spin_arrays = {}
    if np.ndim(mc.ncore) == 0:
        density = mc.fcisolver.make_rdm1(mc.ci, mc.ncas, mc.nelecas)
        spin_arrays = _spin_of(mc)
        occupations = _occupations(2, mc.ncore, density, count)
    else:
        density = mc.fcisolver.make_rdm1s(mc.ci, mc.ncas, mc.nelecas)
        occupations = [_occupations(1, inactive, spin, count) for inactive, spin in zip(mc.ncore, density)]
    stored = {key: getattr(mc, key) for key in ("e_tot", "mo_coeff", "ncore", "ncas", "nelecas")}
    return {**stored, "mo_occ": occupations, "casdm1": density, **spin_arrays}


def _spin_of(mc: Any) -> dict[str, Any]:
    """The solver can have another spin than `nelecas` says, so the counts are taken from its densities."""
    try:
        alpha, beta = mc.fcisolver.make_rdm1s(mc.ci, mc.ncas, mc.nelecas)
    except (AttributeError, NotImplementedError):
        return {}
    counts = [np.trace(spin).real for spin in (alpha, beta)]
    is_polarized = abs(alpha - beta).max() > _UNPOLARIZED
    return {"nelecas": np.round(counts).astype(int), "casdm1_spin": alpha - beta if is_polarized else None}


def _occupations(full: int, inactive: int, density: Any, count: int) -> list[Any]:
    return [full] * inactive + list(np.diag(density).real) + [0] * (count - inactive - len(density))
