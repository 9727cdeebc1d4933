"""One whole test of inventories against plumes: opens the inputs and runs the SQL of analyses/plumes in order."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta

import duckdb
import polars as pl

from smokehouse.errors import InputError
from smokehouse.formats.fields import combine
from smokehouse.formats.files import InputFile
from smokehouse.plumes import statistics
from smokehouse.project import project_dir, seed_files
from smokehouse.readers.detections.feer import read_feer
from smokehouse.readers.inventories import daily_grids
from smokehouse.snapshots.store import Snapshot
from smokehouse.wording import counted

# What is read of an inventory. A snapshot that lacks a table is given an empty one.
_INVENTORY = {
    "dim_fires": "fire_id text, fire_name text, longitude double, latitude double, start_date date, "
    "containment_date date, first_burn_date date, last_burn_date date",
    "fct_pixel_emissions": "fire_id text, longitude double, latitude double, utc_offset_hours integer",
    "fct_species_emissions": "fire_id text, burn_date date, species text, emitted_kg double",
    "fct_fire_hourly_emissions": "fire_id text, burn_date date, hour_start_utc timestamp, hourly_method text, "
    "fuel_consumed_kg double, pm25_kg double",
    "fct_fire_power": "fire_id text, detected_at_utc timestamp, frp_mw double",
}
_PAIRS = """
    select 'transect' as scale, quantity, estimate, fire, in_situ_kg_s, estimated_kg_s from pairs
    union all
    select 'day', quantity, estimate, fire, in_situ_kg_s, estimated_kg_s from days
"""
_RATES = """
    select estimate, fire, frp_mw, 1000 * estimated_kg_s as pm_g_s from pairs where quantity = 'pm'
    union all
    select 'in_situ', fire, frp_mw, 1000 * in_situ_pm_kg_s from transects
"""
_UNMATCHED = """
    select transect_id, fire_name, reason from matches inner join measured using (transect_id)
    where reason is not null order by start_utc, transect_id
