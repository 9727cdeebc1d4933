"""Fire points of NOAA's Hazard Mapping System (HMS): several sensors in one daily file."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field, reject, warn
from smokehouse.formats.files import InputFile
from smokehouse.formats.points import read_point_records

FIELDS = (
    LATITUDE,
    LONGITUDE,
    Field("year_day", "integer", ("YearDay",), required=True, low=1_990_001, high=2_099_366),
    Field("clock", "clock", ("Time",), required=True),
    Field("satellite", "text", ("Satellite",), required=True),
    Field("frp_mw", "number", ("FRP", "Fire RadPower")),
)
MISSING_MW = -999
# Patterns over a name's capitals and digits.
_SATELLITES = {
    "goes_east": "^GOESE(AST)?$",
    "goes_west": "^GOESW(EST)?$",
    "terra": "TERRA$",
    "aqua": "AQUA$",
    "snpp": "NPP$",
    "noaa20": "NOAA20$",
    "noaa21": "NOAA21$",
}
_SENSORS = {"abi": "^GOES", "modis": "MODIS|TERRA|AQUA", "viirs": "VIIRS|NPP|NOAA2[01]", "avhrr": "AVHRR|METOP|NOAA1"}
# The days on which GOES-16 and GOES-17 took over from satellites with the older Imager.
_ABI_SINCE = {"goes_east": pl.datetime(2017, 12, 18), "goes_west": pl.datetime(2019, 2, 12)}


def read_hms(files: Iterable[InputFile]) -> pl.DataFrame:
    written = pl.col("satellite").str.to_uppercase().str.replace_all(r"[^A-Z0-9]", "")
    year, day = pl.col("year_day") // 1000, pl.col("year_day") % 1000
    records = read_point_records(files, FIELDS).with_columns(
        sensor=_first_match(written, _SENSORS),
        satellite=pl.coalesce(_first_match(written, _SATELLITES), written.str.to_lowercase()),
        detected_at_utc=pl.datetime(year, 1, 1) + pl.duration(days=day - 1, minutes="clock"),
    )
    seen_at, power = pl.col("detected_at_utc"), pl.col("frp_mw")
    records = reject(records, seen_at.dt.year() != year, "YearDay: that year has no such day; write YYYYDDD")
    records = reject(records, pl.col("sensor").is_null(), "Satellite: not GOES, MODIS, VIIRS or AVHRR; correct it")
    records = warn(records, (power < 0) & (power != MISSING_MW), "FRP: negative; the row is used without it")
    is_imager = pl.any_horizontal((pl.col("satellite") == name) & (seen_at < day) for name, day in _ABI_SINCE.items())
    return records.with_columns(
        sensor=pl.when(is_imager).then(pl.lit("goes_imager")).otherwise("sensor"),
        frp_mw=pl.when(power >= 0).then(power),
    ).drop("year_day", "clock")


def _first_match(text: pl.Expr, patterns: dict[str, str]) -> pl.Expr:
    return pl.coalesce(pl.when(text.str.contains(pattern)).then(pl.lit(name)) for name, pattern in patterns.items())
