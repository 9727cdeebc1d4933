"""Daily weather at stations: FW13, FEMS summaries with their station file, or plain tables."""

from collections.abc import Iterable
from dataclasses import replace

import polars as pl

from smokehouse.formats import fw13
from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field, conform, parse_records, record_schema, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.tables import TABLE_SUFFIXES, has_fields, read_table
from smokehouse.readers.weather.station_moisture import DATE, POSITION_FIELDS, STATION, is_station_list, locate_stations

SUFFIXES = TABLE_SUFFIXES | fw13.SUFFIXES
NEEDED = ("tmax_c", "tmin_c", "rhmax_percent", "rhmin_percent", "rain_mm")
_NUMBERS = (*NEEDED, "temperature_c", "rh_percent", "rain_hours", "stick_percent", "state_of_weather")
SCHEMA = record_schema(
    [
        Field("site_kind", "text"),
        Field("site_id", "text"),
        DATE,
        *(Field(name, "number") for name in ("longitude", "latitude", "x_m", "y_m", *_NUMBERS)),
    ]
) | {"is_wet": pl.Boolean()}
_TEMPERATURES = {"tmax": "TemperatureMax", "tmin": "TemperatureMin", "temperature": "temp"}
_HUMIDITIES = [
    Field(f"rh{end}_percent", "number", (f"rh{end}", f"RelativeHumidity{end}"), required=bool(end), low=0, high=110)
    for end in ("max", "min", "")
]
FIELDS = (
    STATION,
    DATE,
    replace(LATITUDE, required=False),
    replace(LONGITUDE, required=False),
    Field("kind", "text", ("ObservationType",)),
    *(
        Field(f"{name}_{unit}", "number", (f"{name}_{unit}", f"{header}({unit})"), low=low, high=high)
        for name, header in _TEMPERATURES.items()
        for unit, low, high in (("c", -65, 60), ("f", -85, 140))
    ),
    *_HUMIDITIES,
    Field("rain_mm", "number", ("rain_mm", "precip_mm", "Precipitation24hr(mm)"), low=0, high=1250),
    Field("rain_in", "number", ("rain_in", "precip_in", "Precipitation24hr(in)"), low=0, high=50),
    Field("rain_hours", "number", low=0, high=24),
    Field("stick_percent", "number", low=1, high=99),
    Field("state_of_weather", "integer", low=0, high=9),
    Field("wet_flag", "text"),
)


def read_station_weather(files: Iterable[InputFile]) -> pl.DataFrame:
    """Return records in Celsius and millimetres, of which at most one per station and day is not rejected."""
    observations, lists = [], []
    for file in plain_files(files, SUFFIXES):
        if fw13.is_fw13(file):
            observations.append(parse_records(file, fw13.split_fw13(file), FIELDS))
        elif is_station_list(file):
            lists.append(read_table(file, POSITION_FIELDS))
        else:
            observations.append(_read_table(file))
    records = locate_stations(observations, lists, record_schema(FIELDS), "weather").with_columns(
        *(pl.coalesce(f"{name}_c", (pl.col(f"{name}_f") - 32) / 1.8) for name in _TEMPERATURES),
        rain_mm=pl.coalesce("rain_mm", pl.col("rain_in") * 25.4),
        is_wet=pl.col("wet_flag").str.to_uppercase() == "Y",
        site_kind=pl.lit("station"),
        site_id="station_id",
    )
    for name in NEEDED:
        reason = f"{name.split('_')[0]}: no usable value; fill it in, or the day counts as a gap"
        records = reject(records, pl.col(name).is_null(), reason)
    is_reversed = (pl.col("tmin_c") > pl.col("tmax_c")) | (pl.col("rhmin_percent") > pl.col("rhmax_percent"))
    records = reject(records, is_reversed, "the day's minimum is above its maximum; correct it")
    # Sorted by value, so that the record that is kept does not depend on the order of rows or files.
    records = records.sort(*_NUMBERS, "is_wet", "x_m", "y_m", "file", "row_number", nulls_last=True)
    is_repeat = ~pl.struct("site_id", "observed_date", "rejection").is_first_distinct()
    records = reject(records, is_repeat, "the station has another record of this day, which is used")
    return conform(records, SCHEMA).sort("file", "row_number")


def _read_table(file: InputFile) -> pl.DataFrame:
    records = read_table(file, FIELDS)
    by_name = {field.name: replace(field, required=True) for field in FIELDS}
    for names in (("tmax_c", "tmax_f"), ("tmin_c", "tmin_f"), ("rain_mm", "rain_in")):
        if not any(has_fields(file, [by_name[name]]) for name in names):
            raise file.error(f"it has no column {' or '.join(names)}", "Add it, with the unit in its name.")
    humidity = records["rhmax_percent"].drop_nulls()
    if len(humidity) and (humidity <= 1.1).all():
        raise file.error("its humidities are all about 1 or less, so they are fractions", "Give them in percent.")
    return records
