"""The fire tiers of EPA's state trends workbook."""

import polars as pl

from smokehouse.formats.fields import Field
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import has_fields
from smokehouse.readers.inventories.epa_trends import read_epa_trends
from smokehouse.readers.inventories.layout import Kind

_FIRE_TIERS = ["WILDFIRES", "PRESCRIBED FIRES"]
_POLLUTANTS = {"co_kg": "^CO$", "pm25_kg": r"^PM2\.?5"}
_TIER = Field("tier_name", "text", ("tier1_description", "Tier 1 Description"), required=True)


def _read(file: InputFile, year: int | None) -> pl.DataFrame:
    records = read_epa_trends([file])
    is_fire = pl.col("tier_name").str.to_uppercase().is_in(_FIRE_TIERS)
    is_pollutant = {name: pl.col("pollutant").str.contains(f"(?i){text}") for name, text in _POLLUTANTS.items()}
    records = records.filter((is_fire & pl.any_horizontal(is_pollutant.values())).fill_null(True))
    masses = {name: pl.col("emitted_kg").filter(is_it) for name, is_it in is_pollutant.items()}
    totals = (
        records.filter(pl.col("rejection").is_null(), pl.col("emitted_kg").is_not_null())
        .group_by("file", "state", date=pl.date("year", 1, 1))
        .agg(
            pl.col("row_number").min(),
            pl.col("warning").drop_nulls().first(),
            *(pl.when(mass.count() > 0).then(mass.sum()).alias(name) for name, mass in masses.items()),
        )
    )
    return pl.concat([totals, records.filter(pl.col("rejection").is_not_null())], how="diagonal_relaxed")


EPA = Kind(
    "EPA state trends",
    lambda file: has_fields(file, [_TIER]),
    _read,
    "year",
    "Wildfires and prescribed fires are added; a year in which one is blank holds only the other. "
    "Between its inventory years EPA repeats or interpolates values.",
)
