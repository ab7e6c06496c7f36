"""Runs the manual's Python examples, and compares what they print."""
import doctest
import re

import pytest


@pytest.mark.parametrize("with_pyscf", [False, True])
def test_the_examples_print_what_the_manual_shows(with_pyscf, fixtures, monkeypatch):
    if with_pyscf:
        pytest.importorskip("pyscf.gto")
    monkeypatch.chdir(fixtures.parent)
    pages = [fixtures.parent / "README.md", *sorted((fixtures.parent / "docs").rglob("*.md"))]
    runner = doctest.DocTestRunner()
    for page in pages:
        blocks = re.findall(r"^```pycon\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
        session = "\n".join(block for block in blocks if with_pyscf or "pyscf" not in block)
        runner.run(doctest.DocTestParser().get_doctest(session, {}, page.name, str(page), 0))
    assert runner.tries > 0 and runner.failures == 0
