"""Cut the shared tables into fire years, build the years that the cache lacks, and stack the results."""

import dataclasses
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from string import Template
from typing import Any

import duckdb

from smokehouse.pipeline.context import DEFAULT_MEMORY_LIMIT, Build
from smokehouse.pipeline.job import Job, Step, run_job
from smokehouse.pipeline.plan import CALENDAR_YEAR, FIRE_YEAR, Pass, Plan
from smokehouse.pipeline.reuse import claim_entry
from smokehouse.sql_text import identifier, literal, read_parquet
from smokehouse.storage.cache import is_kept
from smokehouse.storage.folders import link_or_copy

Executor = Callable[[Iterable[Job]], Iterator[str]]
"""Runs jobs, and yields the label of each that is done."""
_IDLE_BYTES = 500_000_000


def run_here(jobs: Iterable[Job]) -> Iterator[str]:
    return map(run_job, jobs)


def build_years(
    cursor: duckdb.DuckDBPyConnection,
    plan: Plan,
    compiled: Mapping[str, Any],
    build: Build,
    execute: Executor,
    progress: Callable[[str], None],
) -> None:
    folders: dict[str, Path] = {}
    for one_pass in plan.passes:
        maps = folders if one_pass.from_maps else {}
        folders = _build_pass(cursor, one_pass, maps, compiled, build, execute, progress)


def _build_pass(
    cursor: duckdb.DuckDBPyConnection,
    plan: Pass,
    maps: dict[str, Path],
    compiled: Mapping[str, Any],
    build: Build,
    execute: Executor,
    progress: Callable[[str], None],
) -> dict[str, Path]:
    """Leave the plan's stacked outputs in the database as views over all years, and return each year's folder."""
    steps = [_step(compiled[node.unique_id]) for node in plan.nodes]
    whole = {name: f"from {identifier(name)}" for name, query in plan.inputs.items() if query is None}
    sampled = {key: build.config.files[key] for key in plan.sampled_inputs}
    shared_grounds = [
        [step.code for step in steps],
        plan.outputs,
        {name: rows_hash(cursor, query) for name, query in whole.items()},
        {key: [(file.name, file.digest()) for file in files] for key, files in sampled.items()},
        build.config.legends,
    ]
    slices = {year: _slices(plan, values) for year, values in _years(cursor, plan).items()}
    folders = {
        year: claim_entry(
            build,
            shared_grounds,
            {name: rows_hash(cursor, query, plan.label == CALENDAR_YEAR) for name, query in queries.items()},
            maps[year].name if maps else None,
        )
        for year, queries in slices.items()
    }
    missing = [year for year, folder in folders.items() if not is_kept(folder)]

    def jobs() -> Iterator[Job]:
        shared = _write(cursor, whole, build.work_dir / plan.label / "shared") if missing else {}
        for_year = dataclasses.replace(build, readable_inputs=frozenset(sampled), connection=None, memo={})
        for year in missing:
            progress(f"{plan.label} {year}")
            inputs = shared | _write(cursor, slices[year], build.work_dir / plan.label / year)
            inputs |= {name: maps[year] / f"{name}.parquet" for name in plan.from_maps}
            _spill_tables(cursor, build)
            yield Job(f"{plan.label} {year}", steps, inputs, plan.outputs, folders[year], for_year)

    for label in execute(jobs()):
        progress(f"{label} is done")
    if plan.label == FIRE_YEAR:
        build.fire_years = {year: "built" if year in missing else "reused" for year in folders if year.isdigit()}
    for name, may_repeat in plan.stacked.items():
        _stack(cursor, name, folders, may_repeat, build.work_dir)
    return folders


def _step(node: Any) -> Step:
    reads = tuple(key.rsplit(".", 1)[-1] for key in node.depends_on_nodes)
    if node.language == "python":
        return Step(node.name, "python", Path(node.original_file_path).as_posix(), reads, node.description)
    return Step(node.name, node.config.materialized, node.compiled_code, reads, node.description)


def _years(cursor: duckdb.DuckDBPyConnection, plan: Pass) -> dict[str, dict[str, str]]:
    """Return each year's values for the slices, as SQL. Without fires, an empty year gives the tables their columns."""
    rows = cursor.execute(f"from ({plan.years}) order by all").fetchall()
    years = {
        str(year): {"fire_year": str(year), "first_date": f"date '{first}'", "last_date": f"date '{last}'"}
        for year, first, last in rows
    }
    return years or {"empty": {"fire_year": "0", "first_date": "null::date", "last_date": "null::date"}}


def _slices(plan: Pass, values: dict[str, str]) -> dict[str, str]:
    return {name: Template(query).substitute(values) for name, query in plan.inputs.items() if query}


def rows_hash(cursor: duckdb.DuckDBPyConnection, query: str, holds_sums: bool = False) -> str:
    """Hash a query's rows in any order. DuckDB's hash may change between versions, which the key holds too.

    The last bits of a sum depend on the threads, so sums count to 40 bits, or 12 digits (Veltkamp's splitting).
    """
    if holds_sums:
        rows = cursor.sql(query)
        columns = [
            f"{name} * 8193 - ({name} * 8193 - {name})" if dtype == "DOUBLE" else name
            for name, dtype in zip(map(identifier, rows.columns), rows.dtypes, strict=True)
        ]
        query = f"select {', '.join(columns)} from ({query})"
    sql = f"select count(*), sum(hash(hash(rows))), sum(hash(1, hash(rows))) from ({query}) as rows"
    return str(cursor.execute(sql).fetchall())


def _write(cursor: duckdb.DuckDBPyConnection, queries: dict[str, str], folder: Path) -> dict[str, Path]:
    folder.mkdir(parents=True)
    paths = {name: folder / f"{name}.parquet" for name in queries}
    for name, query in queries.items():
        cursor.execute(f"copy ({query}) to {literal(paths[name])} (format parquet, compression lz4)")
    return paths


def _spill_tables(cursor: duckdb.DuckDBPyConnection, build: Build) -> None:
    """Move the shared tables to disk, but for a little, so that their memory does not add to a year's."""
    if cursor.execute("select sum(memory_usage_bytes) from duckdb_memory()").fetchall()[0][0] > _IDLE_BYTES:
        cursor.execute(f"set memory_limit = '{_IDLE_BYTES} bytes'")
        cursor.execute("set memory_limit = ?", [build.memory_limit or DEFAULT_MEMORY_LIMIT])


def _stack(
    cursor: duckdb.DuckDBPyConnection, name: str, folders: dict[str, Path], may_repeat: bool, work_dir: Path
) -> None:
    """The files go where `store_by_fire_year` would put them, from where they are published."""
    files = {year: folder / f"{name}.parquet" for year, folder in folders.items()}
    if may_repeat:
        cursor.execute(f"create view {identifier(name)} as select distinct * from {read_parquet(files.values())}")
        return
    (work_dir / name).mkdir()
    with_rows = cursor.execute(f"select distinct file_index from {read_parquet(files.values())}").fetchall()
    filled = {year: file for index, (year, file) in enumerate(files.items()) if (index,) in with_rows}
    paths = [
        link_or_copy(file, work_dir / name / f"{year}.parquet")
        for year, file in (filled or {"empty": next(iter(files.values()))}).items()
    ]
    cursor.execute(f"create view {identifier(name)} as from {read_parquet(paths)}")
