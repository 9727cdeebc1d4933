"""Commands that read snapshots."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated

import duckdb
import typer

from smokehouse.cli import output
from smokehouse.cli.options import DEFAULT_WAREHOUSE, SnapshotId, Warehouse
from smokehouse.errors import InputError
from smokehouse.snapshots.store import open_snapshot, snapshot_folders
from smokehouse.snapshots.verify import find_damage

MAX_TABLE_ROWS = 1000

snapshots = typer.Typer(invoke_without_command=True, rich_markup_mode=None)


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


def sql(
    query: Annotated[str, typer.Argument(help="One query, in DuckDB's SQL. `show tables` lists the tables.")],
    format: Annotated[Format, typer.Option(help="How to print the rows.")] = Format.TABLE,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    snapshot: SnapshotId = None,
) -> None:
    """Query a snapshot by table name.

    The query may only read. A table shows 1,000 rows. In CSV, text that starts with =, +, - or @ gets an apostrophe,
    so that a spreadsheet does not run it.
    """
    with open_snapshot(warehouse, snapshot).execute(query) as result:
        headers = [column[0] for column in result.description]
        try:
            if format is Format.TABLE:
                output.print_table(headers, result.fetchmany(MAX_TABLE_ROWS))
                if result.fetchone() is not None:
                    typer.echo(f"Only the first {MAX_TABLE_ROWS:,} rows are shown; --format csv gives all.", err=True)
            else:
                (output.print_csv if format is Format.CSV else output.print_json)(headers, _rows(result))
        except duckdb.Error as error:
            raise InputError(str(error)) from error


def _rows(result: duckdb.DuckDBPyConnection) -> Iterator[output.Row]:
    while rows := result.fetchmany(10_000):
        yield from rows


def verify(warehouse: Warehouse = DEFAULT_WAREHOUSE, snapshot: SnapshotId = None) -> None:
    """Check a snapshot's files against its manifest."""
    opened = open_snapshot(warehouse, snapshot)
    if damage := list(find_damage(opened)):
        raise InputError(
            f"Snapshot {opened.id} is damaged:\n" + "\n".join(damage) + "\nRestore it from a copy, or build it again."
        )
    print(f"Snapshot {opened.id} is whole: {len(opened.tables)} tables match the manifest.")


@snapshots.callback()
def list_snapshots(context: typer.Context, warehouse: Warehouse = DEFAULT_WAREHOUSE) -> None:
    """List the snapshots, oldest first."""
    if context.invoked_subcommand:
        # `snapshots --warehouse DIR link` means the same as `snapshots link --warehouse DIR`.
        context.default_map = {context.invoked_subcommand: {"warehouse": warehouse}}
        return
    rows = []
    for folder in snapshot_folders(warehouse):
        try:
            manifest = open_snapshot(warehouse, folder.name).manifest
        except InputError as error:
            typer.echo(str(error), err=True)
            continue
        tables = manifest["tables"]
        megabytes = sum(file["bytes"] for table in tables.values() for file in table["files"]) / 1e6
        fires = tables.get("dim_fires", {}).get("rows")
        created = manifest["created_at"][:19].replace("T", " ")
        rows.append((folder.name, created, manifest["method"], fires, round(megabytes, 1)))
    if rows:
        output.print_table(["snapshot", "created (UTC)", "method", "fires", "MB"], rows)
    else:
        print(f"No snapshot in {warehouse}.")


@snapshots.command()
def link(warehouse: Warehouse = DEFAULT_WAREHOUSE, snapshot: SnapshotId = None) -> None:
    """Point latest.duckdb and the folder latest at a snapshot, as after moving the warehouse."""
    from smokehouse.snapshots.publish import LATEST_DATABASE, link_latest, warehouse_lock

    opened = open_snapshot(warehouse, snapshot)
    with warehouse_lock(warehouse):
        link_latest(warehouse, opened)
    print(f"{warehouse / LATEST_DATABASE} now shows snapshot {opened.id}.")


@snapshots.command()
def prune(
    remove: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Snapshots to remove.")] = None,
    keep: Annotated[int | None, typer.Option(min=1, metavar="N", help="Remove all but the newest N.")] = None,
    spare: Annotated[
        list[str] | None, typer.Option("--except", metavar="ID", help="With --keep, keep this one too. Repeatable.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only say what would go.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Remove snapshots, never the latest, and the cached years that no remaining one uses."""
    from smokehouse.snapshots import prune as pruning
    from smokehouse.snapshots.publish import warehouse_lock

    if spare and keep is None:
        raise InputError("--except would be ignored without --keep.\nAdd --keep N, or leave it out.")
    if not (warehouse / "snapshots").is_dir() and not (warehouse / ".lock").exists():
        raise InputError(f"{warehouse} is not a warehouse.\nName one with --warehouse.")
    with warehouse_lock(warehouse, on_wait=lambda: typer.echo("Waiting for a build to end.", err=True)):
        plan = pruning.plan_pruning(warehouse, keep, remove or [], spare or [])
        try:
            if not dry_run:
                pruning.prune(warehouse, plan)
        except (OSError, duckdb.IOException) as error:
            raise InputError(
                f"Cannot finish pruning: {error}\nClose what has the file open, and prune again."
            ) from error
    for folder in plan.snapshots:
        print(f"{'Would remove' if dry_run else 'Removed'} {output.printable(folder.name)}")
    print(
        f"{'Would free' if dry_run else 'Freed'} {plan.freed_bytes / 1e6:,.2f} MB. "
        f"Snapshots: {len(plan.snapshots)}. Cache entries: {len(plan.cache_entries)}."
    )
