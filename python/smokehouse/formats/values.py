"""Numbers and dates, however they are spelled. What cannot be read becomes null."""

from collections.abc import Iterable
from datetime import date
from functools import cache

import polars as pl

_MISSING = ["", "na", "n/a", "#n/a", "null", "<null>", "none", "nan", "nat", "<na>", "\\n"]
_LONGEST_MISSING = max(map(len, _MISSING))
_JULIAN_DAY_OF_1970 = 2440587.5
_SPREADSHEET_DAY_OF_1970 = 25569
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_DAY_OR_MONTH_FIRST = r"^(\d{1,2})([/.-])(\d{1,2})[/.-](\d{4}|\d{2})(?:\D|$)"
EARLIEST_DATE, LATEST_DATE = date(1800, 1, 1), date(2100, 12, 31)


def clean_text(values: pl.Series) -> pl.Series:
    """Trim padding and turn the usual spellings of "missing" into null."""
    text = values.cast(pl.String).str.strip_chars()
    short = text.filter(text.str.len_bytes() <= _LONGEST_MISSING).unique()
    missing = short.filter(short.str.to_lowercase().is_in(_MISSING))
    return text.set(text.is_in(missing.implode()).fill_null(False), None) if len(missing) else text


def uses_decimal_comma(columns: Iterable[pl.Series], separator: str | None) -> bool:
    """Decide once for a file whether 1,234 is a little over one or over a thousand."""
    text = [column for column in columns if column.dtype == pl.String]
    if not any(column.str.contains(",", literal=True).any() for column in text):
        return False
    commas = sum(column.str.contains(r"^[-+]?0,\d|\d,(\d{1,2}|\d{4,})([eE].*)?$").sum() for column in text)
    points = sum(column.str.contains(r"^[-+]?0\.\d|\d\.(\d{1,2}|\d{4,})([eE].*)?$").sum() for column in text)
    return commas > points if commas or points else separator == ";"


def parse_numbers(values: pl.Series, decimal_comma: bool = False) -> pl.Series:
    if values.dtype.is_numeric():
        numbers = values.cast(pl.Float64)
    else:
        numbers = values.cast(pl.String).cast(pl.Float64, strict=False)
        if decimal_comma or numbers.null_count() > values.null_count():
            numbers = _parse_spelled_numbers(values.cast(pl.String), decimal_comma)
    is_finite = numbers.is_finite()
    return numbers if is_finite.all() else numbers.set(~is_finite.fill_null(True), None)


def _parse_spelled_numbers(values: pl.Series, decimal_comma: bool) -> pl.Series:
    group, point = (r"[.\s']", ",") if decimal_comma else (r"[,\s']", r"\.")
    text = pl.first().str.replace("[\u2212\u2013]", "-").str.replace(r"^'", "").str.replace(r'^="(.*)"$', "$1")
    is_grouped = text.str.contains(rf"^[-+]?[1-9]\d{{0,2}}({group}\d{{3}})+({point}\d*)?$")
    text = pl.when(is_grouped).then(text.str.replace_all(group, "")).otherwise(text)
    if decimal_comma:
        text = text.str.replace(",", ".")
    return values.to_frame().select(text.cast(pl.Float64, strict=False)).to_series()


def day_comes_first(values: pl.Series) -> tuple[bool, str | None]:
    """Return the order of dates such as 3/4/2020, and an example where the column leaves it open.

    An open order is taken as month first, as US agencies write it; dates with dots are day first.
    """
    if values.dtype != pl.String:
        return False, None
    distinct = values.unique()
    distinct = distinct.filter(distinct.str.contains(_DAY_OR_MONTH_FIRST)).sort()
    if distinct.is_empty():
        return False, None
    parts = distinct.str.extract_groups(_DAY_OR_MONTH_FIRST).struct.unnest()
    first, second = parts["1"].cast(pl.Int32), parts["3"].cast(pl.Int32)
    day_first, month_first = ((first > 12) & (second <= 12)).sum(), ((second > 12) & (first <= 12)).sum()
    if day_first or month_first:
        return day_first > month_first, None
    if (parts["2"] == ".").any():
        return True, None
    # A twelve-hour clock marks the US convention.
    unclear = distinct.filter((first != second) & ~distinct.str.contains(r"(?i)[ap]m$"))
    return False, unclear[0] if len(unclear) else None


def parse_datetimes(values: pl.Series, day_first: bool = False) -> pl.Series:
    """Read dates with or without a time, as written: a time zone is not applied.

    Numbers may be yyyymmdd, Julian days, spreadsheet days or milliseconds since 1970.
    """
    text = values.cast(pl.String)
    distinct = text.drop_nulls().unique().to_frame("text")
    moment = _iso_moment()
    if distinct.select(moment).to_series().has_nulls():
        moment = pl.coalesce(_written_date(day_first) + _written_time(), _numbered_date()).cast(pl.Datetime("us"))
    parsed = distinct.with_columns(moment=moment).filter(
        pl.col("moment").dt.date().is_between(EARLIEST_DATE, LATEST_DATE)
    )
    return text.replace_strict(parsed["text"], parsed["moment"], default=None, return_dtype=pl.Datetime("us"))


