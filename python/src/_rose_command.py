"""The `rose` command. It stands outside the package, because importing NumPy takes longer than most runs."""

import os
import sys


def program() -> str:
    name = "rose.exe" if sys.platform == "win32" else "rose"
    return os.path.join(os.path.dirname(os.path.abspath(__file__)), "rose", "bin", name)


def main() -> None:
    command = [program(), *sys.argv[1:]]
    if sys.platform != "win32":
        os.execv(command[0], command)

    # On Windows, exec would neither wait for the program nor quote its arguments.
    import subprocess
    sys.exit(subprocess.call(command))
