#!/usr/bin/env python3
"""Writes three-zones.omx again. It needs h5py, which the tests themselves do not."""

from pathlib import Path

import h5py

with h5py.File(Path(__file__).with_name("three-zones.omx"), "w") as file:
    file.attrs["OMX_VERSION"] = b"0.2"
    file.attrs["SHAPE"] = [3, 3]
    file["data/bus"] = [[0, 1, 0], [0, 0, 0], [0, 0, 0]]
    file["data/car"] = [[0.0, 0.0, 100.5], [0.0, 0.0, 49.5], [0.0, 0.0, 0.0]]
    file.create_dataset("lookup/names", data=[b"west", b"middle", b"east"], dtype="S6")
    file["lookup/taz"] = [3, 2, 1]
