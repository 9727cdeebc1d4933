"""1000-hour fuel moisture at stations: WFAS listings, FEMS summaries with their station file, or plain tables."""

import re
from collections.abc import Iterable
from dataclasses import replace

import polars as pl

from smokehouse.formats.fields import (
    LATITUDE,
    LONGITUDE,
    Field,
    combine,
    parse_records,
    record_schema,
    reject,
    warn,
)
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.points import place_on_grid
from smokehouse.formats.tables import TABLE_SUFFIXES, TEXT_SUFFIXES, has_fields, read_table
from smokehouse.formats.text import read_utf8
from smokehouse.readers.weather.gridded_moisture import refuse_fractions

STATION = Field("station_id", "text", ("station_id", "station", "Stn ID", "site_id"))
DATE = Field("observed_date", "date", ("date", "observationTime", "observation_date", "day"), required=True)
MOISTURE = Field(
    "moisture_1000h_percent",
    "number",
    ("fm1000", "thousandHR_TL_FuelMoisture", "1000HrFM", "fuel_moisture_1000h", "moisture_1000h", "fm_1000h",
     "fm1000_percent", "THOU", "1000"),
    required=True,
    low=0,
    high=300,
)  # fmt: skip
FIELDS = (
    STATION,
    DATE,
    MOISTURE,
    replace(LATITUDE, required=False),
    replace(LONGITUDE, required=False),
    Field("kind", "text", ("NFDRType", "ObservationType")),
)
POSITION_FIELDS = (replace(STATION, required=True), LATITUDE, LONGITUDE)
_WFAS_TITLE = re.compile(r"(\d{1,2}-[A-Za-z]{3}-\d{2,4})\s*:.*Fire Weather (\w+)")
_WFAS_ROW = re.compile(r"^\s*(\d{5,6})\s+.*?\s-?\d+\s+(\d\d\.\d+)\s+(-?\d{2,3}\.\d+)\s+\S+\s+(.*)")
# After the fuel model come Tmp, RH, Wind, PPT, ERC, BI, SC, KBDI and HUN.
_WFAS_COLUMNS_BEFORE_THOU = 9


def read_station_lists(files: Iterable[InputFile]) -> pl.DataFrame:
    """Return the positions that the station lists among the files give."""
    members = plain_files(files, TABLE_SUFFIXES)
    lists = (read_table(file, POSITION_FIELDS) for file in members if not is_wfas(file) and is_station_list(file))
    stations = combine(lists, record_schema(POSITION_FIELDS))
    return stations.filter(pl.col("rejection").is_null()).select("station_id", "latitude", "longitude")


def read_station_moisture(files: Iterable[InputFile], *other_lists: pl.DataFrame) -> pl.DataFrame:
    """Read observations. Those without a position take it from a station list among the files, or from the others."""
    observations, lists = [], list(other_lists)
    for file in plain_files(files, TABLE_SUFFIXES):
        if is_wfas(file):
            observations.append(_read_wfas(file))
        elif is_station_list(file):
            lists.append(read_table(file, POSITION_FIELDS))
        else:
            records = read_table(file, FIELDS)
            if records["rejection"].has_nulls() and records.select(_is_anonymous().all()).item():
                raise file.error(
                    "it names no station and no position",
                    "Add the columns station_id, latitude and longitude.",
                )
            refuse_fractions(file, records[MOISTURE.name].drop_nulls().to_numpy())
            observations.append(records)
    return locate_stations(observations, lists, record_schema(FIELDS), "fuel_moisture")


def locate_stations(
    observations: list[pl.DataFrame], lists: list[pl.DataFrame], schema: dict[str, pl.DataType], input_key: str
) -> pl.DataFrame:
    """Stack observations, place them with the help of station lists, and reject forecasts."""
    station_id = pl.col("station_id").str.replace(r"^0*(\d+)([.,]0+)?$", "$1")
    records, stations = (combine(frames, schema).with_columns(station_id) for frames in (observations, lists))
    positions = (
        stations.filter(pl.col("rejection").is_null())
        .sort("latitude", "longitude")
        .unique("station_id", keep="first")
        .select("station_id", listed_latitude="latitude", listed_longitude="longitude")
    )
    records = records.join(positions, on="station_id", how="left", maintain_order="left").with_columns(
        latitude=pl.coalesce("latitude", "listed_latitude"),
        longitude=pl.coalesce("longitude", "listed_longitude"),
        station_id=pl.coalesce("station_id", pl.format("{},{}", "latitude", "longitude")),
    )
    records = reject(records, pl.col("kind").str.to_uppercase() == "F", "a forecast, not an observation")
    records = reject(
        records,
        pl.col("latitude").is_null() | pl.col("longitude").is_null(),
        f"the station has no position; add latitude and longitude, or list the station file under {input_key}",
    )
    return place_on_grid(combine([records, stations.drop_nulls("rejection")], schema).drop("kind"))


def is_wfas(file: InputFile) -> bool:
    return file.suffix in TEXT_SUFFIXES and bool(_WFAS_TITLE.search(read_utf8(file, 4096).decode(errors="replace")))


def is_station_list(file: InputFile) -> bool:
    return has_fields(file, POSITION_FIELDS) and not (has_fields(file, [MOISTURE]) or has_fields(file, [DATE]))


def _is_anonymous() -> pl.Expr:
    return pl.col("station_id").is_null() & pl.col("latitude").is_null()


def _read_wfas(file: InputFile) -> pl.DataFrame:
    """Read one or more daily listings. Their longitudes are positive west."""
    rows: list[dict[str, str | int | None]] = []
    day, is_forecast = None, False
    for number, line in enumerate(read_utf8(file).decode().split("\n"), 1):
        if title := _WFAS_TITLE.search(line):
            day, is_forecast = title[1], is_forecast or title[2].lower() == "forecast"
        elif row := _WFAS_ROW.match(line):
            after = row[4].split()[_WFAS_COLUMNS_BEFORE_THOU:]
            position = {"lat": row[2], "lon": "-" + row[3].lstrip("-")}
            rows.append({"_row": number, "station": row[1], "date": day, "THOU": next(iter(after), None), **position})
        elif re.match(r"\s*\d{5,6}\s", line):
            rows.append({"_row": number, "_problem": "the line is not in the layout of a WFAS listing"})
    schema = dict.fromkeys(["_problem", "station", "date", "THOU", "lat", "lon"], pl.String) | {"_row": pl.Int64}
    if not rows:
        raise file.error("the WFAS listing has no station rows", "Download it again.")
    records = parse_records(file, pl.DataFrame(rows, schema=schema), FIELDS)
    return warn(records, pl.lit(is_forecast), "a WFAS forecast, used as an observation on its title's date")
