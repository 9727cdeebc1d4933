"""Excel and OpenDocument workbooks."""

from collections.abc import Iterator, Sequence
from typing import Literal

import fastexcel
import polars as pl

from smokehouse.formats.fields import Field, missing_fields
from smokehouse.formats.files import InputFile
from smokehouse.formats.headers import MAX_TITLE_ROWS, best_header, named_rows, wanted_columns


def first_rows(file: InputFile) -> Iterator[list[str]]:
    """Yield the first rows of each sheet."""
    workbook = fastexcel.read_excel(file.path)
    for name in workbook.sheet_names:
        yield from _first_rows(_load(workbook, name, "string"))


def read_workbook(file: InputFile, fields: Sequence[Field]) -> pl.DataFrame:
    """Return the wanted columns, as text, from the one sheet that has them."""
    workbook = fastexcel.read_excel(file.path)
    sheets = {name: _load(workbook, name, "string") for name in workbook.sheet_names}
    rows = [(name, index, cells) for name, sheet in sheets.items() for index, cells in enumerate(_first_rows(sheet))]
    if not rows:
        raise file.error("the workbook is empty", "Save it again with its data.")
    name, header_index, headers = rows[best_header([cells for _, _, cells in rows], fields)]
    if any(other != name and not missing_fields(cells, fields) for other, _, cells in rows):
        raise file.error("several sheets hold such a table", "Save each sheet as a file of its own.")
    wanted = wanted_columns(file, headers, fields)
    numbers = _load(workbook, name, "float")
    cells = pl.DataFrame([_unrounded(sheets[name][str(index)], numbers[str(index)]) for index in wanted])
    return named_rows(cells.slice(header_index + 1), wanted, header_index + 2)


def _load(workbook: fastexcel.ExcelReader, name: str, dtype: Literal["string", "float"]) -> pl.DataFrame:
    sheet = workbook.load_sheet(name, header_row=None, skip_rows=0, dtypes=dtype).to_polars()
    return sheet.rename({column: str(index) for index, column in enumerate(sheet.columns)})


def _unrounded(text: pl.Series, numbers: pl.Series) -> pl.Series:
    """As text, a workbook's numbers come rounded to nine decimals, and a small factor would be zero."""
    is_rounded = (text.cast(pl.Float64, strict=False) != numbers).fill_null(False)
    return text.zip_with(~is_rounded, numbers.cast(pl.String))


def _first_rows(sheet: pl.DataFrame) -> list[list[str]]:
    return [[(cell or "").strip() for cell in row] for row in sheet.head(MAX_TITLE_ROWS).rows()]
