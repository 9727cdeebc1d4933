"""Finding a table's header among its first rows, and the wanted columns in it."""

from collections.abc import Iterable, Sequence

import polars as pl

from smokehouse.formats.fields import Field, header_key, missing_fields, require_fields
from smokehouse.formats.files import InputFile

MAX_TITLE_ROWS = 50


def best_header(candidates: Iterable[Sequence[str]], fields: Sequence[Field]) -> int:
    """Return the first candidate that has all required fields, or else the nearest to it."""
    shortfalls = []
    for index, cells in enumerate(candidates):
        if not (missing := missing_fields(cells, fields)):
            return index
        shortfalls.append((len(missing), -len(cells), index))
    return min(shortfalls)[-1]


def wanted_columns(file: InputFile, headers: Sequence[str], fields: Sequence[Field]) -> dict[int, str]:
    """Return the headers that the fields know, by position."""
    require_fields(file, headers, fields)
    known = {key: field for field in fields for key in field.keys}
    wanted: dict[str, int] = {}
    for index, key in enumerate(map(header_key, headers)):
        if key in known and wanted.setdefault(key, index) != index and not known[key].may_repeat:
            raise file.error(f"two columns are called {headers[index]}", "Rename or remove one of them.")
    return {index: headers[index] for index in wanted.values()}


def named_rows(cells: pl.DataFrame, wanted: dict[int, str], first_row: int) -> pl.DataFrame:
    """Name the columns, which are called by their position, number the rows, and leave out the empty ones."""
    rows = cells.with_row_index("_row", first_row)
    empty = rows
    for index in wanted:
        column = empty[str(index)]
        empty = empty.filter(column.is_null() | (column.str.strip_chars() == ""))
        if empty.is_empty():
            break
    else:
        rows = rows.filter(~pl.col("_row").is_in(empty["_row"].implode()))
    return rows.select(pl.col("^_.*$"), *(pl.col(str(i)).alias(name.lstrip("_")) for i, name in wanted.items()))
