"""From a file's own columns to typed records that say where they came from and what is wrong with them.

Every record has `file`, `row_number`, `rejection` (why it cannot be used) and `warning` (why to look at it).
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

import polars as pl

from smokehouse.formats import values
from smokehouse.formats.files import InputFile

Kind = Literal["text", "number", "integer", "date", "datetime", "clock"]

_TYPES: dict[Kind, pl.DataType] = {
    "text": pl.String(),
    "number": pl.Float64(),
    "integer": pl.Int32(),
    "date": pl.Date(),
    "datetime": pl.Datetime("us"),
    "clock": pl.Int32(),
}
_NUMERIC = {"number", "integer"}
_KIND_NAMES = {"number": "a number", "integer": "a whole number", "clock": "a time of day"}
OUTSIDE_GRID = "outside the contiguous United States (CONUS) and Alaska"
PROVENANCE: dict[str, pl.DataType] = {
    "file": pl.String(),
    "row_number": pl.Int64(),
    "rejection": pl.String(),
    "warning": pl.String(),
}


@dataclass(frozen=True)
class Field:
    name: str
    kind: Kind
    headers: tuple[str, ...] = ()
    """What files call it, best first. Case, spaces and punctuation do not count. `name` is accepted too."""
    required: bool = False
    """A row without a good value is rejected. A bad value in any other field is a warning."""
    low: float | None = None
    high: float | None = None
    may_repeat: bool = False
    """Its publisher writes the column twice, and the first is read. Any other repeated column is refused."""

    @cached_property
    def keys(self) -> list[str]:
        return list(dict.fromkeys(header_key(header) for header in (*self.headers, self.name)))

    @property
    def label(self) -> str:
        return self.headers[0] if self.headers else self.name


LATITUDE = Field("latitude", "number", ("latitude", "lat"), required=True, low=-90, high=90)
LONGITUDE = Field("longitude", "number", ("longitude", "lon", "long", "lng"), required=True, low=-180, high=180)


@lru_cache(maxsize=2**12)
def header_key(header: str) -> str:
    return re.sub(r"[^a-z0-9]", "", header.lower())


def record_schema(fields: Iterable[Field]) -> dict[str, pl.DataType]:
    return PROVENANCE | {field.name: _TYPES[field.kind] for field in fields}


def missing_fields(headers: Iterable[str], fields: Iterable[Field]) -> list[Field]:
    keys = {header_key(header) for header in headers}
    return [field for field in fields if field.required and keys.isdisjoint(field.keys)]


def require_fields(file: InputFile, headers: Sequence[str], fields: Iterable[Field]) -> None:
    if missing := missing_fields(headers, fields):
        shown = ", ".join(header[:30] for header in headers[:15]) + (", ..." if len(headers) > 15 else "")
        raise file.error(
            f"it has no column {', '.join(field.label for field in missing)}. Its header is: {shown}",
            "Check that the file is under the right input, or rename the columns (see docs/reference/inputs.md).",
        )


def parse_records(file: InputFile, raw: pl.DataFrame, fields: Sequence[Field]) -> pl.DataFrame:
    """Type a file's columns. `raw` may bring `_row`, its rows' numbers, and `_problem`, a reason to reject."""
    columns = FieldColumns(file, raw, fields)
    columns.refuse_swapped_position()
    return columns.records()


class Spelling(NamedTuple):
    decimal_comma: bool
    day_first: bool
    unclear_date: str | None


class FieldColumns:
    """The columns that a file has for the fields, and how they spell numbers and dates."""

    def __init__(self, file: InputFile, raw: pl.DataFrame, fields: Sequence[Field], separator: str | None = None):
        require_fields(file, raw.columns, fields)
        self._file, self._raw, self._fields, self._separator = file, raw, fields, separator
        self._given: dict[Field, pl.Series] = {}
        self._numbers: dict[Field, pl.Series] = {}
        by_key = {header_key(name): name for name in raw.columns if not name.startswith("_")}
        for field in fields:
            if columns := [raw[by_key[key]] for key in field.keys if key in by_key]:
                self._take(field, columns)
        numeric = [column for field, column in self._given.items() if field.kind in _NUMERIC]
        decimal_comma = len(numeric) > len(self._numbers) and values.uses_decimal_comma(numeric, separator)
        if decimal_comma:
            self._numbers.clear()
        # One date that tells the order settles it for all of the file's columns.
        self._dates = [column for field, column in self._given.items() if "date" in field.kind]
        order = values.day_comes_first(pl.concat(self._dates)) if self._dates else (False, None)
        self.spelling = Spelling(decimal_comma, *order)

    def _take(self, field: Field, columns: list[pl.Series]) -> None:
        first = columns[0]
        # Most columns of numbers are clean, and one cast tells.
        if len(columns) == 1 and field.kind in _NUMERIC and (first.dtype.is_numeric() or first.dtype == pl.String):
            first = first.fill_nan(None) if first.dtype.is_float() else first
            numbers = first.cast(pl.Float64, strict=False)
            if first.dtype.is_numeric() or (numbers.count() == first.count() and numbers.is_finite().all()):
                self._given[field], self._numbers[field] = first, numbers
                return
        cleaned = [values.clean_text(column) for column in columns]
        self._given[field] = cleaned[0] if len(cleaned) == 1 else pl.select(pl.coalesce(cleaned)).to_series()

    def refuse_swapped_position(self) -> None:
        columns = {field.name: column.head(1000) for field, column in self._given.items()}
        if "latitude" not in columns or "longitude" not in columns:
            return
        latitude, longitude = (
            values.parse_numbers(columns[name], self.spelling.decimal_comma).to_numpy()
            for name in ("latitude", "longitude")
        )
        is_swapped = (latitude >= -180) & (latitude <= -60) & (longitude >= 15) & (longitude <= 75)
        if is_swapped.sum() * 2 > len(latitude):
            raise self._file.error(
                f"latitude and longitude are swapped (the first row has latitude {latitude[0]})",
                "Exchange the two column names.",
            )

    def records(self) -> pl.DataFrame:
        raw = self._raw
        nothing = pl.repeat(None, raw.height, dtype=pl.String, eager=True)
        notes = {"rejection": raw["_problem"].clone() if "_problem" in raw else nothing, "warning": nothing.clone()}
        if unclear := self.spelling.unclear_date:
            header = next(column.name for column in self._dates if (column == unclear).any())
            notes["warning"] = nothing.fill_null(_ambiguous(self._file, header, unclear, self._separator))
        parsed = {}
        for field, column in self._given.items():
            parsed[field.name] = _parse(self._numbers.get(field, column), field, self.spelling)
            _note_bad_values(notes["rejection" if field.required else "warning"], column, parsed[field.name], field)
        rows = raw["_row"] if "_row" in raw else pl.int_range(1, raw.height + 1, eager=True)
        records = pl.DataFrame({"row_number": rows, **notes, **parsed}).with_columns(file=pl.lit(self._file.name))
        return conform(records, record_schema(self._fields))


def conform(records: pl.DataFrame, schema: dict[str, pl.DataType]) -> pl.DataFrame:
    """Give records exactly these columns; those they lack are null."""
    if list(records.schema.items()) == list(schema.items()):
        return records
    return records.with_columns(
        (pl.col(name) if name in records else pl.lit(None)).cast(dtype).alias(name) for name, dtype in schema.items()
    ).select(list(schema))


def combine(records: Iterable[pl.DataFrame], schema: dict[str, pl.DataType]) -> pl.DataFrame:
    return pl.concat([pl.DataFrame(schema=schema), *(conform(frame, schema) for frame in records)])


def or_no_records(file: InputFile, records: pl.DataFrame) -> pl.DataFrame:
    """Let a file without records stand as one rejected record, so that it is reported."""
    if records.height:
        return records
    return conform(pl.DataFrame({"file": [file.name], "rejection": ["the file holds no records"]}), records.schema)


def reject(records: pl.DataFrame, condition: pl.Expr, reason: str | pl.Expr) -> pl.DataFrame:
    """Reject the records that meet a condition. A record keeps its first reason."""
    return _note(records, "rejection", condition, reason)


def warn(records: pl.DataFrame, condition: pl.Expr, message: str | pl.Expr) -> pl.DataFrame:
    return _note(records, "warning", condition, message)


def _note(records: pl.DataFrame, column: str, condition: pl.Expr, text: str | pl.Expr) -> pl.DataFrame:
    if not records.select(condition.any()).item():
        return records
    new = pl.when(condition).then(pl.lit(text) if isinstance(text, str) else text)
    both = pl.concat_str(column, new, separator="; ") if column == "warning" else pl.col(column)
    return records.with_columns(pl.coalesce(both, column, new).alias(column))


def _parse(column: pl.Series, field: Field, spelling: Spelling) -> pl.Series:
    if field.kind == "text":
        is_ascii = column.str.len_bytes().sum() == column.str.len_chars().sum()
        return column if is_ascii else column.str.normalize("NFC")
    if field.kind == "clock":
        return values.parse_clock_minutes(column)
    if field.kind in {"date", "datetime"}:
        return values.parse_datetimes(column, spelling.day_first).cast(_TYPES[field.kind])
    numbers = values.parse_numbers(column, spelling.decimal_comma)
    is_good = numbers >= (-1e300 if field.low is None else field.low)
    is_good &= numbers <= (1e300 if field.high is None else field.high)
    if field.kind == "integer":
        is_good &= numbers == numbers.floor()
    if not is_good.all():
        numbers = numbers.set(~is_good.fill_null(True), None)
    return numbers.cast(_TYPES[field.kind], strict=False)


def _note_bad_values(notes: pl.Series, column: pl.Series, parsed: pl.Series, field: Field) -> None:
    if parsed.count() == (len(column) if field.required else column.count()):
        return
    is_bad = parsed.is_null() if field.required else parsed.is_null() & column.is_not_null()
    rows = is_bad.arg_true()
    expected = _KIND_NAMES.get(field.kind, "a date")
    if field.low is not None:
        expected += f" of at least {field.low:g}" if field.high is None else f" from {field.low:g} to {field.high:.10g}"
    outcome = "correct it or remove the row" if field.required else "the row is used without it"
    value = pl.col("value").cast(pl.String).str.slice(0, 60)
    problem = pl.concat_str(pl.lit(f"{column.name}: '"), value, pl.lit(f"' is not {expected}; {outcome}"))
    problem = problem.fill_null(f"{column.name}: no value; fill it in or remove the row")
    bad = pl.DataFrame({"value": column.gather(rows), "earlier": notes.gather(rows)})
    texts = bad.select(pl.concat_str("earlier", problem, separator="; ", ignore_nulls=True)).to_series()
    notes.scatter(rows, texts)


def _ambiguous(file: InputFile, header: str, example: str, separator: str | None) -> str:
    problem = f"{header}: day and month are ambiguous in dates such as '{example}'"
    if separator == ";":
        # Spreadsheets write semicolons where the day usually comes first, so neither order is safe.
        raise file.error(problem, "Write the dates as year-month-day.")
    return f"{problem}; they are read month first. Write year-month-day to be sure"
