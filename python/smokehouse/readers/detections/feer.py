"""FEER's map of smoke emission coefficients (Ichoku and Ellison 2014): one row per 1 degree cell."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field, reject
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import read_tables

FIELDS = (
    LATITUDE,
    LONGITUDE,
    Field("coefficient_kg_mj", "number", ("Ce_850", "Ce"), required=True, low=0, high=1),
    Field("quality", "integer", ("QA_850", "QA"), low=0, high=4),
)


def read_feer(files: Iterable[InputFile]) -> pl.DataFrame:
    """Return each cell's centre, its total particulate per radiated energy, and FEER's quality flag (4 is best)."""
    records = read_tables(files, FIELDS)
    is_off_centre = (pl.col("latitude") % 1 != 0.5) | (pl.col("longitude") % 1 != 0.5)
    records = reject(records, is_off_centre, "latitude, longitude: not the centre of a 1 degree cell; end both in .5")
    cell = (pl.col("rejection").is_null(), "latitude", "longitude")
    records = reject(records, ~pl.struct(*cell, "coefficient_kg_mj").is_first_distinct(), "repeats an earlier row")
    clash = "Ce_850: the cell stands twice with different coefficients; keep one row"
    return reject(records, pl.struct(*cell).is_duplicated(), clash)
