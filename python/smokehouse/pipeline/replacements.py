"""A user's own table in place of a seed. The seed's dbt tests then check it."""

from dataclasses import replace

import duckdb
import polars as pl

from smokehouse.config import Config
from smokehouse.errors import InputError
from smokehouse.formats.fields import Field, Kind
from smokehouse.formats.files import InputFile, unpacked
from smokehouse.formats.tables import TABLE_SUFFIXES, read_table, require_columns
from smokehouse.pipeline.nodes import Node
from smokehouse.sql_text import identifier

# Columns that describe a row and change no result, and those that most tables leave empty.
_OPTIONAL = {"source", "label", "description", "name", "county_name", "plots", "fires", "generic_forest"}
_OPTIONAL |= {"note", "basis", "factor_group"}
# An empty seed cannot show where it allows gaps.
_GAPS = {"extra_field_emission_factors": {"ch4_g_per_kg", "pm25_g_per_kg"}}
# Release 0.1.0 accepts these, by part, even where no model reads them. Its configurations must keep building.
_ACCEPTED_UNREAD = {
    "any": {"methods", "moisture_regimes", "published_codes"},
    "cell_table": {"generic_forest_groups", "severity_shares"},
    "wfei": {"consume_emission_factors", "consume_pile_factors", "crown_fire_rule"},
}
_KINDS: dict[str, Kind] = {"INTEGER": "integer", "BIGINT": "integer", "DOUBLE": "number"}


def refuse_unread(config: Config, needed: list[Node]) -> None:
    accepted = {node.name for node in needed}
    for part in ("any", *config.settings.parts):
        accepted |= _ACCEPTED_UNREAD.get(part, set())
    if unread := [name for name in config.replacements if name not in accepted]:
        raise InputError(f"seeds.{unread[0]}: would be ignored, as these inputs do not use that seed.\nRemove it.")


def replace_seed(cursor: duckdb.DuckDBPyConnection, seed: str, file: InputFile) -> None:
    shipped = cursor.table(identifier(seed))
    fields = [
        Field(name, _KINDS.get(str(dtype), "text")) for name, dtype in zip(shipped.columns, shipped.types, strict=True)
    ]
    # A column may have gaps only where the shipped seed has some.
    has_gaps = {column.name for column in shipped.pl() if column.has_nulls()} | _OPTIONAL | _GAPS.get(seed, set())
    with unpacked(file, TABLE_SUFFIXES) as (member, *_):
        require_columns(member, [replace(field, required=True) for field in fields if field.name not in _OPTIONAL])
        records = read_table(member, [replace(field, required=field.name not in has_gaps) for field in fields])
    problem = pl.coalesce("rejection", "warning").str.split(";").list.first()
    bad = records.select("row_number", problem=problem).drop_nulls("problem")
    if bad.height:
        row, first = bad.row(0)
        raise file.error(
            f"{bad.height} of its rows cannot replace the seed {seed}. First: row {row}, {first}",
            "Correct them; a seed is used whole or not at all.",
        )
    cursor.register("replacement", records.select(shipped.columns))
    cursor.execute(f"delete from {identifier(seed)}; insert into {identifier(seed)} from replacement")
