"""The Fire Program Analysis fire-occurrence database (FPA FOD)."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field
from smokehouse.formats.files import InputFile
from smokehouse.formats.points import read_point_records
from smokehouse.readers.fires.incident_perimeters import drop_early_containment
from smokehouse.units import M2_PER_ACRE

FIELDS = (
    Field("occurrence_id", "text", ("FOD_ID",)),
    Field("fire_name", "text"),
    Field("fire_code", "text"),
    Field("mtbs_id", "text"),
    Field("start_date", "date", ("DISCOVERY_DATE", "DISCOVERY_"), required=True),
    Field("containment_date", "date", ("CONT_DATE",)),
    # The largest fire in the database is under a million acres.
    Field("size_acres", "number", ("FIRE_SIZE",), required=True, low=0, high=5e6),
    LATITUDE,
    LONGITUDE,
)


def read_fire_occurrences(files: Iterable[InputFile]) -> pl.DataFrame:
    records = read_point_records(files, FIELDS).with_columns(
        # Spreadsheets and data frames turn the id 17 into 17.0.
        pl.col("occurrence_id").str.replace(r"^(\d+)[.,]0+$", "$1"),
        pl.col("mtbs_id", "fire_code").str.to_uppercase(),
        area_m2=pl.col("size_acres") * M2_PER_ACRE,
    )
    return drop_early_containment(records.drop("size_acres"))
