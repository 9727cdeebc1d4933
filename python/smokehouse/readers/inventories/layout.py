"""What the readers of other inventories have in common."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import polars as pl

from smokehouse.formats.fields import PROVENANCE, Field
from smokehouse.formats.files import InputFile

QUANTITIES = ("burned_area_m2", "fuel_consumed_kg", "co2_kg", "co_kg", "ch4_kg", "pm25_kg")
# A record has a state or a position.
SCHEMA: dict[str, pl.DataType] = {
    **PROVENANCE,
    "date": pl.Date(),
    "state": pl.String(),
    **dict.fromkeys(("latitude", "longitude", *QUANTITIES), pl.Float64()),
}
Step = Literal["day", "month", "year"]


@dataclass(frozen=True)
class Kind:
    name: str
    recognises: Callable[[InputFile], bool]
    read: Callable[[InputFile, int | None], pl.DataFrame]
    """Takes a plain file, and the year that the user gave for files that hold none."""
    step: Step = "day"
    """The time that one record stands for, from its date on."""
    note: str | None = None


def amount(name: str, *headers: str, required: bool = True) -> Field:
    return Field(name, "number", headers, required=required, low=0)


def year_of(file: InputFile, given: int | None) -> int:
    """Return the year of a file that holds none: the one given, or the only one in its name."""
    if given is not None:
        return given
    # A year stands alone, or begins a date as yyyyddd or yyyymmdd. FINN marks the day of its run with a c.
    name = re.sub(r"_c\d{8}", "", file.path.name)
    years = set(re.findall(r"(?<!\d)(199\d|20\d\d)(?:\d{3,4})?(?!\d)", name))
    if len(years) != 1:
        raise file.error("neither its content nor its name tells its year", "Give the year with --file-year.")
    return int(years.pop())