"""


@dataclass(frozen=True)
class Report:
    tables: dict[str, pl.DataFrame]
    notes: list[str]


def against_plumes(
    flights: Snapshot,
    inventory: Snapshot,
    choices: Mapping[str, str] | None = None,
    grids: Mapping[str, Sequence[InputFile]] | None = None,
    feer_map: Sequence[InputFile] = (),
    file_year: int | None = None,
) -> Report:
    """`choices` gives the fire id of a transect, a fire name or a flight; `grids` the files of `gfed` or `feer`."""
    with _connect(flights, inventory, has_grids=bool(grids or feer_map)) as connection:
        _register_choices(connection, choices or {})
        _run(connection, "uncertainties", "matches", "fires", "hours", "transects", "fire_days")
        _register_grids(connection, grids or {}, file_year)
        _run(connection, "grid_days", "pairs", "days")
        tables = {
            "statistics": statistics.agreement(connection.sql(_PAIRS).pl()),
            "coefficients": statistics.smoke_coefficients(connection.sql(_RATES).pl()),
            **{name: connection.table(name).pl() for name in ("transects", "days", "uncertainties")},
            "unmatched": connection.sql(_UNMATCHED).pl(),
        }
        notes = _notes(tables)
        if feer_map:
            notes += _register_feer_map(connection, feer_map)
            _run(connection, "feer_coefficients")
            both = tables["coefficients"], connection.table("feer_coefficients").pl()
            tables["coefficients"] = combine(both, tables["coefficients"].schema)
            if lacking := both[1].filter(pl.col("coefficient_g_mj").is_null(), scope="fire").height:
                notes.append(f"FEER's map has no coefficient at {lacking:,} of the fires.")
    return Report(tables, notes)


def _connect(flights: Snapshot, inventory: Snapshot, has_grids: bool) -> duckdb.DuckDBPyConnection:
    if "fct_transects" not in flights.tables:
        raise InputError(f"The snapshot {flights.id} has no transects.\nName one built with the input `flights`.")
    measured = flights.query("from fct_transects")
    if measured.is_empty():
        raise InputError(f"The flights of {flights.id} cross no plume.\nSee rpt_flight_quality in that snapshot.")
    present = {*inventory.tables, *inventory.views}
    if "dim_fires" not in present and not has_grids:
        raise InputError(f"The snapshot {inventory.id} has no fires.\nName an inventory, or give --gfed or --feer.")
    if "dim_fires" in present and "fct_fire_hourly_emissions" not in present:
        raise InputError(f"The snapshot {inventory.id} has no hourly emissions.\nBuild it again.")
    connection = inventory.connect(_INVENTORY)
    # One thread sums in one order.
    connection.execute("set threads = 1")
    for name, columns in _INVENTORY.items():
        if name not in present:
            connection.execute(f"create table {name} ({columns})")
    seeds = seed_files()
    parameters = pl.read_csv(seeds["plume_parameters"].read_bytes())
    connection.register("parameters", pl.DataFrame([dict(parameters.select("name", "value").rows())]))
    connection.register("uncertainty_components", pl.read_csv(seeds["plume_uncertainty_components"].read_bytes()))
    connection.register("measured", measured.sort("transect_id"))
    return connection


def _run(connection: duckdb.DuckDBPyConnection, *names: str) -> None:
    for name in names:
        query = (project_dir() / "analyses" / "plumes" / f"{name}.sql").read_text(encoding="utf-8")
        connection.execute(f"create table {name} as {query}")


def _register_choices(connection: duckdb.DuckDBPyConnection, choices: Mapping[str, str]) -> None:
    for name, fire_id in choices.items():
        if not connection.execute("from measured where ? in (transect_id, fire_name, flight)", [name]).fetchall():
            raise InputError(
                f"--match: no transect, fire name or flight is called '{name}'.\n"
                "Take it from transect_id, fire_name or flight in fct_transects."
            )
        if not connection.execute("from dim_fires where fire_id = ?", [fire_id]).fetchall():
            raise InputError(f"--match: the inventory has no fire '{fire_id}'.\nTake it from fire_id in dim_fires.")
    schema = dict.fromkeys(("name", "fire_id"), pl.String)
    connection.register("choices", pl.DataFrame(list(choices.items()), schema=schema, orient="row"))


def _register_grids(
    connection: duckdb.DuckDBPyConnection, grids: Mapping[str, Sequence[InputFile]], year: int | None
) -> None:
    days = connection.sql("select longitude, latitude, local_date from fire_days where longitude is not null")
    places = [(x, y, day + timedelta(later)) for x, y, day in days.fetchall() for later in (0, 1)]
    cells = (daily_grids.read_cells(grid, files, places, year) for grid, files in grids.items())
    connection.register("grid_cells", combine(cells, daily_grids.SCHEMA).sort(list(daily_grids.SCHEMA)))
    connection.register("grids", pl.DataFrame({"grid": list(grids)}, schema={"grid": pl.String}))


def _register_feer_map(connection: duckdb.DuckDBPyConnection, files: Sequence[InputFile]) -> list[str]:
    records = read_feer(files)
    connection.register("feer_map", records.filter(pl.col("rejection").is_null()))
    rejected = records.drop_nulls("rejection")
    return [
        f"Not used: {counted(rejected.height, 'row')} of FEER's map. First: {file}, row {row}: {reason}."
        for file, row, reason in rejected.select("file", "row_number", "rejection").head(1).rows()
    ]


def _notes(tables: dict[str, pl.DataFrame]) -> list[str]:
    transects = tables["transects"]
    is_matched = pl.col("match_method").is_not_null()
    cases = {
        "matching no fire; see the table unmatched, and --match": ~is_matched,
        "with no flux, which needs a lidar curtain": pl.all_horizontal(pl.col("^in_situ_.*_kg_s$").is_null()),
        "with no time of emission, so no rate of the snapshot": is_matched & pl.col("emitted_at_utc").is_null(),
        "on a day when the snapshot's fire does not burn; its rate is 0": pl.col("hourly_method") == "no_burning",
        "with no geostationary power, so no smoke coefficient": is_matched & pl.col("frp_mw").is_null(),
    }
    counts = {text: transects.filter(condition).height for text, condition in cases.items()}
    total = counted(transects.height, "transect")
    notes = [f"{count:,} of {total} {text}." for text, count in counts.items() if count]
    remarks = tables["days"].drop_nulls("note").unique(["fire", "local_date", "estimate"])
    for estimate, note, count in remarks.group_by("estimate", "note").len().sort("estimate", "note").rows():
        notes.append(f"{estimate.upper()}, {count:,} of the fires' days: {note}.")
    return notes
