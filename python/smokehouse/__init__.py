"""Smokehouse: build a wildland fire emission inventory, open a snapshot of it, query it."""

from pathlib import Path
from typing import TYPE_CHECKING

from smokehouse.errors import BuildError, InputError
from smokehouse.snapshots.store import Snapshot, open_snapshot

if TYPE_CHECKING:
    import polars as pl

__all__ = ["BuildError", "InputError", "Snapshot", "build", "open_snapshot", "query"]


def build(
    config: str | Path, warehouse: str | Path = "warehouse", *, threads: int | None = None, scheduler: str | None = None
) -> Snapshot:
    """Build the inventory that a configuration file describes and return its new snapshot."""
    # Importing dbt takes seconds, which readers of snapshots should not pay.
    from smokehouse.pipeline.cluster import executor
    from smokehouse.pipeline.runner import run_build

    with executor(scheduler) as execute:
        return run_build(Path(config), Path(warehouse), threads=threads, execute=execute)


def query(sql: str, warehouse: str | Path = "warehouse", snapshot: str | None = None) -> "pl.DataFrame":
    """Run SQL on a snapshot, by default the latest."""
    return open_snapshot(warehouse, snapshot).query(sql)
