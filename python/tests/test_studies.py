import os
import shutil
from pathlib import Path

import numpy as np
import pytest

import rose


def test_inspect(water, command):
    inspection = rose.inspect(water)
    assert inspection.data == command("inspect", water, "--json")
    assert str(inspection) == command("inspect", water).rstrip()
    assert (inspection.kind, inspection.positions.shape, inspection.mulliken_charges.shape) == ("restricted", (3, 3), (3,))


def test_compare(fixtures, water, command):
    other = fixtures / "water/nwchem.molden"
    comparison = rose.compare([water, other], write="html", out="results")
    assert str(comparison) == command("compare", water, other).rstrip()
    np.testing.assert_allclose(comparison.charges, [rose.localize(water).charges] * 2, atol=1e-6)
    assert os.listdir("results") == ["comparison.html"]
    assert "srcdoc" in comparison._repr_html_()


def test_compare_follows_a_path(fixtures):
    path = rose.compare(fixtures / "sn2/frame1.molden.gz", fixtures / "sn2/frame2.molden.gz", path=True)
    assert "largest_change" in path.orbitals[0]


def test_a_batch_keeps_its_failures_apart(water):
    os.mkdir("runs")
    shutil.copy(water, "runs/good.fchk")
    Path("runs/cut.fchk").write_bytes(water.read_bytes()[:5000])
    with pytest.warns(rose.RoseWarning, match="runs/cut.fchk"):
        rows = rose.batch("runs", jobs=1, exponent=2)
    assert [row.path for row in rows] == ["runs/good.fchk"] and list(rows.errors) == ["runs/cut.fchk"]
    assert list(rows[0].charges) == list(rose.localize(water).charges)
    assert "O1=-0.70" in str(rows) and "error" in str(rows)


def test_a_rows_notice_is_a_warning(water):
    with pytest.warns(rose.RoseWarning, match="psi4.fchk: .*`max_iterations`"):
        rows = rose.batch(water, max_iterations=0)
    assert rows[0].notices[0].code == "not_converged"


def test_a_batch_keeps_its_table(water):
    assert rose.batch(water, out="table.jsonl").data == rose.batch(water, out=Path("table.jsonl")).data == rose.batch(water).data
    with pytest.raises(rose.UsageError, match="to_csv"):
        rose.batch(water, out="table.csv")
