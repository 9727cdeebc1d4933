from datetime import date, datetime

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from smokehouse.formats import values

DATES = st.dates(date(1970, 6, 1), date(2068, 12, 31))


@given(st.floats(allow_nan=False, allow_infinity=False), st.booleans())
def test_any_float_is_read_back(number, decimal_comma):
    text = repr(number).replace(".", "," if decimal_comma else ".")
    assert values.parse_numbers(pl.Series([text]), decimal_comma)[0] == number


@given(st.integers(-(10**11), 10**11), st.sampled_from([",.", ".,", " ,", "\xa0,", "'."]))
def test_grouped_numbers_tell_their_decimal_mark(hundredths, marks):
    column = pl.Series([f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))])
    assert values.parse_numbers(column, values.uses_decimal_comma([column], None))[0] == hundredths / 100


@pytest.mark.parametrize("text", ["inf", "nan", "1,23", "1.2.3", "12 acres", "#DIV/0!", "10\u00b2", "1\u00bd"])
def test_what_is_not_a_number_is_null(text):
    assert values.parse_numbers(pl.Series([text]))[0] is None


@given(DATES)
def test_any_date_is_read_back_in_every_spelling(day):
    layouts = [
        "%Y-%m-%d",
        "%Y/%m/%d",
        "%Y%m%d",
        "%m/%d/%Y",
        "%m/%d/%y",
        "%d-%b-%y",
        "%B %d, %Y",
        "%a, %d %b %Y 00:00 GMT",
    ]
    days = (day - date(1970, 1, 1)).days
    numbers = [days + 2440587.5, days + 25569, days * 86_400_000]
    texts = [day.strftime(layout) for layout in layouts] + [str(number) for number in numbers]
    assert values.parse_datetimes(pl.Series(texts)).dt.date().to_list() == [day] * len(texts)


@given(st.lists(DATES, max_size=5), st.sampled_from(["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y"]))
def test_one_late_day_settles_the_order(days, layout):
    days = [*days, date(2020, 1, 31)]
    column = pl.Series([day.strftime(layout) for day in days])
    day_first, unclear = values.day_comes_first(column)
    assert unclear is None
    assert values.parse_datetimes(column, day_first).dt.date().to_list() == days


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("2453403.5", datetime(2005, 2, 2)),
        ("7/19/2018 10:15:00 PM", datetime(2018, 7, 19, 22, 15)),
        ("7/19/2018 12:15:00 AM", datetime(2018, 7, 19, 0, 15)),
        ("2020-08-13T23:30:00-07:00", datetime(2020, 8, 13, 23, 30)),
        ("2021-02-29", None),
        ("2020", None),
        ("9999-09-09", None),
    ],
)
def test_dates_are_taken_as_written(text, moment):
    assert values.parse_datetimes(pl.Series([text]))[0] == moment


@given(st.integers(0, 23), st.integers(0, 59))
def test_any_time_of_day_is_read_back(hour, minute):
    number, clock = hour * 100 + minute, f"{hour:02}:{minute:02}"
    texts = [f"{number:04}", f"{number}", f"{number}.0", f"{number:,}", clock, f"2020-01-01T{clock}:00Z"]
    assert values.parse_clock_minutes(pl.Series(texts)).to_list() == [hour * 60 + minute] * len(texts)


def test_impossible_times_are_null():
    assert values.parse_clock_minutes(pl.Series(["2400", "1260", "-5", "noon"])).null_count() == 4
