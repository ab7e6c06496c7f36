"""Writes two inputs for CP2K: 64 waters in a box, and the same molecules alone. Usage: waters.py DIRECTORY

The molecules are shaken cubic ice at the liquid's density. The SCF is coarse, since only Rose's time is measured.
"""
import itertools
import random
import sys
from pathlib import Path

EDGE, BOND, SHAKE = 6.21, 0.97, 0.12  # ångström
CORNERS = [(0, 0, 0), (0, 0.5, 0.5), (0.5, 0, 0.5), (0.5, 0.5, 0)]
SUBLATTICES = {0: [(1, 1, 1), (-1, -1, 1)], 0.25: [(-1, 1, 1), (1, -1, 1)]}  # the shift of each, and where its hydrogens point

INPUT = """&GLOBAL
  PROJECT run
&END GLOBAL
&FORCE_EVAL
  &DFT
    BASIS_SET_FILE_NAME BASIS_MOLOPT
    POTENTIAL_FILE_NAME GTH_POTENTIALS
    &MGRID
      CUTOFF 120
      REL_CUTOFF 20
    &END MGRID
    &SCF
      EPS_SCF 1E-3
      &OT
        MINIMIZER DIIS
        PRECONDITIONER FULL_SINGLE_INVERSE
      &END OT
    &END SCF
    &XC
      &XC_FUNCTIONAL PADE
      &END XC_FUNCTIONAL
    &END XC
    &PRINT
      &MO_MOLDEN
        NDIGITS 9
      &END MO_MOLDEN
    &END PRINT
  &END DFT
  &SUBSYS
    &CELL
      ABC {length} {length} {length}
      PERIODIC {periodic}
    &END CELL
    &COORD
{atoms}
    &END COORD
    &KIND O
      BASIS_SET DZVP-MOLOPT-SR-GTH
      POTENTIAL GTH-PADE-q6
    &END KIND
    &KIND H
      BASIS_SET DZVP-MOLOPT-SR-GTH
      POTENTIAL GTH-PADE-q1
    &END KIND
  &END SUBSYS
&END FORCE_EVAL
"""


def atoms() -> str:
    chance = random.Random(1)
    lines = []
    for cell, corner, (shift, bonds) in itertools.product(itertools.product((0, 1), repeat=3), CORNERS, SUBLATTICES.items()):
        oxygen = [3 + EDGE * (whole + part + shift) + chance.gauss(0, SHAKE) for whole, part in zip(cell, corner)]
        hydrogens = [[x + BOND * step / 3 ** 0.5 + chance.gauss(0, SHAKE / 4) for x, step in zip(oxygen, bond)] for bond in bonds]
        for element, position in zip("OHH", [oxygen, *hydrogens]):
            lines.append(f"      {element} " + " ".join(f"{x:.6f}" for x in position))
    return "\n".join(lines)


for name, length, periodic in (("box", 2 * EDGE, "XYZ"), ("alone", 18, "NONE")):
    folder = Path(sys.argv[1]) / name
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "run.inp").write_text(INPUT.format(length=length, periodic=periodic, atoms=atoms()))
