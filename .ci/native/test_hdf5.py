"""PureHDF's trimming warnings are hidden, so this takes the native program along each of its paths that Rose can reach."""

import gzip
import io

import h5py
import numpy as np
import pytest

COPIED = {
    **{name: np.array([1, 2, 3], name) for name in "i1 i2 i4 i8 u1 u2 u4 u8 f4 f8 c16 bool".split()},
    "fixed": np.array([b"ab", b"cde"]),
    "variable": np.array(["ab", "cde"], h5py.string_dtype()),
    "scalar": np.float64(2.5),
    "matrix": np.arange(6.0).reshape(2, 3),
}

OTHERS = {
    "half": np.ones(2, "f2"),
    "c8": np.ones(2, "c8"),
    "compound": np.ones(2, [("a", "i4"), ("b", "f8")]),
    "opaque": np.void(b"abc"),
    "enumeration": np.ones(2, h5py.enum_dtype({"off": 0, "on": 1}, "i4")),
    "bytes": np.array([np.ones(1, "u1"), np.ones(2, "u1")], h5py.vlen_dtype("u1")),
    "sequence": np.array([np.ones(1), np.ones(2)], h5py.vlen_dtype("f8")),
    "big-endian": np.ones(2, ">f8"),
}

STORAGE = {
    "gzip": {"compression": "gzip", "shuffle": True, "fletcher32": True, "chunks": (2,)},
    "unlimited": {"maxshape": (None,), "chunks": (2,)},
    "scale-offset": {"scaleoffset": 0},
}


def converted(builds, fill, version="earliest"):
    with h5py.File(builds.root / "types.chk", "w", libver=version) as file:
        with h5py.File(io.BytesIO(gzip.decompress((builds.root / "fixtures/pyscf/water-x2c.chk.gz").read_bytes()))) as original:
            for name in original:
                original.copy(name, file)
        fill(file.create_group("extra"))
    return builds.same("convert", "types.chk", "out/copy.chk")


def store(group, values):
    for name, value in values.items():
        group[name] = group.attrs[name] = value


@pytest.mark.parametrize("version", ["earliest", "latest"])
def test_every_type_and_filter_is_copied(builds, version):
    def fill(group):
        store(group, COPIED)
        for name, keywords in STORAGE.items():
            group.create_dataset(name, data=np.arange(5, 15), **keywords)
        group.create_dataset("scaled reals", data=np.arange(5, 15) / 2, scaleoffset=1)

    run = converted(builds, fill, version)
    assert run.exit_code == 0 and "could not copy" not in run.errors, run.errors
    with h5py.File(io.BytesIO(run.files["copy.chk"])) as copy, h5py.File(builds.root / "types.chk") as original:
        for name, dataset in original["extra"].items():
            np.testing.assert_array_equal(copy["extra"][name][()], dataset[()], name)
        for name, value in original["extra"].attrs.items():
            np.testing.assert_array_equal(copy["extra"].attrs[name], value, name)


@pytest.mark.parametrize("name", OTHERS)
def test_other_types_fare_the_same(builds, name):
    converted(builds, lambda group: store(group, {name: OTHERS[name]}))