def _iso_moment() -> pl.Expr:
    """Read the commonest spelling alone, which spares most files the search through all others."""
    text = pl.col("text")
    padded = pl.when(text.str.len_bytes() == len("yyyy-mm-dd")).then(text + " 00:00:00").otherwise(text)
    is_iso = padded.str.contains(r"^[12][0-9]{3}-[0-9]{2}-[0-9]{2} [0-9]{2}:[0-9]{2}:[0-5][0-9]$")
    return pl.when(is_iso).then(padded.str.to_datetime("%Y-%m-%d %H:%M:%S", time_unit="us", strict=False))


@cache
def _written_date(day_first: bool) -> pl.Expr:
    text = pl.col("text").str.to_lowercase().str.replace(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+", "")
    day, month = (1, 3) if day_first else (3, 1)
    layouts = [
        (r"^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?:[t\sz]|$)", 1, 2, 3),
        (r"^(\d{4})(\d\d)(\d\d)(?:[t\s]|\.0$|$)", 1, 2, 3),
        (_DAY_OR_MONTH_FIRST, 4, month, day),
        (r"^(\d{1,2})[-\s]?([a-z]{3})[a-z]*\.?[-,\s]*(\d{4}|\d{2})(?:\D|$)", 3, 2, 1),
        (r"^([a-z]{3})[a-z]*\.?\s+(\d{1,2})(?:st|nd|rd|th)?,?\s+(\d{4})(?:\D|$)", 3, 1, 2),
    ]
    month_numbers = {name: str(number) for number, name in enumerate(_MONTHS, 1)}
    dates = []
    for pattern, year_group, month_group, day_group in layouts:
        year = text.str.extract(pattern, year_group).cast(pl.Int32)
        year = pl.when(year < 69).then(year + 2000).when(year < 100).then(year + 1900).otherwise(year)
        iso = pl.concat_str(
            year,
            text.str.extract(pattern, month_group).replace(month_numbers),
            text.str.extract(pattern, day_group),
            separator="-",
        )
        dates.append(iso.str.to_date("%Y-%m-%d", strict=False))
    return pl.coalesce(dates).cast(pl.Datetime("us"))


@cache
def _written_time() -> pl.Expr:
    text = pl.col("text").str.to_lowercase()
    pattern = r"[t\s](\d{1,2}):(\d\d)(?::(\d\d))?[.\d]*\s*([ap]m)?"
    hour, minute, second = (text.str.extract(pattern, i).cast(pl.Int64).fill_null(0) for i in (1, 2, 3))
    half = text.str.extract(pattern, 4)
    hour = pl.when(half == "am").then(hour % 12).when(half == "pm").then(hour % 12 + 12).otherwise(hour)
    return pl.when((hour < 24) & (minute < 60)).then(pl.duration(hours=hour, minutes=minute, seconds=second))


def _numbered_date() -> pl.Expr:
    number = pl.col("text").str.replace(",", ".").cast(pl.Float64, strict=False)
    days = (
        pl.when(number.is_between(2_378_497, 2_488_434))
        .then(number - _JULIAN_DAY_OF_1970)
        .when(number.is_between(20_000, 73_000))
        .then(number - _SPREADSHEET_DAY_OF_1970)
        .when(number.abs().is_between(1e10, 5e12))
        .then(number / 86_400_000)
    )
    return ((days * 86_400).round().cast(pl.Int64) * 1_000_000).cast(pl.Datetime("us"))


def parse_clock_minutes(values: pl.Series) -> pl.Series:
    """Read 0505, 505, 505.0, 5:05 or the time of a UTC timestamp as minutes after midnight."""
    text = values.cast(pl.String)
    distinct = text.drop_nulls().unique()
    minutes = distinct.to_frame().select(_clock_minutes()).to_series()
    return text.replace_strict(distinct, minutes, default=None, return_dtype=pl.Int32)


@cache
def _clock_minutes() -> pl.Expr:
    text = pl.first().str.to_lowercase()
    pattern = r"(?:^|[t\s])(\d{1,2}):(\d\d)(?::[\d.]+)?\s*([ap]m)?(?:z|\s*utc|\+00:?00)?$"
    digits = text.str.replace(r"^(\d)[,.\s'](\d{3})$", "${1}${2}").str.extract(r"^(\d{1,4})$").cast(pl.Int32)
    digits = pl.coalesce(text.str.extract(r"^(\d{1,4})[.,]0{1,2}$").cast(pl.Int32), digits)
    hour = pl.coalesce(digits // 100, text.str.extract(pattern, 1).cast(pl.Int32))
    minute = pl.coalesce(digits % 100, text.str.extract(pattern, 2).cast(pl.Int32))
    half = text.str.extract(pattern, 3)
    hour = pl.when(half == "am").then(hour % 12).when(half == "pm").then(hour % 12 + 12).otherwise(hour)
    return pl.when((hour < 24) & (minute < 60)).then(hour * 60 + minute)
