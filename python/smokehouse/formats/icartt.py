"""ICARTT files of format index 1001: a header of counted lines, then one record a line."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

import polars as pl

from smokehouse.formats.fields import header_key
from smokehouse.formats.files import InputFile
from smokehouse.formats.text import read_utf8

SUFFIXES = {".ict", ".icartt", ".ffi1001"}
_FIRST_LINE = re.compile(r"\s*(\d+)[,;\s]+(1001|2110|2310)\b")
_SEPARATOR = r"\s*[,;]\s*|\s+"
_REMEDY = "Download it again, or correct the header."


@dataclass(frozen=True)
class Variable:
    name: str
    unit: str | None = None
    scale: float = 1.0
    missing: float | None = None


@dataclass(frozen=True)
class Icartt:
    start_date: date
    variables: list[Variable]
    """The first is the independent one, seconds from 00:00 UTC of `start_date`."""
    below_limit: list[float]
    above_limit: list[float]
    lines: pl.DataFrame

    def cells(self, keys: Collection[str]) -> pl.DataFrame:
        """Return the variables that have these header keys as text, with `_row` and `_problem`."""
        cells, width = pl.col("cells"), len(self.variables)
        count = cells.list.len()
        problem = pl.format("the row has {} values and the header names {}; correct or remove it", count, pl.lit(width))
        wanted = {each.name: index for index, each in enumerate(self.variables) if header_key(each.name) in keys}
        split = pl.col("line").str.replace_all(_SEPARATOR, ",").str.split(",")
        return self.lines.with_columns(cells=split).select(
            "_row",
            pl.when(count != width).then(problem).alias("_problem"),
            *(cells.list.get(index, null_on_oob=True).alias(name) for name, index in wanted.items()),
        )


def is_icartt(file: InputFile) -> bool:
    return bool(_FIRST_LINE.match(read_utf8(file, 256).decode(errors="replace")))


def read_icartt(file: InputFile) -> Icartt:
    lines = read_utf8(file).decode().split("\n")
    first = _FIRST_LINE.match(lines[0])
    if not first:
        raise file.error("line 1 does not give the header's length and the format index 1001", _REMEDY)
    if first[2] != "1001":
        raise file.error(f"its format index is {first[2]}", "Give a time series, which has the index 1001.")
    length = int(first[1])
    if not 14 <= length <= len(lines):
        raise file.error(f"line 1 announces {length} header lines, and the file has {len(lines)}", _REMEDY)
    header = [line.strip().rstrip(",;") for line in lines[:length]]
    count = int(_numbers(file, header, 10, 1, "the number of variables")[0])
    scales = _numbers(file, header, 11, count, "a scale factor for each variable")
    missing = _numbers(file, header, 12, count, "a missing value for each variable")
    names = re.split(_SEPARATOR, header[-1])
    if len(names) != count + 1 or length < count + 14:
        raise file.error(f"line {length}, the header's last, does not name its {count + 1} variables", _REMEDY)
    special = int(_numbers(file, header, 13 + count, 1, "the number of special comments")[0])
    normal = int(_numbers(file, header, min(14 + count + abs(special), length), 1, "the number of normal comments")[0])
    if (counted := 14 + count + special + normal) != length:
        raise file.error(f"line 1 announces {length} header lines, and its sections add up to {counted}", _REMEDY)
    if twice := [name for name in names if names.count(name) > 1]:
        raise file.error(f"two variables are called {twice[0]}", "Rename one of them.")
    units = [_unit(line) for line in header[12 : 12 + count]]
    try:
        start = date(*map(int, _numbers(file, header, 7, 3, "the date as year, month, day")))
    except (ValueError, OverflowError) as error:
        raise file.error(f"line 7: '{header[6][:40]}' is not a date as year, month, day", _REMEDY) from error
    body = pl.DataFrame({"line": lines[length:]}, schema={"line": pl.String}).with_row_index("_row", length + 1)
    return Icartt(
        start,
        [Variable(names[0], _unit(header[8])), *map(Variable, names[1:], units, scales, missing)],
        _flags(header, "LLOD_FLAG"),
        _flags(header, "ULOD_FLAG"),
        body.with_columns(pl.col("line").str.strip_chars().str.strip_chars_end(",;")).filter(pl.col("line") != ""),
    )


def _numbers(file: InputFile, header: list[str], line: int, count: int, meaning: str) -> list[float]:
    cells = re.split(_SEPARATOR, header[line - 1])[:count]
    if len(cells) < count or not all(re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d\d?)?", cell) for cell in cells):
        raise file.error(f"line {line} should give {meaning}, and reads '{header[line - 1][:40]}'", _REMEDY)
    return [float(cell) for cell in cells]


def _unit(line: str) -> str | None:
    cells = re.split("[,;]", line)
    return cells[1].strip() if len(cells) > 1 else None


def _flags(header: list[str], keyword: str) -> list[float]:
    lines = [line for line in header if line.upper().startswith(keyword)]
    return [float(flag) for line in lines for flag in re.findall(r"-\d+\.?\d*", line)]
