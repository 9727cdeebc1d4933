"""A ready cell table in the layout of the published MFLEI inventory. Its result columns are never read."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field, reject
from smokehouse.formats.files import InputFile
from smokehouse.formats.points import place_on_grid
from smokehouse.formats.tables import read_tables
from smokehouse.readers.boundaries import read_boundaries
from smokehouse.science.places import add_counties

FIELDS = (
    Field("year", "integer", required=True, low=1900, high=2100),
    Field("doy", "integer", required=True, low=1, high=366),
    LONGITUDE,
    LATITUDE,
    Field("fuel_code", "integer", ("fuelcode",), required=True),
    Field("severity_class", "integer", ("BSEV",), required=True, low=0, high=6),
    Field("prefire_fuel_g_m2", "number", ("prefire_fuel",), low=0),
    Field("moisture_class", "integer", ("fuel_moisture_class",), low=1, high=4),
    Field("burn_source", "integer", low=1, high=4),
    Field("burnday_source", "integer"),
)


def read_burned_pixels(files: Iterable[InputFile]) -> pl.DataFrame:
    records = read_tables(files, FIELDS)
    days_since_1970 = pl.date("year", 1, 1).cast(pl.Int32) + pl.col("doy") - 1
    records = records.with_columns(burn_date=days_since_1970.cast(pl.Date))
    is_past_the_year = (pl.col("doy") == 366) & (pl.col("burn_date").dt.year() != pl.col("year"))
    records = reject(records, is_past_the_year, "doy: '366' is not a day of that year; correct it")
    return place_on_grid(records.drop("year", "doy"))


def read_pixels_with_counties(files: Iterable[InputFile], shore_reach_m: float) -> pl.DataFrame:
    counties, shapes = read_boundaries("county")
    return add_counties(read_burned_pixels(files), counties["fips"], shapes, shore_reach_m)
