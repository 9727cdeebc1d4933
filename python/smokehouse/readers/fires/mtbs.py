"""MTBS burned-area boundaries."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats import values
from smokehouse.formats.fields import Field, combine, record_schema, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.polygons import POLYGON_COLUMNS, read_polygons
from smokehouse.formats.vectors import VECTOR_SUFFIXES

FIELDS = (
    Field("fire_id", "text", ("Event_ID", "Fire_ID", "MTBS_ID"), required=True),
    Field("fire_name", "text", ("Incid_Name", "Fire_Name")),
    Field("fire_type", "text", ("Incid_Type", "Fire_Type")),
    Field("irwin_id", "text"),
    Field("start_date", "date", ("Ig_Date",)),
    Field("year", "integer"),
    Field("month", "integer", ("StartMonth",)),
    Field("day", "integer", ("StartDay",)),
)
SCHEMA = record_schema(FIELDS[:5]) | POLYGON_COLUMNS


def read_mtbs_perimeters(files: Iterable[InputFile]) -> pl.DataFrame:
    """Read boundaries of any edition. Without a date column, the id's last eight digits are the date."""
    members = plain_files(files, VECTOR_SUFFIXES, prefer="burn_bndy|perims")
    records = combine((_dated(read_polygons(file, FIELDS)) for file in members), SCHEMA)
    return reject(records, pl.col("start_date").is_null(), "Ig_Date: no date, and none in the fire's id")


def _dated(records: pl.DataFrame) -> pl.DataFrame:
    from_parts = records.select(pl.concat_str("year", "month", "day", separator="-")).to_series()
    from_id = records["fire_id"].str.extract(r"(\d{8})$")
    dates = [values.parse_datetimes(text).dt.date() for text in (from_parts, from_id)]
    return records.with_columns(
        pl.col("fire_id").str.to_uppercase(),
        pl.col("irwin_id").str.strip_chars("{}").str.to_uppercase(),
        start_date=pl.coalesce("start_date", *dates),
    )
