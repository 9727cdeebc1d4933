"""One year: the SQL that dbt compiled and its Python models, in a database of their own."""

import runpy
import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb

from smokehouse import project
from smokehouse.config import Config
from smokehouse.pipeline import context
from smokehouse.pipeline.failures import explain_error, failed_check
from smokehouse.pipeline.nodes import Node
from smokehouse.snapshots.publish import PARQUET_OPTIONS
from smokehouse.sql_text import identifier, literal, read_parquet
from smokehouse.storage.cache import keep


@dataclass(frozen=True)
class Job:
    label: str
    steps: list[Node]
    inputs: dict[str, Path]
    outputs: list[str]
    folder: Path
    """Where the outputs appear, all at once."""
    build: context.Build


Executor = Callable[[Iterable[Job]], Iterator[str]]
"""Runs jobs, and yields the label of each that is done."""


class _Tables:
    """Stands in for the `dbt` that a Python model is handed."""

    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._connection = connection

    def config(self, **settings: Any) -> None:
        """dbt has read them as it parsed the model."""

    def ref(self, name: str) -> duckdb.DuckDBPyRelation:
        return self._connection.sql(f"from {identifier(name)}")


def run_here(jobs: Iterable[Job]) -> Iterator[str]:
    return map(run_job, jobs)


def run_job(job: Job) -> str:
    """Build a year into its folder, here or on a worker, and return its label."""
    with (
        tempfile.TemporaryDirectory(dir=job.build.work_dir) as spill,
        duckdb.connect(config=job.build.duckdb_config(Path(spill))) as connection,
        context.in_this_thread(job.build),
        keep(job.folder) as folder,
    ):
        connection.execute("set enable_progress_bar = false")
        unread = dict(job.inputs)
        for step, spent in zip(job.steps, _spent_tables(job), strict=True):
            try:
                for name in unread.keys() & step.reads:
                    connection.execute(f"create table {identifier(name)} as from {read_parquet([unread.pop(name)])}")
                _run_step(connection, step, job.build.config)
                if step.name in job.outputs:
                    _store(connection, step, folder)
                for name in spent:
                    connection.execute(f"drop table {identifier(name)}")
            except duckdb.Error as error:
                raise explain_error(str(error), f"{step.name} of {job.label}") from error
    return job.label


def _spent_tables(job: Job) -> list[list[str]]:
    """For each step, name the tables that no later one reads, directly or through a view. Their memory is freed."""
    behind: dict[str, set[str]] = {name: {name} for name in job.inputs}
    last_use: dict[str, int] = {}
    for position, step in enumerate(job.steps):
        used = {table for name in step.reads for table in behind.get(name, ())}
        if step.kind == "view":
            behind[step.name] = set() if step.name in job.outputs else used
        elif step.kind != "test":
            behind[step.name] = {step.name}
            used.add(step.name)
        last_use |= dict.fromkeys(used, position)
    return [[name for name, last in last_use.items() if last == position] for position in range(len(job.steps))]


def _run_step(connection: duckdb.DuckDBPyConnection, step: Node, config: Config) -> None:
    if step.kind == "test":
        if failures := connection.execute(f"select count(*) from (\n{step.code}\n)").fetchall()[0][0]:
            raise failed_check(step.name, step.description, failures, step.reads, config)
    elif step.is_python:
        model = runpy.run_path(str(project.project_dir() / step.code))["model"]
        connection.from_arrow(model(_Tables(connection), connection).to_arrow()).create(step.name)
    else:
        connection.execute(f"create {step.kind} {identifier(step.name)} as (\n{step.code}\n)")


def _store(connection: duckdb.DuckDBPyConnection, step: Node, folder: Path) -> None:
    """Let later steps read the file, so that a view is computed once."""
    path = write_table(connection, step.name, folder)
    if step.kind == "view":
        connection.execute(f"create or replace view {identifier(step.name)} as from {read_parquet([path])}")


def write_table(connection: duckdb.DuckDBPyConnection, name: str, folder: Path) -> Path:
    path = folder / f"{name}.parquet"
    connection.execute(f"copy {identifier(name)} to {literal(path)} ({PARQUET_OPTIONS})")
    return path
