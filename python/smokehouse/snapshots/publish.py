"""Writing a snapshot, so that it appears whole or not at all."""

import json
import os
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import duckdb
import filelock

from smokehouse.errors import InputError
from smokehouse.hashing import sha256
from smokehouse.snapshots.manifest import FORMAT_VERSION, MANIFEST, checksum
from smokehouse.snapshots.store import Snapshot, open_snapshot
from smokehouse.sql_text import identifier, literal, read_parquet
from smokehouse.storage.folders import link_or_copy, seal

PARQUET_OPTIONS = "format parquet, compression zstd, compression_level 1"
LATEST_DATABASE = "latest.duckdb"
LATEST_LINK = "latest"


@dataclass(frozen=True)
class TableToPublish:
    name: str
    description: str
    column_descriptions: dict[str, str]
    stored_files: list[Path]
    """The table's Parquet files where the build has written them already."""
    view_sql: str | None
    """For a view, its query over the other tables, which is published in place of its rows."""


@contextmanager
def warehouse_lock(warehouse: Path, on_wait: Callable[[], None] = lambda: None) -> Iterator[None]:
    """Let one process at a time write to a warehouse. The system frees the lock of one that dies."""
    try:
        warehouse.mkdir(parents=True, exist_ok=True)
        lock = filelock.FileLock(warehouse.resolve() / ".lock", thread_local=False, is_singleton=True)
        try:
            lock.acquire(timeout=0)
        except filelock.Timeout:
            on_wait()
            lock.acquire()
    except OSError as error:
        raise InputError(f"Cannot write to {warehouse}: {error.strerror}.\nChoose another --warehouse.") from error
    try:
        yield
    finally:
        lock.release()


def publish(
    cursor: duckdb.DuckDBPyConnection,
    tables: Sequence[TableToPublish],
    provenance: dict[str, Any],
    warehouse: Path,
) -> str:
    """Write the tables and their manifest beside the snapshots, rename them into place and return the id."""
    with warehouse_lock(warehouse):
        staging = warehouse / ".staging"
        shutil.rmtree(staging, ignore_errors=True)
        staging.mkdir()
        try:
            written: dict[str, dict[str, Any]] = {"tables": {}, "views": {}}
            for table in sorted(tables, key=lambda table: table.name):
                content = {"sql": table.view_sql} if table.view_sql else _write(cursor, table, staging)
                written["views" if table.view_sql else "tables"][table.name] = _describe(cursor, table) | content
            now = datetime.now(UTC)
            snapshot_id = f"{now:%Y%m%dT%H%M%S}{now.microsecond // 1000:03}Z-{checksum(provenance)[:8]}"
            header = {"format_version": FORMAT_VERSION, "id": snapshot_id, "created_at": now.isoformat()}
            manifest = header | provenance | written
            manifest["manifest_sha256"] = checksum(manifest)
            (staging / MANIFEST).write_text(json.dumps(manifest, indent=1) + "\n")
            seal(staging)
            (warehouse / "snapshots").mkdir(exist_ok=True)
            staging.rename(warehouse / "snapshots" / snapshot_id)
        finally:
            shutil.rmtree(staging, ignore_errors=True)
        # The snapshot stands even if a client holds the old links open; `snapshots link` renews them.
        with suppress(OSError, duckdb.IOException):
            link_latest(warehouse, open_snapshot(warehouse, snapshot_id))
        return snapshot_id


def _write(cursor: duckdb.DuckDBPyConnection, table: TableToPublish, staging: Path) -> dict[str, Any]:
    if table.stored_files:
        (staging / table.name).mkdir()
        paths = [link_or_copy(file, staging / table.name / file.name) for file in table.stored_files]
    else:
        paths = [staging / f"{table.name}.parquet"]
        cursor.execute(f"copy (from {identifier(table.name)} order by all) to {literal(paths[0])} ({PARQUET_OPTIONS})")
    files: list[dict[str, Any]] = [
        {
            "path": path.relative_to(staging).as_posix(),
            "rows": _count_rows(cursor, path),
            "bytes": path.stat().st_size,
            "sha256": sha256(path),
        }
        for path in paths
    ]
    return {"rows": sum(file["rows"] for file in files), "files": files}


def _describe(cursor: duckdb.DuckDBPyConnection, table: TableToPublish) -> dict[str, Any]:
    columns = [
        {"name": name, "type": dtype, "description": table.column_descriptions[name]}
        for name, dtype, *_ in cursor.execute(f"describe {identifier(table.name)}").fetchall()
    ]
    return {"description": table.description, "columns": columns}


def _count_rows(cursor: duckdb.DuckDBPyConnection, path: Path) -> int:
    return int(cursor.execute(f"select count(*) from {read_parquet([path])}").fetchall()[0][0])


def link_latest(warehouse: Path, snapshot: Snapshot) -> None:
    """Point the warehouse's DuckDB file and its folder link at a snapshot, each in one step."""
    fresh = warehouse / f".{LATEST_DATABASE}"
    for leftover in (fresh, fresh.with_name(fresh.name + ".wal")):
        leftover.unlink(missing_ok=True)
    with duckdb.connect(fresh) as connection:
        connection.begin()
        snapshot.create_views(connection)
        connection.commit()
    fresh.replace(warehouse / LATEST_DATABASE)
    # Windows lets only some users make links.
    with suppress(OSError):
        link = warehouse / f".{LATEST_LINK}"
        link.unlink(missing_ok=True)
        link.symlink_to(os.path.relpath(snapshot.path, warehouse), target_is_directory=True)
        link.replace(warehouse / LATEST_LINK)
