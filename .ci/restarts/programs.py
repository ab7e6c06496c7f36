"""How to make each program write a template, and how to read the first energy of its restart."""

import os
import re
import subprocess
from dataclasses import dataclass

# Open MPI would look for ssh and for a network, and refuses root.
ENVIRONMENT = {
    "PATH": "/usr/bin:/bin",
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "OMPI_MCA_ess_singleton_isolated": "1",
    "OMPI_MCA_plm": "isolated",
    "OMPI_MCA_btl": "self",
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
}


@dataclass(frozen=True)
class Molecule:
    """Atoms as lines of a symbol and three coordinates in ångström, and a basis for each element."""

    atoms: tuple[str, ...]
    bases: tuple[tuple[str, str], ...]
    cartesian: bool = False
    symmetric: bool = False


def run(folder, command, name, text):
    (folder / name).write_text(text)
    scratch = folder / f"{name}.scratch"
    scratch.mkdir()
    places = {key: str(scratch) for key in ("HOME", "TMPDIR", "MOLCAS_WORKDIR", "PSI_SCRATCH")}
    done = subprocess.run([*command, name], cwd=folder, env={**os.environ, **ENVIRONMENT, **places}, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr
    return done.stdout


def first(pattern, output):
    found = re.search(pattern, output, re.DOTALL)
    assert found, output[-3000:]
    return float(found[1])


class OpenMolcas:
    name, extension = "openmolcas", "Orb"

    def template(self, folder, molecule):
        run(folder, ["pymolcas"], "template.input", self._setup(molecule))
        return folder / "template.guessorb.h5"

    def restart(self, folder, molecule, lines):
        return run(folder, ["pymolcas"], "restart.input", self._setup(molecule) + "\n".join([*lines, ""]))

    def first_energy(self, output):
        return first(r"Iter +Tot\..*?\n +1 +(-\d+\.\d{9})", output)

    def _setup(self, molecule):
        bases = dict(molecule.bases)
        if not molecule.cartesian:
            names = ",".join(f"{symbol}.{basis}" for symbol, basis in molecule.bases)
            geometry = ["coord", str(len(molecule.atoms)), "angstrom", *molecule.atoms]
            return "\n".join(["&GATEWAY", *geometry, f"basis={names}", f"group={'full' if molecule.symmetric else 'C1'}", "&SEWARD", ""])
        lines = ["&GATEWAY"]
        for number, (symbol, position) in enumerate((atom.split(None, 1) for atom in molecule.atoms), 1):
            lines += ["basis set", f"{symbol}.{bases[symbol]}", f"{symbol}{number} {position} angstrom", "cartesian all", "end of basis"]
        return "\n".join([*lines, "&SEWARD", ""])


class NWChem:
    name, extension = "nwchem", "movecs"

    def template(self, folder, molecule):
        export = "property\nmoldenfile\nmolden_norm janpa\nend\ntask scf property\n"
        run(folder, ["nwchem"], "template.nw", "start template\n" + self._setup(molecule) + export)
        return folder / "template.molden"

    def restart(self, folder, molecule, lines):
        return run(folder, ["nwchem"], "restart.nw", "start restart\n" + self._setup(molecule) + "\n".join([*lines, ""]))

    def first_energy(self, output):
        return first(r"iter +energy +gnorm.*?\n +1 +(-\d+\.\d+)", output)

    def _setup(self, molecule):
        """NWChem turns the molecule once more, as it does by default."""
        bases = [f"{symbol} library {basis}" for symbol, basis in molecule.bases]
        kind = "cartesian" if molecule.cartesian else "spherical"
        return "\n".join(["geometry noautoz", *molecule.atoms, "end", f"basis {kind}", *bases, "end", ""])


class Psi4:
    name, extension = "psi4", "npy"

    def template(self, folder, molecule, kind="fchk"):
        export = f"e, wfn = energy('scf', return_wfn=True)\n{kind}(wfn, 'template.{kind}')\n"
        run(folder, ["psi4", "-o", "stdout"], "template.dat", self._setup(molecule, "0 1") + export)
        return folder / f"template.{kind}"

    def restart(self, folder, molecule, lines):
        state = re.search(r"`(-?\d+ \d+)`", lines[0])[1]
        return run(folder, ["psi4", "-o", "stdout"], "restart.dat", self._setup(molecule, state) + "\n".join([*lines, ""]))

    def first_energy(self, output):
        return first(r"@\w+ iter +\d+: +(-\d+\.\d+)", output)

    def _setup(self, molecule, state):
        bases = [f"assign {symbol} {basis}" for symbol, basis in molecule.bases]
        settings = ["set scf_type pk", "set df_scf_guess false", f"set puream {not molecule.cartesian}"]
        return "\n".join(["molecule {", state, *molecule.atoms, "symmetry c1", "}", "basis mixed {", *bases, "}", *settings, ""])
