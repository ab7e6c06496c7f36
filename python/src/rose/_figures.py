"""The numbers of one analysis, as arrays."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ._notices import Notice, wrong_usage
from ._record import Floats, Record, column, frame

if TYPE_CHECKING:
    import pandas


def _site(names: list[str], share: dict[str, Any]) -> str:
    """A fragment's name, followed in a crystal by its cell unless that is the file's own: B1(0,1,0)."""
    cell = share.get("cell") or ()
    name: str = names[share["fragment"] - 1]
    return f"{name}({','.join(map(str, cell))})" if any(cell) else name


class Orbital(Record):
    """A localized orbital. Its other keys in the JSON, such as `atoms` and `centre`, are attributes too."""

    number: int
    label: str
    type: str
    space: str
    spin: str
    occupation: float
    energy: float | None

    def __init__(self, data: dict[str, Any], names: list[str]) -> None:
        super().__init__(data)
        self.weights: dict[str, float] = {_site(names, share): share["weight"] for share in data["weights"]}

    def __repr__(self) -> str:
        shares = ", ".join(f"{name} {100 * weight:.1f} %" for name, weight in self.weights.items() if weight >= 0.01)
        return f"<Orbital {self.number}{'' if self.spin == 'both' else ' ' + self.spin}, {self.label}: {shares}>"


class Figures(Record):
    """Arrays run over the fragments, which by default are the atoms, or over the `orbitals`. What is unknown is NaN."""

    def __init__(self, data: dict[str, Any], notices: list[Notice]) -> None:
        super().__init__(data)
        self.notices = notices

    def __repr__(self) -> str:
        return " ".join(f"{name}={charge:+.4f}" for name, charge in zip(self.names, self.charges))

    @property
    def names(self) -> list[str]:
        """The fragments' names, such as O1."""
        return [fragment["name"] for fragment in self.data["fragments"]]

    @property
    def charges(self) -> Floats:
        return column(self.data["fragments"], "charge")

    @property
    def spins(self) -> Floats:
        """Alpha less beta electrons."""
        return column(self.data["fragments"], "spin")

    @property
    def mulliken_charges(self) -> Floats:
        return column(self.data["fragments"], "mulliken_charge")

    @property
    def oxidation_states(self) -> Floats:
        return column(self.data["fragments"], "oxidation_state")

    @property
    def bond_orders(self) -> Floats:
        """A symmetric matrix over the fragments; orders below 0.01 are 0. In a crystal each is the sum over all cells."""
        return self._by_pair("order")

    @property
    def bond_energies(self) -> Floats:
        """The integrated Hamilton populations of the same pairs, negative if bonding."""
        return self._by_pair("energy")

    @cached_property
    def orbitals(self) -> list[Orbital]:
        """The occupied and valence virtual orbitals, which `number` places in `mo_coeff`."""
        names = self.names
        return [
            Orbital({"space": space["name"], "spin": space["spin"], "occupation": space["occupation"], **orbital}, names)
            for space in self.data.get("restricted_spaces") or self.data["spaces"] for orbital in space["orbitals"]
        ]

    @property
    def labels(self) -> list[str]:
        return [orbital.label for orbital in self.orbitals]

    @property
    def energies(self) -> Floats:
        """The orbitals' diagonal elements of the Fock matrix."""
        return column((orbital.data for orbital in self.orbitals), "energy")

    @property
    def occupations(self) -> Floats:
        return column((orbital.data for orbital in self.orbitals), "occupation")

    @property
    def weights(self) -> Floats:
        """A row for each orbital, with its share on each fragment; in a crystal, on all the fragment's copies together."""
        weights = np.zeros((len(self.orbitals), len(self.names)))
        for row, orbital in zip(weights, self.orbitals):
            for share in orbital.data["weights"]:
                row[share["fragment"] - 1] += share["weight"]
        return weights

    @property
    def converged(self) -> bool:
        """Whether the localization did. The charges do not depend on it."""
        return all(space["converged"] for space in [*self.data["spaces"], *self.data.get("restricted_spaces", [])])

    def to_pandas(self, table: str = "fragments") -> pandas.DataFrame:
        """The `fragments`, the `orbitals`, or any other list in the JSON, such as `parts` or `lewis.interactions`."""
        if table == "fragments":
            return frame(self.data["fragments"], index="name")
        if table == "orbitals":
            return frame([{**orbital.data, "weights": orbital.weights} for orbital in self.orbitals])
        rows: Any = self.data
        for key in table.split("."):
            rows = rows.get(key) if isinstance(rows, dict) else None
        if not isinstance(rows, list):
            raise wrong_usage(f"this result has no table '{table}'")
        return frame(rows)

    def _by_pair(self, key: str) -> Floats:
        matrix = np.zeros((len(self.names),) * 2)
        bonds = self.data["bond_orders"]
        for bond, value in zip(bonds, column(bonds, key)):
            first, second = bond["fragments"]
            matrix[first - 1, second - 1] += value
            matrix[second - 1, first - 1] += value
        return matrix
