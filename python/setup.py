"""Compiles the native program into the package. All else is in pyproject.toml."""

import platform
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.errors import SetupError

REPOSITORY = Path(__file__).resolve().parent.parent


def version() -> str:
    properties = REPOSITORY / "Directory.Build.props"
    if not properties.exists():
        raise SetupError("rose-orbitals is built from a whole clone of Rose, not from its python directory alone")
    return ElementTree.parse(properties).findtext(".//Version", "")


def compile_program(target: Path) -> None:
    if sys.platform != "linux":
        raise SetupError("the native program is for Linux; elsewhere use Rose's .NET tool")
    if shutil.which("dotnet") is None:
        raise SetupError("building rose-orbitals needs the .NET 10 SDK on the PATH; a wheel that was built elsewhere does not")
    shutil.rmtree(target, ignore_errors=True)
    project = REPOSITORY / "src" / "Rose.Native"
    command = ["dotnet", "publish", str(project), "-c", "Release", "-o", str(target), "-p:RunAnalyzers=false", "--disable-build-servers"]
    if subprocess.run(command, cwd=REPOSITORY).returncode != 0:
        raise SetupError("the native program did not compile; see the errors above, and docs/install.md for what it needs")


class BuildWithProgram(build_py):
    def run(self) -> None:
        super().run()
        package = Path("src" if self.editable_mode else self.build_lib).resolve() / "rose"
        compile_program(package / "bin")
        shutil.copy(REPOSITORY / "LICENSE", package / "bin")


# The program is linked statically, so it serves any Python and any C library.
setup(
    version=version(),
    cmdclass={"build_py": BuildWithProgram},
    options={"bdist_wheel": {"plat_name": f"manylinux2014_{platform.machine()}"}},
)
