"""A part of a snapshot: some days, places or fires."""

import csv
import difflib
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import duckdb

from smokehouse.analysis.positions import inside_polygon, inside_zones
from smokehouse.analysis.what_if import WhatIf, recompute
from smokehouse.errors import InputError
from smokehouse.project import seed_files
from smokehouse.snapshots.store import Snapshot
from smokehouse.sql_text import identifier, literal

CORE_SPECIES = ("fuel_consumed", "co2", "co", "ch4", "pm25")


class EmptySelectionError(InputError):
    """The selection is sound, but nothing burned in it."""


@dataclass(frozen=True)
class Selection:
    """Pixels that meet every condition given. A pixel is in a place when its centre is."""

    start: date | None = None
    end: date | None = None
    states: tuple[str, ...] = ()
    box: tuple[float, float, float, float] | None = None
    """West, south, east, north, in degrees."""
    polygon: Any = None
    """A Shapely polygon in degrees."""
    fire_ids: tuple[str, ...] = ()
    counties: tuple[str, ...] = ()
    """Five-digit FIPS codes."""
    regions: tuple[str, ...] = ()
    zones: tuple[str, ...] = ()
    zone_layer: str | None = None
    """May be left out where the snapshot has one layer."""
    what_if: WhatIf = field(default_factory=WhatIf)

    def __post_init__(self) -> None:
        if wrong := [code for code in self.counties if not re.fullmatch("[0-9]{5}", code)]:
            raise InputError(f"'{wrong[0]}' is not a county.\nGive its five-digit FIPS code: 06017.")
        if self.zone_layer is not None and not self.zones:
            raise InputError(f"The zone layer '{self.zone_layer}' selects nothing by itself.\nName a zone too.")
        if self.start and self.end and self.start > self.end:
            raise InputError(f"The start, {self.start}, is after the end, {self.end}.\nExchange them.")
        if self.box and not (-180 <= self.box[0] < self.box[2] <= 180 and -90 <= self.box[1] < self.box[3] <= 90):
            raise InputError(f"{self.box} is not a box.\nGive west,south,east,north in degrees: -122,38,-119,40.")

    def describe(self) -> str:
        parts = [
            f"from {self.start}" if self.start else "",
            f"to {self.end}" if self.end else "",
            f"in {', '.join(self.states)}" if self.states else "",
            f"in county {', '.join(self.counties)}" if self.counties else "",
            f"in region {', '.join(self.regions)}" if self.regions else "",
            f"in zone {', '.join(self.zones)}" if self.zones else "",
            f"in the box {','.join(f'{edge:g}' for edge in self.box)}" if self.box else "",
            "in the given polygon" if self.polygon is not None else "",
            f"of {', '.join(self.fire_ids)}" if self.fire_ids else "",
        ]
        return f"{' '.join(filter(None, parts)) or 'everything'} {self.what_if.describe()}".rstrip()

    def names(self) -> dict[str, Sequence[str]]:
        """Return the values wanted in each column of the pixel table that is selected by name."""
        wanted: dict[str, Sequence[str]] = {
            "state": [state.upper() for state in self.states],
            "county_fips": self.counties,
            "region": self.regions,
            "fire_id": self.fire_ids,
        }
        return {column: values for column, values in wanted.items() if values}

    def condition(self) -> str:
        """Return SQL on the pixel table. A polygon is represented by its box, and zones are left out."""
        conditions = ["true"]
        if self.start:
            conditions.append(f"burn_date >= date {literal(self.start.isoformat())}")
        if self.end:
            conditions.append(f"burn_date <= date {literal(self.end.isoformat())}")
        for column, wanted in self.names().items():
            conditions.append(f"{column} in ({', '.join(map(literal, wanted))})")
        for box in filter(None, [self.box, None if self.polygon is None else self.polygon.bounds]):
            west, south, east, north = map(float, box)
            conditions.append(f"longitude between {west} and {east} and latitude between {south} and {north}")
        return " and ".join(conditions)


@cache
def states() -> dict[str, dict[str, str]]:
    """Return the rows of the states seed, by postal code."""
    with seed_files()["states"].open(encoding="utf-8") as stream:
        return {row["state"]: row for row in csv.DictReader(stream)}


def read_polygon(path: Path) -> Any:
    """Return the union of a file's polygons, in degrees."""
    from smokehouse.formats.files import find_files
    from smokehouse.formats.polygons import read_outline

    return read_outline(find_files("--polygon", [str(path)], Path.cwd()))


def species_names(snapshot: Snapshot) -> list[str]:
    if "dim_species" not in snapshot.tables:
        return list(CORE_SPECIES)
    names = [name for (name,) in snapshot.execute("select species from dim_species order by species").fetchall()]
    return [*(name for name in CORE_SPECIES if name in names), *(name for name in names if name not in CORE_SPECIES)]


def parse_box(text: str, name: str) -> tuple[float, float, float, float]:
    """Read west,south,east,north. `name` is what the user calls the option."""
    try:
        west, south, east, north = map(float, text.split(","))
    except ValueError:
        raise InputError(
            f"{name}: '{text}' is not a box.\nGive west,south,east,north: {name}=-122,38,-119,40."
        ) from None
    return west, south, east, north


def split_names(values: Iterable[str]) -> tuple[str, ...]:
    """Read an option that may be repeated or hold commas."""
    return tuple(dict.fromkeys(part.strip() for value in values for part in value.split(",") if part.strip()))


def require_inventory(snapshot: Snapshot) -> None:
    if "fct_pixel_emissions" not in snapshot.tables:
        raise InputError(f"Snapshot {snapshot.id} holds no inventory.\nChoose another --snapshot.")


