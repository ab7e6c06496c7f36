"""The `rose` command. It stands outside the package, because importing NumPy takes longer than most runs."""

import os
import sys


def main() -> None:
    program = os.path.join(os.path.dirname(os.path.abspath(__file__)), "rose", "bin", "rose")
    os.execv(program, [program, *sys.argv[1:]])
