"""Telling which inventory a file is from, and reading it."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import combine
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.tables import TABLE_SUFFIXES
from smokehouse.readers.inventories import bluesky, epa, finn, gfed, wfeis
from smokehouse.readers.inventories.layout import SCHEMA, Kind

_TABLES = (wfeis.WFEIS, finn.FINN, finn.FINNEMIT, bluesky.BLUESKY, epa.EPA)


def kind_of(file: InputFile) -> Kind:
    for kind in (gfed.GFED,) if file.suffix in gfed.SUFFIXES else _TABLES:
        if kind.recognises(file):
            return kind
    raise file.error(
        "it is not output of WFEIS, FINN 2.5, finnemit, GFED4s or BlueSky, nor EPA's state trends",
        "Give such a file with its own column names (see docs/reference/inputs.md).",
    )


def read_inventory(files: Iterable[InputFile], year: int | None = None) -> tuple[Kind, pl.DataFrame]:
    """Read one or more files of one inventory. `year` is for those that hold none."""
    kinds, records = [], []
    for file in plain_files(files, TABLE_SUFFIXES | gfed.SUFFIXES):
        kinds.append(kind := kind_of(file))
        if kind != kinds[0]:
            raise file.error(f"it is {kind.name}, and the files before it are {kinds[0].name}", "Give one inventory.")
        records.append(kind.read(file, year).with_columns(file=pl.lit(file.name)))
    return kinds[0], combine(records, SCHEMA)