def check_species(species: Sequence[str], known: Sequence[str]) -> None:
    if unknown := [name for name in species if name not in known]:
        raise InputError(f"This snapshot has no species {', '.join(unknown)}.\nChoose from {', '.join(known)}.")


def nothing_burned(snapshot: Snapshot, selection: Selection) -> str:
    return f"The selection is empty: nothing burned {selection.describe()} in snapshot {snapshot.id}."


def select_pixels(snapshot: Snapshot, selection: Selection, species: Sequence[str] = ()) -> duckdb.DuckDBPyConnection:
    """Open the snapshot with a view `pixels`: the selected ones that burned, with `<species>_kg` for each species."""
    require_inventory(snapshot)
    check_species(species, species_names(snapshot))
    connection = snapshot.connect(snapshot.tables)
    check_names(connection, snapshot, selection)
    connection.execute(f"create view pixels as {pixel_query(connection, snapshot, selection, species)}")
    if not connection.execute("select 1 from pixels limit 1").fetchall():
        raise EmptySelectionError(nothing_burned(snapshot, selection))
    return connection


def pixel_query(
    connection: duckdb.DuckDBPyConnection, snapshot: Snapshot, selection: Selection, species: Sequence[str]
) -> str:
    """Return the query behind `pixels`. Except for a what-if, all that it leaves on the connection is temporary."""
    rows = f"from fct_pixel_emissions where {selection.condition()} and burned_area_m2 is distinct from 0"
    if selection.polygon is not None:
        rows = inside_polygon(connection, rows, selection.polygon)
    if selection.zones:
        rows = inside_zones(connection, snapshot, rows, zone_layer(connection, snapshot, selection), selection.zones)
    if selection.what_if:
        rows = recompute(connection, snapshot, selection.what_if, rows)
    columns = [_species_column(connection, name) for name in dict.fromkeys(species) if name not in CORE_SPECIES]
    return f"select {', '.join(['*', *columns])} from ({rows})"


def zone_layer(connection: duckdb.DuckDBPyConnection, snapshot: Snapshot, selection: Selection) -> str:
    """Return the layer that the selection's zones are in."""
    if "fct_zone_monthly_emissions" not in snapshot.tables:
        raise InputError(f"Snapshot {snapshot.id} has no zones.\nBuild one with inputs.zones.")
    layers = _distinct(connection, "layer", "fct_zone_monthly_emissions")
    if selection.zone_layer is None and len(layers) == 1:
        return layers[0]
    if selection.zone_layer is None or selection.zone_layer not in layers:
        problem = "several zone layers" if selection.zone_layer is None else f"no zone layer '{selection.zone_layer}'"
        raise InputError(f"This snapshot has {problem}.\nChoose from {', '.join(layers)}.")
    return selection.zone_layer


def zone_table(snapshot: Snapshot) -> str:
    """Return the table that lists the zones. Earlier snapshots hold their sums, but not their polygons."""
    return "dim_zones" if "dim_zones" in snapshot.tables else "fct_zone_monthly_emissions"


def check_names(connection: duckdb.DuckDBPyConnection, snapshot: Snapshot, selection: Selection) -> None:
    """Refuse names that must be misspelled. A state or county without fire is no mistake."""
    for state in selection.states:
        if state.upper() not in states():
            raise InputError(
                f"The selection is empty: Smokehouse covers no state '{state}'.\nGive two-letter postal codes."
            )
    _check(connection, "fire_id", selection.fire_ids, "dim_fires", "Take the id from dim_fires.")
    _check(connection, "region", selection.regions, "fct_region_monthly_emissions")
    if selection.zones:
        layer = literal(zone_layer(connection, snapshot, selection))
        zones = f"(from {zone_table(snapshot)} where layer = {layer})"
        _check(connection, "zone", selection.zones, zones, f"Take the name from {zone_table(snapshot)}.")


def _check(
    connection: duckdb.DuckDBPyConnection, column: str, wanted: Sequence[str], table: str, remedy: str | None = None
) -> None:
    if not wanted:
        return
    found = _distinct(connection, column, f"(from {table} where {column} in ({', '.join(map(literal, wanted))}))")
    if missing := [name for name in wanted if name not in found]:
        present = _distinct(connection, column, table)
        close = difflib.get_close_matches(missing[0], present, n=1) if len(present) < 20_000 else []
        hint = f" Did you mean {close[0]}?" if close else ""
        remedy = remedy or f"Choose from {', '.join(present)}."
        raise InputError(f"The selection is empty: this snapshot has no {column} '{missing[0]}'.{hint}\n{remedy}")


def _distinct(connection: duckdb.DuckDBPyConnection, column: str, table: str) -> list[str]:
    rows = connection.execute(f"select distinct {column} from {table} where {column} is not null order by 1")
    return [name for (name,) in rows.fetchall()]


def _species_column(connection: duckdb.DuckDBPyConnection, species: str) -> str:
    """The same sum as fct_species_emissions makes, for one pixel."""
    groups = connection.execute(
        "select factor_group, list((basis, g_per_kg) order by basis) from dim_species_factors where species = ? "
        "group by factor_group order by factor_group",
        [species],
    ).fetchall()
    cases = " ".join(
        f"when {literal(group)} then "
        + " + ".join(f"{identifier(basis + '_kg')} * {factor / 1000:.17e}" for basis, factor in terms)
        for group, terms in groups
    )
    return f"case factor_group {cases} end as {identifier(species + '_kg')}"
