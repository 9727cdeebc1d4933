"""The command that tests inventories against the plumes that an aircraft measured."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from smokehouse.cli import output
from smokehouse.cli.options import DEFAULT_WAREHOUSE, Warehouse
from smokehouse.cli.reading import Format
from smokehouse.errors import InputError
from smokehouse.snapshots.names import open_named

_TITLES = {
    "statistics": "Each estimate on the in situ flux. The slope is of the reduced major axis through zero.",
    "coefficients": "Smoke coefficients: particle mass per radiated energy.",
    "transects": "Rates at each transect's time of emission.",
    "days": "Mean rates by fire and local day.",
    "uncertainties": "Relative uncertainties in quadrature, from the components of Wiggins et al. (2021).",
    "unmatched": "Transects without a fire in the inventory.",
}


class Table(StrEnum):
    STATISTICS = "statistics"
    COEFFICIENTS = "coefficients"
    TRANSECTS = "transects"
    DAYS = "days"
    UNCERTAINTIES = "uncertainties"
    UNMATCHED = "unmatched"


def plumes(
    flights: Annotated[
        str, typer.Argument(help="The snapshot with transects: an id, its start, or a snapshot or warehouse folder.")
    ] = "latest",
    inventory: Annotated[str | None, typer.Argument(help="The snapshot to test. Default: the same.")] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    match: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=FIRE_ID", help="The fire of a transect, a fire name or a flight. May be repeated."),
    ] = None,
    gfed: Annotated[list[str] | None, typer.Option(metavar="FILES", help="GFED4.1s's yearly files.")] = None,
    feer: Annotated[list[str] | None, typer.Option(metavar="FILES", help="FEER's daily emissions, netCDF.")] = None,
    feer_coefficients: Annotated[str | None, typer.Option(metavar="FILE", help="FEER's coefficient map.")] = None,
    file_year: Annotated[
        int | None, typer.Option(min=1800, max=2100, help="The year of a GFED or FEER file whose name has none.")
    ] = None,
    table: Annotated[Table | None, typer.Option(help="Only this table. Default for CSV: statistics.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="A new folder for every table as Parquet.")] = None,
    format: Annotated[Format, typer.Option(help="How to print the rows.")] = Format.TABLE,
) -> None:
    """Set a snapshot, GFED and FEER beside the carbon and particles that an aircraft measured in plumes."""
    from smokehouse.analysis.out_folder import new_folder
    from smokehouse.formats.files import find_files
    from smokehouse.plumes.report import against_plumes

    flown = open_named(flights, warehouse)
    tested = flown if inventory is None else open_named(inventory, warehouse)
    given = {"gfed": gfed, "feer": feer}
    grids = {name: find_files(f"--{name}", patterns, Path.cwd()) for name, patterns in given.items() if patterns}
    feer_map = find_files("--feer-coefficients", [feer_coefficients] if feer_coefficients else [], Path.cwd())
    choices = _choices(match or [])
    report = against_plumes(flown, tested, choices, grids, feer_map, file_year)
    files = [file.name for found in (*grids.values(), feer_map) for file in found]
    header = {"flights": flown.id, "inventory": tested.id, "match": choices, "files": files, "notes": report.notes}
    if out:
        with new_folder(out) as folder:
            for name, rows in report.tables.items():
                with (folder / f"{name}.parquet").open("wb") as file:
                    rows.write_parquet(file, metadata={"smokehouse": json.dumps(header)})
        typer.echo(output.printable(f"Wrote {len(report.tables)} tables to {out}."), err=True)
    if format is Format.JSON:
        tables = {name: rows.to_dicts() for name, rows in report.tables.items() if table in (None, name)}
        print(json.dumps({**header, "tables": tables}, default=lambda value: value.isoformat(), indent=1))
        return
    for line in (f"Flights: snapshot {flown.id}", f"Inventory: snapshot {tested.id}", *report.notes):
        typer.echo(output.printable(line), err=format is Format.CSV)
    if format is Format.CSV:
        rows = report.tables[table or Table.STATISTICS]
        output.print_csv(rows.columns, rows.rows())
        return
    for name in [table] if table else [Table.STATISTICS, Table.COEFFICIENTS, Table.DAYS, Table.UNMATCHED]:
        rows = report.tables[name]
        print(f"\n{_TITLES[name]}")
        if rows.is_empty():
            print("None.")
        else:
            output.print_table(rows.columns, (list(map(_rounded, row)) for row in rows.rows()))


def _choices(pairs: list[str]) -> dict[str, str]:
    choices: dict[str, str] = {}
    for pair in pairs:
        name, _, fire_id = (part.strip() for part in pair.rpartition("="))
        if not (name and fire_id):
            raise InputError(f"--match: '{pair}' is not NAME=FIRE_ID.\nWrite a name, =, and a fire_id of dim_fires.")
        if choices.setdefault(name, fire_id) != fire_id:
            raise InputError(f"--match: '{name}' is given two fires.\nKeep one.")
    return choices


def _rounded(value: Any) -> Any:
    return float(f"{value:.4g}") if isinstance(value, float) else value
