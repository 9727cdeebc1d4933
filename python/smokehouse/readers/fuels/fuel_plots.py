"""Tables of surface fuel by plot, and of understory fuel by fuel code, in kg/m2."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import Field, combine, record_schema, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.tables import TABLE_SUFFIXES, read_table

# Our names, then those of Urbanski et al. (2018), Tables 3, 4 and 6.
_COMPONENTS = {
    "litter": (),
    "wood_1h": ("hr1", "1hr", "1h"),
    "wood_10h": ("hr10", "10hr", "10h"),
    "wood_100h": ("hr100", "100hr", "100h"),
    "sound_3_9in": ("s3to9",),
    "sound_9_20in": ("s9to20",),
    "sound_over_20in": ("sgt20",),
    "rotten_3_9in": ("r3to9",),
    "rotten_9_20in": ("r9to20",),
    "rotten_over_20in": ("rgt20", "rgt20r"),
    "duff": (),
}
# The heaviest class means of Table 4 are near 12 kg/m2 on the surface and 0.7 in the understory.
MAX_MEDIAN_SURFACE_KG_M2 = 60
MAX_MEDIAN_UNDERSTORY_KG_M2 = 10
MAX_COMPONENT_KG_M2 = 1000


def _load(name: str, *others: str, required: bool = False) -> Field:
    headers = tuple(header + unit for header in (*others, name) for unit in ("", "_kg_m2"))
    return Field(f"{name}_kg_m2", "number", headers, required=required, low=0)


_CODE = Field("code", "integer", ("fuel_code", "forest_type_group", "FTG", "FORTYPGRPCD", "TYPGRPCD"), required=True)
_SURFACE = tuple(_load(name, *others, required=True) for name, others in _COMPONENTS.items())
PLOT_FIELDS = (_CODE, Field("plot_id", "text", ("plot_id", "PLT_CN")), Field("state", "text", ("STATECD",)), *_SURFACE)
UNDERSTORY_FIELDS = (
    _CODE,
    _load("load", "understory", "understory_load", "loading", "fuel_load"),
    _load("herb"),
    _load("shrub"),
    Field("weight", "number", ("weight", "count", "frequency", "probability", "pixels"), low=0),
)


def read_fuel_plots(files: Iterable[InputFile]) -> pl.DataFrame:
    return combine(map(_read_plots, plain_files(files, TABLE_SUFFIXES)), record_schema(PLOT_FIELDS))


def read_understory_loads(files: Iterable[InputFile]) -> pl.DataFrame:
    records = combine(map(_read_understory, plain_files(files, TABLE_SUFFIXES)), record_schema(UNDERSTORY_FIELDS))
    return records.drop("herb_kg_m2", "shrub_kg_m2")


def _read_plots(file: InputFile) -> pl.DataFrame:
    names = [field.name for field in _SURFACE]
    # Spreadsheets and data frames turn the id 17 into 17.0.
    records = read_table(file, PLOT_FIELDS).with_columns(pl.col("plot_id").str.replace(r"^(\d+)[.,]0$", "$1"))
    return _check_unit(file, records, names, MAX_MEDIAN_SURFACE_KG_M2)


def _read_understory(file: InputFile) -> pl.DataFrame:
    records = read_table(file, UNDERSTORY_FIELDS)
    records = records.with_columns(pl.coalesce("load_kg_m2", pl.col("herb_kg_m2") + pl.col("shrub_kg_m2")))
    if records["code"].count() and not records["load_kg_m2"].count():
        raise file.error(
            "no row has a load_kg_m2, or both herb_kg_m2 and shrub_kg_m2",
            "Add or rename them (see docs/reference/inputs.md).",
        )
    # No value here can be done without: a row that lost its weight would count as one sample.
    unreadable = pl.col("warning").str.replace_all("the row is used without it", "correct it or remove the row")
    records = reject(records, pl.col("warning").is_not_null(), unreadable)
    if not records["weight"].count():
        records = records.with_columns(weight=pl.lit(1.0))
    for name in ("load_kg_m2", "weight"):
        records = reject(records, pl.col(name).is_null(), f"{name}: no value; fill it in or remove the row")
    records = reject(records, pl.col("weight") == 0, "weight: it is 0, so the load is never drawn")
    return _check_unit(file, records, ["load_kg_m2"], MAX_MEDIAN_UNDERSTORY_KG_M2)


def _check_unit(file: InputFile, records: pl.DataFrame, loads: list[str], max_median: float) -> pl.DataFrame:
    total = pl.sum_horizontal(loads)
    median = records.filter(pl.col("rejection").is_null(), total > 0).select(total.median()).item()
    if median is not None and median > max_median:
        raise file.error(
            f"its median load is {median:,.0f}, which cannot be kg/m2",
            "Convert to kg/m2: divide g/m2 by 1,000, Mg/ha by 10, tons/acre by 4.461, lb/acre by 8,922.",
        )
    for name in loads:
        reason = pl.format(f"{name}: '{{}}' cannot be kg/m2; correct it or remove the row", name)
        records = reject(records, pl.col(name) > MAX_COMPONENT_KG_M2, reason)
    return records
