"""The text output of FINN 2.5 (Wiedinmyer et al. 2023), and of its Python port finnemit."""

import calendar
from collections.abc import Sequence

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field, reject
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import has_fields, read_table
from smokehouse.readers.inventories.layout import Kind, amount, year_of

_KG_PER_MOLE = {"co2": 0.04401, "co": 0.02801, "ch4": 0.01604}
_SHARED = (
    Field(LATITUDE.name, "number", ("LATI", "lat"), required=True, low=-90, high=90),
    Field(LONGITUDE.name, "number", ("LONGI",), required=True, low=-180, high=180),
    amount("burned_area_m2", "AREA"),
    amount("fuel_kg_m2", "BMASS"),
    amount("pm25_kg", "PM25"),
)
_DAY, _PORT_DAY = (Field(name, "integer", required=True, low=1, high=366) for name in ("day", "jd"))


def _records(file: InputFile, year: int | None, day: Field, gases: Sequence[Field]) -> pl.DataFrame:
    year = year_of(file, year)
    records = read_table(file, (day, *_SHARED, *gases))
    records = reject(records, pl.col(day.name) > 365 + calendar.isleap(year), f"{day.name}: {year} has no day 366")
    return records.with_columns(
        date=pl.date(year, 1, 1) + pl.duration(days=pl.col(day.name) - 1),
        fuel_consumed_kg=pl.col("burned_area_m2") * pl.col("fuel_kg_m2"),
    )


def _read(file: InputFile, year: int | None) -> pl.DataFrame:
    records = _records(file, year, _DAY, [amount(gas, gas.upper()) for gas in _KG_PER_MOLE])
    return records.with_columns((pl.col(gas) * mass).alias(f"{gas}_kg") for gas, mass in _KG_PER_MOLE.items())


def _read_port(file: InputFile, year: int | None) -> pl.DataFrame:
    return _records(file, year, _PORT_DAY, [amount("co_kg", "CO")])


FINN = Kind("FINN 2.5", lambda file: has_fields(file, [_DAY, amount("genveg"), amount("bmass")]), _read)
FINNEMIT = Kind("finnemit", lambda file: has_fields(file, [_PORT_DAY, amount("genlc"), amount("bmass")]), _read_port)
