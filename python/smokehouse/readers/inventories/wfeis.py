"""The CSV output of the Wildland Fire Emissions Inventory System (French et al. 2014)."""

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import has_fields, read_table
from smokehouse.readers.inventories.layout import Kind, amount

_MEGAGRAMS = {
    "fuel_consumed_kg": amount("fuel_mg", "consume_output__consumption_mg"),
    **{f"{gas}_kg": amount(f"{gas}_mg", f"consume_output__{gas}_mg") for gas in ("co2", "co", "ch4", "pm25")},
}
_DATE = Field("date", "date", required=True, may_repeat=True)
FIELDS = (_DATE, LATITUDE, LONGITUDE, amount("area_km2"), *_MEGAGRAMS.values())


def _read(file: InputFile, year: int | None) -> pl.DataFrame:
    records = read_table(file, FIELDS)
    masses = {name: pl.col(field.name) * 1000 for name, field in _MEGAGRAMS.items()}
    return records.with_columns(burned_area_m2=pl.col("area_km2") * 1e6, **masses)


WFEIS = Kind("WFEIS", lambda file: has_fields(file, [_MEGAGRAMS["fuel_consumed_kg"]]), _read)
