"""Compiles the program into the package. All else is in pyproject.toml.

ROSE_RUNTIME names the system that the wheel is for, such as win-x64; by default it is this one.
"""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist
from setuptools.errors import SetupError

REPOSITORY = Path(__file__).resolve().parent.parent

# The native program is linked statically, so any C library serves it. The others are the least that the .NET runtime asks for.
WHEEL_PLATFORMS = {
    "linux-x64": "manylinux2014_x86_64",
    "linux-arm64": "manylinux_2_27_aarch64",
    "win-x64": "win_amd64",
    "osx-arm64": "macosx_12_0_arm64",
    "osx-x64": "macosx_12_0_x86_64",
}


def version() -> str:
    properties = REPOSITORY / "Directory.Build.props"
    if not properties.exists():
        raise SetupError("rose-orbitals is built from a whole clone of Rose, not from its python directory alone")
    return ElementTree.parse(properties).findtext(".//Version", "")


def this_runtime() -> str:
    system = {"win32": "win", "darwin": "osx"}.get(sys.platform, sys.platform)
    machine = platform.machine().lower()
    processor = {"x86_64": "x64", "amd64": "x64", "aarch64": "arm64"}.get(machine, machine)
    return f"{system}-{processor}"


def runtime() -> str:
    name = os.environ.get("ROSE_RUNTIME") or this_runtime()
    if name not in WHEEL_PLATFORMS:
        raise SetupError(f"there is no wheel for {name}; set ROSE_RUNTIME to one of {', '.join(WHEEL_PLATFORMS)}")
    return name


def compile_program(target: Path) -> None:
    if shutil.which("dotnet") is None:
        raise SetupError("building rose-orbitals needs the .NET 10 SDK on the PATH; a wheel that was built elsewhere does not")
    if runtime() != "linux-x64":
        build = ["src/Rose.Cli", "-r", runtime(), "--self-contained"]
    elif this_runtime() == "linux-x64":
        build = ["src/Rose.Native"]
    else:
        raise SetupError("the native program for linux-x64 can be built only on that system")
    shutil.rmtree(target, ignore_errors=True)
    # A build node that stayed alive would hold pip's pipes open.
    command = ["dotnet", "publish", *build, "-c", "Release", "-o", str(target), "-p:RunAnalyzers=false", "-nodeReuse:false"]
    if subprocess.run(command, cwd=REPOSITORY).returncode != 0:
        raise SetupError("the program did not compile; see the errors above, and docs/install.md for what it needs")


class BuildWithProgram(build_py):
    def run(self) -> None:
        super().run()
        package = Path("src" if self.editable_mode else self.build_lib).resolve() / "rose"
        compile_program(package / "bin")
        shutil.copy(REPOSITORY / "LICENSE", package / "bin")


class NoSourceDistribution(sdist):
    def run(self) -> None:
        raise SetupError("rose-orbitals has no source distribution, since it is built from a whole clone; make a wheel instead")


setup(
    version=version(),
    cmdclass={"build_py": BuildWithProgram, "sdist": NoSourceDistribution},
    options={"bdist_wheel": {"plat_name": WHEEL_PLATFORMS[runtime()]}},
)
