"""EPA's air pollutant emissions trends by state and Tier 1 category, in thousands of short tons."""

from collections.abc import Iterable, Sequence

import polars as pl

from smokehouse.formats.fields import PROVENANCE, Field, combine, record_schema, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.tables import TABLE_SUFFIXES, read_table

KG_PER_THOUSAND_SHORT_TONS = 907_184.74
FIELDS = (
    Field("state", "text", required=True),
    Field("tier_name", "text", ("tier1_description",), required=True),
    Field("pollutant", "text", ("pollutant_code",), required=True),
)
_YEARS = tuple(
    Field(str(year), "number", (f"emissions{year % 100:02}", f"emissions{year}"), low=0) for year in range(1970, 2070)
)
SCHEMA = record_schema(FIELDS) | {"year": pl.Int32(), "emitted_kg": pl.Float64()}


def read_epa_trends(files: Iterable[InputFile]) -> pl.DataFrame:
    """Return one record per row and year that has a figure. Text is in capitals, and PM2.5 is `PM25`.

    A row that is rejected, or has no figure at all, gives one record with no year.
    """
    records = combine(map(_by_year, plain_files(files, TABLE_SUFFIXES)), SCHEMA)
    is_repeat = ~pl.struct("state", "tier_name", "pollutant", "year").is_first_distinct() & pl.col("year").is_not_null()
    return reject(records, is_repeat, "an earlier row gives this state, category, pollutant and year; give one edition")


def read_non_fire_pm25(files: Sequence[InputFile], fixed_year: int | None) -> pl.DataFrame:
    """Return the PM2.5 records of the fixed year or of all, fire categories and rejected rows included."""
    records = read_epa_trends(files).filter(pl.col("pollutant").fill_null("PM25") == "PM25")
    years = records.filter(pl.col("rejection").is_null())["year"].drop_nulls().unique().sort().to_list()
    if files and not years:
        raise files[0].error("it has no usable PM2.5 figures", "Give EPA's state trends with their PM25 rows.")
    if files and fixed_year is not None and fixed_year not in years:
        raise files[0].error(
            f"it has no PM2.5 for {fixed_year}", f"Set non_fire_year to one of {', '.join(map(str, years))}."
        )
    return records if fixed_year is None else records.filter(pl.col("year").fill_null(fixed_year) == fixed_year)


def _by_year(file: InputFile) -> pl.DataFrame:
    rows = read_table(file, (*FIELDS, *_YEARS)).with_columns(
        pl.col("state", "tier_name").str.to_uppercase(),
        pl.col("pollutant").str.to_uppercase().str.replace(r"-PRI$", "").str.replace(r"^PM2[._]5$", "PM25"),
    )
    years = [field.name for field in _YEARS if rows[field.name].count()]
    if not years:
        raise file.error("it has no figures by year", "Give EPA's state trends, with columns such as emissions14.")
    rows = reject(rows, ~pl.col("state").str.contains("^[A-Z]{2}$"), "state: not a two-letter code, such as CA")
    index = [*PROVENANCE, *(field.name for field in FIELDS)]
    has_figures = pl.col("rejection").is_null() & pl.any_horizontal(pl.col(years).is_not_null())
    figures = (
        rows.filter(has_figures)
        .unpivot(years, index=index, variable_name="year")
        .drop_nulls("value")
        .select(*index, pl.col("year").cast(pl.Int32), emitted_kg=pl.col("value") * KG_PER_THOUSAND_SHORT_TONS)
    )
    return pl.concat([figures, rows.filter(~has_figures).select(index)], how="diagonal").sort("row_number", "year")
