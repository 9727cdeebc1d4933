"""The one way that tables are read: delimited text, workbooks, Parquet and SQLite."""

import sqlite3
from collections.abc import Callable, Iterable, Sequence

import fastexcel
import polars as pl

from smokehouse.formats import databases, delimited, workbooks
from smokehouse.formats.fields import (
    Field,
    FieldColumns,
    combine,
    missing_fields,
    or_no_records,
    parse_records,
    record_schema,
)
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.headers import wanted_columns

TEXT_SUFFIXES = {".csv", ".txt", ".tsv", ".tab", ".dat"}
SQLITE_SUFFIXES = {".sqlite", ".sqlite3", ".db", ".gpkg"}
TABLE_SUFFIXES = TEXT_SUFFIXES | SQLITE_SUFFIXES | {".xlsx", ".xls", ".ods", ".parquet"}
PIECE_BYTES = 2**25
_FORMAT_ERRORS = (pl.exceptions.PolarsError, sqlite3.Error, fastexcel.FastExcelError)
Shrink = Callable[[pl.DataFrame], pl.DataFrame]


def read_tables(files: Iterable[InputFile], fields: Sequence[Field]) -> pl.DataFrame:
    """Read files of one layout, plain or in archives, into one table of records."""
    return combine((read_table(file, fields) for file in plain_files(files, TABLE_SUFFIXES)), record_schema(fields))


def read_table(file: InputFile, fields: Sequence[Field], shrink: Shrink = lambda records: records) -> pl.DataFrame:
    """Read one plain file. Text and workbook rows are numbered as a spreadsheet shows them, others from 1.

    Large text is read in pieces, and `shrink` is applied to the records of each before the next is read.
    """
    try:
        if file.suffix in TEXT_SUFFIXES:
            return _read_text(file, fields, shrink, PIECE_BYTES)
        if file.suffix in SQLITE_SUFFIXES:
            raw = databases.read_database(file, fields)
        elif file.suffix == ".parquet":
            columns = wanted_columns(file, _parquet_header(file), fields)
            raw = pl.read_parquet(file.path, columns=list(columns.values()), glob=False)
        else:
            raw = workbooks.read_workbook(file, fields)
    except _FORMAT_ERRORS as error:
        raise file.error(
            f"it is cut short, damaged or not a {file.suffix} file ({str(error).splitlines()[0]})",
            "Download or save it again.",
        ) from error
    return shrink(or_no_records(file, parse_records(file, raw, fields)))


def has_fields(file: InputFile, fields: Sequence[Field]) -> bool:
    """Tell from its head whether a plain file has the required fields."""
    try:
        return any(not missing_fields(headers, fields) for headers in _possible_headers(file))
    except _FORMAT_ERRORS:
        return False


def require_columns(file: InputFile, fields: Sequence[Field]) -> None:
    """Fail unless a plain file has a column for each required field."""
    if not has_fields(file, fields):
        read_table(file, fields)


def _read_text(file: InputFile, fields: Sequence[Field], shrink: Shrink, piece_bytes: int | None) -> pl.DataFrame:
    layout = delimited.find_layout(file, fields)
    is_whole = piece_bytes is None or file.path.stat().st_size <= piece_bytes
    frames: list[pl.DataFrame] = []
    spellings = set()
    for raw in delimited.read_pieces(file, layout, piece_bytes):
        if raw.is_empty():
            continue
        columns = FieldColumns(file, raw, fields, layout.separator)
        spellings.add(columns.spelling)
        # Decimal marks and the order of day and month are decided once for a file.
        if not is_whole and (len(spellings) > 1 or columns.spelling.unclear_date):
            frames.clear()
            return _read_text(file, fields, shrink, None)
        if not frames:
            columns.refuse_swapped_position()
        frames.append(shrink(columns.records()))
    return pl.concat(frames) if frames else shrink(or_no_records(file, pl.DataFrame(schema=record_schema(fields))))


def _possible_headers(file: InputFile) -> Iterable[Sequence[str]]:
    if file.suffix in TEXT_SUFFIXES:
        return (cells for _, _, cells in delimited.first_lines(file))
    if file.suffix in SQLITE_SUFFIXES:
        return databases.table_headers(file)
    return [_parquet_header(file)] if file.suffix == ".parquet" else workbooks.first_rows(file)


def _parquet_header(file: InputFile) -> list[str]:
    return list(pl.scan_parquet(file.path, glob=False).collect_schema())
