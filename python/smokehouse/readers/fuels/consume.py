"""Consume's two tables: FCCS fuelbed loadings, and cases to run."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import Field, reject, warn
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import read_tables

# The name of each load, and FCCS's name for it less `_loading`.
_LOADS = {
    "overstory_load": "overstory", "midstory_load": "midstory", "understory_load": "understory",
    "snag1_foliage_load": "snags_c1_foliage", "snag1_wood_load": "snags_c1_wood",
    "snag1_nofoliage_load": "snags_c1wo_foliage", "snag2_load": "snags_c2", "snag3_load": "snags_c3",
    "ladder_load": "ladderfuels", "shrub_primary_load": "shrubs_primary", "shrub_secondary_load": "shrubs_secondary",
    "herb_primary_load": "nw_primary", "herb_secondary_load": "nw_secondary", "litter_load": "litter",
    "lichen_load": "lichen", "moss_load": "moss", "duff_upper_load": "duff_upper", "duff_lower_load": "duff_lower",
    "basal_load": "basal_accum", "midden_load": "squirrel_midden", "stump_sound_load": "w_stump_sound",
    "stump_rotten_load": "w_stump_rotten", "stump_lightered_load": "w_stump_lightered",
    "wood_1h_load": "w_sound_0_quarter", "wood_10h_load": "w_sound_quarter_1", "wood_100h_load": "w_sound_1_3",
    "sound_3_9_load": "w_sound_3_9", "sound_9_20_load": "w_sound_9_20", "sound_gt20_load": "w_sound_gt20",
    "rotten_3_9_load": "w_rotten_3_9", "rotten_9_20_load": "w_rotten_9_20", "rotten_gt20_load": "w_rotten_gt20",
    "clean_piles": "pile_clean", "dirty_piles": "pile_dirty", "very_dirty_piles": "pile_vdirty",
}  # fmt: skip
_FUELBED = Field("fuelbed_number", "integer", ("fuelbed_number", "fuelbeds", "fuelbed"), required=True)
LOADING_FIELDS = (
    _FUELBED,
    Field("cover_type", "integer", required=True),
    Field("legacy_group", "integer", ("efg_natural",), required=True, low=0, high=13),
    *(Field(name, "number", (f"{header}_loading",), required=True, low=0) for name, header in _LOADS.items()),
)


def _percent(name: str, *others: str, high: float = 100, required: bool = True) -> Field:
    return Field(name, "number", (name, *others), required=required, low=0, high=high)


# The second names are those of Consume's own batch files.
CASE_FIELDS = (
    Field("case_id", "text"),
    _FUELBED,
    Field("ecoregion", "text", required=True),
    Field("season", "text", required=True),
    _percent("fm_1000hr_pct", "fm_1000hr", high=140),
    _percent("fm_duff_pct", "fm_duff", high=200),
    _percent("fm_litter_pct", "fm_litter"),
    _percent("canopy_consumption_pct", "can_con_pct"),
    _percent("shrub_blackened_pct", "shrub_black_pct"),
    _percent("pile_blackened_pct", "pile_black_pct", required=False),
    _percent("duff_pct_available", required=False),
    _percent("sound_cwd_pct_available", required=False),
    _percent("rotten_cwd_pct_available", required=False),
)
_DEFAULTS = {
    "pile_blackened_pct": 0,
    "duff_pct_available": 100,
    "sound_cwd_pct_available": 100,
    "rotten_cwd_pct_available": 100,
}
_CHOICES = {"ecoregion": ["western", "southern", "boreal"], "season": ["spring", "summer", "fall", "autumn", "winter"]}


def read_fccs_loadings(files: Iterable[InputFile]) -> pl.DataFrame:
    records = read_tables(files, LOADING_FIELDS)
    values = [field.name for field in LOADING_FIELDS]
    is_usable = pl.col("rejection").is_null()
    records = reject(records, ~pl.struct(is_usable, *values).is_first_distinct(), "repeats an earlier row")
    clash = pl.format("fuelbed_number: '{}' stands twice with different loads; keep one row", "fuelbed_number")
    return reject(records, pl.struct(is_usable, "fuelbed_number").is_duplicated(), clash)


def read_consume_cases(files: Iterable[InputFile]) -> pl.DataFrame:
    records = read_tables(files, CASE_FIELDS).with_columns(
        pl.col(list(_CHOICES)).str.to_lowercase(),
        pl.col("case_id").fill_null(pl.format("{}:{}", "file", "row_number")),
    )
    # A default may stand in for a missing value, but not for one out of range.
    bad_value = pl.col("warning").str.replace_all("the row is used without it", "correct it", literal=True)
    records = reject(records, pl.col("warning").str.contains("used without it"), bad_value)
    for name, choices in _CHOICES.items():
        problem = pl.format(f"{name}: '{{}}' is not one of {', '.join(choices)}; correct it", name)
        records = reject(records, ~pl.col(name).is_in(choices), problem)
    records = reject(records, pl.col("case_id").is_duplicated(), "case_id: several rows have it; give each its own")
    for name, default in _DEFAULTS.items():
        records = warn(records, pl.col(name).is_null(), f"{name}: not given, so {default} is taken")
    return records.with_columns(
        *(pl.col(name).fill_null(default) for name, default in _DEFAULTS.items()),
        is_spring=pl.col("season") == "spring",
    ).drop("season")
