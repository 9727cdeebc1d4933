"""The fixed-width fire weather records FW13, and FW9 before them, as the columns of a weather table."""

import re

import polars as pl

from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import TEXT_SUFFIXES
from smokehouse.formats.text import read_utf8

SUFFIXES = {".fw13", ".fw9"}
_RECORD = r"W(13|98).{6}\d{8}"
# First and last column, counted from 1.
_LAYOUT = {
    "station_id": (4, 9),
    "date": (10, 17),
    "hour": (18, 19),
    "kind": (22, 22),
    "state_of_weather": (23, 23),
    "temperature": (24, 26),
    "humidity": (27, 29),
    "stick_percent": (36, 37),
    "tmax": (38, 40),
    "tmin": (41, 43),
    "rhmax_percent": (44, 46),
    "rhmin_percent": (47, 49),
    "rain_hours": (50, 51),
    "rain": (52, 56),
    "wet_flag": (57, 57),
    "humidity_type": (62, 62),
    "units": (63, 63),
}


def is_fw13(file: InputFile) -> bool:
    if file.suffix not in TEXT_SUFFIXES:
        return file.suffix in SUFFIXES
    return bool(re.search(f"(?m)^{_RECORD}", read_utf8(file, 4096).decode(errors="replace")))


def split_fw13(file: InputFile) -> pl.DataFrame:
    """Return text columns for `parse_records`. A day is its type O record, or else its record of 13:00."""
    line, units = pl.col("line"), pl.col("units")
    lines = pl.DataFrame({"line": read_utf8(file).decode().split("\n")}).with_row_index("_row", 1)
    raw = lines.filter(line.str.strip_chars() != "").with_columns(
        line.str.slice(first - 1, last - first + 1).str.strip_chars().replace("", None).alias(name)
        for name, (first, last) in _LAYOUT.items()
    )
    is_record, is_daily = line.str.contains(f"^{_RECORD}"), pl.col("kind").eq_missing("O")
    if not raw.select(is_record.any()).item():
        raise file.error("it has no FW13 records, which start with W13", "Export it again as FW13.")
    stands_in = (pl.col("hour") == "13") & ~is_daily.any().over("station_id", "date")
    # Blank means no rain. Inches have three implied decimals.
    rain = pl.col("rain").fill_null("0")
    inches = pl.coalesce((rain.cast(pl.Int64, strict=False) / 1000).cast(pl.String), rain)
    return raw.with_columns(
        *(
            pl.when(units == code).then(name).alias(f"{name}_{unit}")
            for name in ("temperature", "tmax", "tmin")
            for code, unit in (("1", "f"), ("2", "c"))
        ),
        date=pl.col("date").str.replace(r"^(\d{4})(\d\d)(\d\d)$", "$1-$2-$3"),
        rain_in=pl.when(units == "1").then(inches),
        rain_mm=pl.when(units == "2").then(rain),
        rh_percent=pl.when(pl.col("humidity_type") == "2").then("humidity"),
        stick_percent=pl.when(~pl.col("stick_percent").str.contains("^0+$")).then("stick_percent"),
        _problem=pl.when(~is_record | units.is_null())
        .then(pl.lit("the line is not a whole FW13 record"))
        .when(~units.is_in(["1", "2"]))
        .then(pl.lit("column 63: the rain is not a 24-hour amount (type 1 or 2); export daily records"))
        .when(~(is_daily | stands_in.fill_null(False)))
        .then(pl.lit("not the day's observation, which is its type O record or else that of 13:00")),
    )
