"""BlueSky's fire_locations.csv, in the layout of version 4 and in that of the older Framework."""

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field, parse_records, reject
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import has_fields, read_table
from smokehouse.readers.inventories.layout import Kind, amount
from smokehouse.units import KG_PER_SHORT_TON, M2_PER_ACRE

_SPECIES = ("co2", "co", "ch4", "pm25")
_PHASES = tuple(f"consumption_{phase}" for phase in ("flaming", "smoldering", "residual"))
_DATE = Field("date_time", "text", required=True)


def _read(file: InputFile, year: int | None) -> pl.DataFrame:
    is_new = has_fields(file, [amount("consumption_total")])
    amounts = ["area", *_SPECIES, *(["consumption_total"] if is_new else _PHASES)]
    records = read_table(file, (_DATE, LATITUDE, LONGITUDE, *(amount(name, required=False) for name in amounts)))
    records = reject(records, pl.col("warning").is_not_null(), pl.col("warning").str.replace_all("; the row.*?it", ""))
    # The Framework writes 201905280000-04:00.
    days = records.select(pl.col("date_time").str.replace(r"^(\d{8})\d{4}.*", "$1"))
    dated = parse_records(file, days, [Field("date", "date", ("date_time",), required=True)])
    records = records.with_columns(dated["date"], dated["warning"], pl.col("rejection").fill_null(dated["rejection"]))
    if is_new:
        # Version 4 writes zero as an empty field.
        records = records.with_columns(pl.col(name).fill_null(0) for name in amounts if records[name].count())
        fuel_tons = pl.col("consumption_total")
    else:
        records = reject(records, pl.col("pm25").is_null(), "pm25: no value; BlueSky computed no emissions here")
        # The Framework's consumption is per acre.
        fuel_tons = pl.sum_horizontal(_PHASES, ignore_nulls=False) * pl.col("area")
    return records.with_columns(
        *((pl.col(name) * KG_PER_SHORT_TON).alias(f"{name}_kg") for name in _SPECIES),
        burned_area_m2=pl.col("area") * M2_PER_ACRE,
        fuel_consumed_kg=fuel_tons * KG_PER_SHORT_TON,
    )


BLUESKY = Kind(
    "BlueSky",
    lambda file: has_fields(file, [_DATE, amount("event_id"), amount("pm25")]),
    _read,
    note="A forecast run repeats its fires on the days ahead, and those rows are counted.",
)
