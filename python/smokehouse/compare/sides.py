"""A snapshot or another inventory's files, as totals by state and date."""

import calendar
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path

import polars as pl

from smokehouse.errors import InputError
from smokehouse.formats.files import find_files
from smokehouse.project import seed_files
from smokehouse.readers.boundaries import read_boundaries
from smokehouse.readers.inventories.kinds import read_inventory
from smokehouse.readers.inventories.layout import QUANTITIES, Step
from smokehouse.science.places import add_counties
from smokehouse.snapshots.names import open_exact
from smokehouse.snapshots.store import Snapshot, open_snapshot
from smokehouse.wording import counted

_SHORE_REACH_M = 1000
_LONG_FILE_DAYS = 300


@dataclass(frozen=True)
class Side:
    label: str
    totals: pl.DataFrame
    """`state`, `date` and the quantities, which are null where unknown."""
    first: date
    last: date
    step: Step
    notes: list[str]
    snapshot: Snapshot | None = None


@cache
def states() -> pl.DataFrame:
    return pl.read_csv(seed_files()["states"], infer_schema=False, glob=False)


def strict_sums() -> list[pl.Expr]:
    """A total is unknown if any part of it is."""
    return [pl.when(pl.col(name).null_count() == 0).then(pl.col(name).sum()).alias(name) for name in QUANTITIES]


def period(day: date, step: Step) -> tuple[date, date]:
    """Return the first and last day of the month or year that holds a day."""
    if step == "year":
        return date(day.year, 1, 1), date(day.year, 12, 31)
    if step == "month":
        return day.replace(day=1), day.replace(day=calendar.monthrange(day.year, day.month)[1])
    return day, day


def open_side(name: str, warehouse: Path, file_year: int | None = None) -> Side:
    if not name.strip():
        raise InputError("A name to compare is empty.\nGive a snapshot or an inventory's file.")
    if snapshot := open_exact(name, warehouse):
        return _of_snapshot(snapshot)
    if Path(name).exists() or not set(name).isdisjoint("./\\*?"):
        return _of_files(name, file_year)
    return _of_snapshot(open_snapshot(warehouse, name))


def _span(label: str, totals: pl.DataFrame, notes: list[str]) -> tuple[date, date]:
    if totals.is_empty():
        raise InputError("\n".join([f"{label} has no usable record in the contiguous United States.", *notes]))
    return totals.select(first=pl.col("date").min(), last=pl.col("date").max()).row(0)


def _of_snapshot(snapshot: Snapshot) -> Side:
    label = f"snapshot {snapshot.id}"
    if "fct_pixel_emissions" not in snapshot.tables:
        raise InputError(f"The {label} has no emissions.\nBuild one from inputs that hold fires.")
    sums = ", ".join(f"if(count({name}) = count(*), sum({name}), null) as {name}" for name in QUANTITIES)
    rows = snapshot.query(
        f"""select state, burn_date as date, count(*) as pixels, {sums},
            coalesce(fuel_consumed_kg, co_kg, pm25_kg) is not null and state is not null and burn_date is not null
                as is_known
        from fct_pixel_emissions group by state, burn_date, is_known order by state, burn_date"""
    )
    unknown = int(rows.filter(~pl.col("is_known"))["pixels"].sum())
    notes = [f"Left out: {counted(unknown, 'pixel')} whose emissions, state or date are unknown."] if unknown else []
    totals = rows.filter("is_known").select("state", "date", *QUANTITIES)
    first, last = _span(f"The {label}", totals, notes)
    return Side(label, totals, period(first, "month")[0], period(last, "month")[1], "day", notes, snapshot)


def _of_files(pattern: str, file_year: int | None) -> Side:
    try:
        files = find_files("compare", [pattern], Path.cwd())
    except InputError as error:
        raise InputError(f"No snapshot or file matches '{pattern}'.\nCorrect the path.") from error
    kind, records = read_inventory(files, file_year)
    notes = [kind.note] if kind.note else []
    for column, outcome in (("rejection", "Left out as unusable"), ("warning", "Used with a warning")):
        if (noted := records.filter(pl.col(column).is_not_null())).height:
            file, row, text = noted.select("file", "row_number", column).row(0)
            count = counted(noted.height, "record")
            notes.append(f"{outcome}: {count}. First: {file}{f', row {row}' if row else ''}: {text}.")
    usable = records.filter(pl.col("rejection").is_null())
    # Files are placed in CONUS alone; Alaska is compared between snapshots.
    conus = states().filter(pl.col("region") != "alaska")["state"].to_list()
    placed = _with_states(usable).filter(pl.col("state").is_in(conus))
    if outside := usable.height - placed.height:
        notes.append(f"Left out: {counted(outside, 'record')} outside the contiguous United States.")
    totals = placed.group_by("state", "date").agg(strict_sums()).sort("state", "date")
    label = f"{kind.name}, {pattern}"
    _span(label, totals, notes)
    # Fires abroad also show which days the file covers.
    first, last = _span(label, usable, notes)
    step = "month" if kind.step == "day" and (last - first).days >= _LONG_FILE_DAYS else kind.step
    return Side(label, totals, period(first, step)[0], period(last, step)[1], kind.step, notes)


def _with_states(records: pl.DataFrame) -> pl.DataFrame:
    if not records["latitude"].count():
        return records
    names, shapes = read_boundaries("state")
    points = add_counties(records.select("longitude", "latitude").unique(), names["fips"], shapes, _SHORE_REACH_M)
    points = points.join(states().select("state", county_fips="state_fips"), on="county_fips")
    return records.drop("state").join(points, on=["longitude", "latitude"], how="left", maintain_order="left")
