"""Large tables are computed straight into Parquet, a file per fire year, and never held in memory."""

import shutil
from pathlib import Path

import duckdb

from smokehouse.snapshots.publish import PARQUET_OPTIONS
from smokehouse.sql_text import identifier, literal, read_parquet
from smokehouse.storage.folders import link_or_copy


def store_by_fire_year(cursor: duckdb.DuckDBPyConnection, view: str, work_dir: Path) -> None:
    folder = work_dir / view
    shutil.rmtree(folder, ignore_errors=True)
    cursor.execute(
        f"copy {identifier(view)} to {literal(folder)} "
        f"({PARQUET_OPTIONS}, partition_by fire_year, write_partition_columns true)"
    )
    folder.mkdir(exist_ok=True)
    for partition in list(folder.iterdir()):
        year = partition.name.removeprefix("fire_year=")
        for number, file in enumerate(sorted(partition.iterdir())):
            file.rename(folder / f"{year}{f'-{number}' if number else ''}.parquet")
        partition.rmdir()
    if not stored_files(view, work_dir):
        cursor.execute(f"copy {identifier(view)} to {literal(folder / 'empty.parquet')} ({PARQUET_OPTIONS})")
    cursor.execute(f"create or replace view {identifier(view)} as from {read_parquet(stored_files(view, work_dir))}")


def stack_years(
    cursor: duckdb.DuckDBPyConnection, view: str, files: dict[int, Path], repeats: bool, work_dir: Path
) -> None:
    """Make a view of the years' files. They go where `store_by_fire_year` would put them, to be published."""
    if repeats:
        cursor.execute(f"create view {identifier(view)} as select distinct * from {read_parquet(files.values())}")
        return
    (work_dir / view).mkdir()
    with_rows = cursor.execute(f"select distinct file_index from {read_parquet(files.values())}").fetchall()
    filled = {str(year): file for index, (year, file) in enumerate(files.items()) if (index,) in with_rows}
    for stem, file in (filled or {"empty": next(iter(files.values()))}).items():
        link_or_copy(file, work_dir / view / f"{stem}.parquet")
    cursor.execute(f"create view {identifier(view)} as from {read_parquet(stored_files(view, work_dir))}")


def stored_files(view: str, work_dir: Path) -> list[Path]:
    return sorted((work_dir / view).glob("*.parquet"))
