"""Text with commas, semicolons, tabs or bars between its values."""

import csv
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import polars as pl

from smokehouse.formats.fields import Field
from smokehouse.formats.files import InputFile
from smokehouse.formats.headers import MAX_TITLE_ROWS, best_header, named_rows, wanted_columns
from smokehouse.formats.text import read_utf8, utf8_pieces

_SEPARATORS = ",;\t|"
_HEAD_BYTES = 2**18


@dataclass(frozen=True)
class Layout:
    header_index: int
    separator: str
    width: int
    wanted: dict[int, str]

    @property
    def kept(self) -> list[str]:
        """The columns to split off. One more than the header has catches rows whose values have shifted."""
        return [*map(str, self.wanted), str(self.width)]


def first_lines(file: InputFile) -> list[tuple[int, str, list[str]]]:
    """Return the first lines' positions and cells, split in each way that they might be."""
    lines = read_utf8(file, _HEAD_BYTES).decode(errors="replace").split("\n", MAX_TITLE_ROWS)[:MAX_TITLE_ROWS]
    return [
        (index, separator, [cell.strip() for cell in cells])
        for index, line in enumerate(lines)
        for separator in _SEPARATORS
        if separator in line or separator == _SEPARATORS[0]
        for cells in csv.reader([line[:100_000]], delimiter=separator, skipinitialspace=True)
        if cells
    ]


def find_layout(file: InputFile, fields: Sequence[Field]) -> Layout:
    lines = first_lines(file)
    if not lines:
        raise file.error("the file is empty", "Download or save it again.")
    header_index, separator, headers = lines[best_header((cells for _, _, cells in lines), fields)]
    return Layout(header_index, separator, len(headers), wanted_columns(file, headers, fields))


def read_pieces(file: InputFile, layout: Layout, piece_bytes: int | None) -> Iterator[pl.DataFrame]:
    """Yield the wanted columns as text, with `_row` and `_problem`, for about so many bytes at a time."""
    header, rows_before = b"", layout.header_index
    for piece in utf8_pieces(file, piece_bytes, least_lines=layout.header_index + 1):
        # Each piece starts with the header, so that all are split alike.
        data = header + piece if header else piece.split(b"\n", layout.header_index)[-1]
        header = header or data[: data.find(b"\n") + 1]
        cells = _split(file, data, layout, rows_before).slice(1)
        yield named_rows(cells.with_columns(_problem=_problems(cells, data, layout)), layout.wanted, rows_before + 2)
        rows_before += cells.height


def _split(file: InputFile, data: bytes, layout: Layout, rows_before: int) -> pl.DataFrame:
    has_quotes = b'"' in data
    if has_quotes and b' "' in data[:_HEAD_BYTES]:
        return _split_leniently(file, data, layout, rows_before)
    try:
        scan = pl.scan_csv(
            data,
            has_header=False,
            separator=layout.separator,
            schema={str(index): pl.String for index in range(layout.width + 1)},
            truncate_ragged_lines=True,
            missing_columns="insert",
        )
        cells = scan.select(layout.kept).collect()
    except pl.exceptions.PolarsError:
        return _split_leniently(file, data, layout, rows_before)
    if has_quotes and any(column.str.contains("\n", literal=True).any() for column in cells):
        return _split_leniently(file, data, layout, rows_before)
    return cells


def _split_leniently(file: InputFile, data: bytes, layout: Layout, rows_before: int) -> pl.DataFrame:
    """Split text with stray or padded quotes, which the fast reader refuses."""
    end = "\x1e"
    text = io.StringIO(data.decode().removesuffix("\n") + f"\n{end}")
    positions = list(map(int, layout.kept))
    rows: list[list[str | None]] = []
    try:
        for cells in csv.reader(text, delimiter=layout.separator, skipinitialspace=True):
            if cells == [end]:
                return pl.DataFrame(rows, schema=dict.fromkeys(layout.kept, pl.String), orient="row")
            rows.append([cells[index] if index < len(cells) else None for index in positions])
        row = rows_before + len(rows)
    except csv.Error:
        row = rows_before + len(rows) + 1
    raise file.error(f"a quote that opens in row {row} is never closed", "Close or remove the quote.")


def _problems(cells: pl.DataFrame, data: bytes, layout: Layout) -> pl.Expr:
    is_cut = _ends_mid_row(data, layout)
    if not is_cut and not cells[layout.kept[-1]].count():
        return pl.lit(None, pl.String)
    has_surplus = pl.col(layout.kept[-1]).str.strip_chars() != ""
    surplus = "the row has more values than the header has columns; put quotes around text with separators"
    is_cut_row = pl.lit(is_cut) & (pl.int_range(pl.len()) == pl.len() - 1)
    cut = "the file is cut short in this row; download or save it again"
    return pl.when(has_surplus).then(pl.lit(surplus)).when(is_cut_row).then(pl.lit(cut))


def _ends_mid_row(data: bytes, layout: Layout) -> bool:
    """Tell whether the last line has no end, and fewer values than the header and the line before it."""
    if data.endswith(b"\n"):
        return False
    lines = data[-100_000:].decode(errors="replace").split("\n")[-2:]
    widths = [len(next(csv.reader([line], delimiter=layout.separator, skipinitialspace=True))) for line in lines]
    return widths[-1] < layout.width <= widths[0]
