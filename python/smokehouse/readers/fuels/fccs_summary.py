"""The crown fire sub-potentials in FCCS's summary of its fuelbeds."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import Field, reject
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import read_tables

SUMMARY_FIELDS = (
    Field("fuelbed_number", "integer", required=True),
    Field("initiation_potential", "number", ("crown_initiation_potential",), required=True, low=0, high=9),
    Field("transmissivity_potential", "number", ("crown-crown_trans_potential",), required=True, low=0, high=9),
    Field("spread_potential", "number", ("crownfire_spread_potential",), required=True, low=0, high=9),
)


def read_fccs_summary(files: Iterable[InputFile]) -> pl.DataFrame:
    records = read_tables(files, SUMMARY_FIELDS)
    values = [field.name for field in SUMMARY_FIELDS]
    is_usable = pl.col("rejection").is_null()
    records = reject(records, ~pl.struct(is_usable, *values).is_first_distinct(), "repeats an earlier row")
    clash = pl.format("fuelbed_number: '{}' stands twice with different potentials; keep one row", "fuelbed_number")
    return reject(records, pl.struct(is_usable, "fuelbed_number").is_duplicated(), clash)
