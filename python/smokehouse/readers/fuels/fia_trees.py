"""FIA's table TREE, which is too large to read at once, and the plots that its trees stand on."""

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from smokehouse.errors import InputError
from smokehouse.formats.fields import Field, combine, record_schema, reject
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import read_table, require_columns
from smokehouse.readers.fuels.fia import files_of, has_table, require_table

# Fallen and removed trees have no size, so these columns must be there but may be empty.
_SIZES = (
    Field("diameter_in", "number", ("DIA",), low=0, high=500),
    Field("trees_per_acre", "number", ("TPA_UNADJ",), low=0, high=10_000),
)
_TRAITS = (
    Field("species_code", "integer", ("SPCD",), required=True),
    Field("status_code", "integer", ("STATUSCD",), required=True, low=0, high=3),
    Field("crown_class_code", "integer", ("CCLCD",), low=1, high=5),
    *_SIZES,
)
_TREE = (Field("visit_id", "text", ("PLT_CN",), required=True), *_TRAITS)
_PLOT = (
    Field("visit_id", "text", ("CN",), required=True),
    Field("state_code", "integer", ("STATECD",), required=True),
    Field("unit_code", "integer", ("UNITCD",)),
    Field("county_code", "integer", ("COUNTYCD",), required=True),
    Field("plot_number", "integer", ("PLOT",), required=True),
    Field("measured_year", "integer", ("MEASYEAR", "INVYR"), required=True),
)


def read_trees(files: Sequence[InputFile], is_needed: bool = False) -> pl.DataFrame:
    """Return the trees packed into lists by visit, so that file names and notes are not held once for each tree."""
    if is_needed:
        require_table(files, "TREE", "`tables.canopy_fuel: rebuilt`")
    if has_table(files, "TREE"):
        require_table(files, "COND", "the table TREE")
    packs = [_packed(combine([], record_schema(_TREE)))]
    for file in files_of(files, "TREE"):
        require_columns(file, [replace(field, required=field.required or field in _SIZES) for field in _TREE])
        packs.append(read_table(file, _TREE, shrink=lambda trees: _packed(_with_visits(trees, "PLT_CN"))))
    return pl.concat(packs)


def read_tree_plots(files: Sequence[InputFile]) -> pl.DataFrame:
    """Read PLOT, which only trees need: it gives their state, and tells the visits to one plot."""
    frames = []
    if has_table(files, "TREE"):
        frames = [read_table(file, _PLOT) for file in files_of(files, "PLO?T")]
        if not frames:
            raise InputError(
                "inputs.fia_tables: no file is FIA's table PLOT, which gives each plot's state; the table TREE needs "
                "it.\nAdd each state's file from the FIA DataMart under its own name, such as OH_PLOT.csv."
            )
    return _with_visits(combine(frames, record_schema(_PLOT)), "CN")


def _with_visits(records: pl.DataFrame, header: str) -> pl.DataFrame:
    records = records.with_columns(pl.col("visit_id").str.strip_suffix(".0"))
    reason = f"{header}: '{{}}' is not a control number (spreadsheets round them); download the file again"
    return reject(records, ~pl.col("visit_id").str.contains(r"^\d+$"), pl.format(reason, "visit_id"))


def _packed(trees: pl.DataFrame) -> pl.DataFrame:
    """A tree with a rejection or a warning keeps a row, and so a row number, of its own."""
    is_noted = pl.col("rejection").is_not_null() | pl.col("warning").is_not_null()
    return (
        trees.with_columns(pl.col("status_code", "crown_class_code").cast(pl.Int8))
        .group_by("file", "visit_id", "rejection", "warning", noted_row=pl.when(is_noted).then("row_number"))
        .agg(pl.col("row_number").min(), *(field.name for field in _TRAITS))
        .drop("noted_row")
    )
