"""Cut the shared tables into years, build the years that the cache lacks, and stack the results."""

import dataclasses
from collections.abc import Callable, Iterator
from datetime import date
from pathlib import Path

import duckdb

from smokehouse.pipeline.context import Build
from smokehouse.pipeline.job import Executor, Job
from smokehouse.pipeline.plan import CALENDAR_YEAR, FIRE_YEAR, Pass
from smokehouse.pipeline.reuse import claim_entry
from smokehouse.pipeline.yearly_files import stack_years
from smokehouse.sql_text import identifier, literal
from smokehouse.storage.cache import is_kept

Year = tuple[int, date, date]
"""Its number, and its first and last day."""
# Without fires, a year that holds nothing gives the tables their columns.
_NO_YEAR = (0, date.min, date.min)
_IDLE_BYTES = 500_000_000


@dataclasses.dataclass
class Years:
    cursor: duckdb.DuckDBPyConnection
    build: Build
    execute: Executor
    progress: Callable[[str], None]
    _maps: dict[Year, Path] = dataclasses.field(default_factory=dict)
    _shared_hashes: dict[str, str] = dataclasses.field(default_factory=dict)

    def build_pass(self, plan: Pass) -> None:
        """Leave the plan's stacked outputs in the database, as views over all years."""
        years = self.cursor.execute(f"from ({plan.years}\n) order by all").fetchall() or [_NO_YEAR]
        folders = {year: self._entry(plan, year) for year in years}
        missing = {year: folder for year, folder in folders.items() if not is_kept(folder)}
        for label in self.execute(self._jobs(plan, missing)):
            self.progress(f"{label} is done")
        if plan.label == FIRE_YEAR and years != [_NO_YEAR]:
            self.build.fire_years = {str(year[0]): "built" if year in missing else "reused" for year in years}
        for node in plan.stacked:
            files = {year[0]: folder / f"{node.name}.parquet" for year, folder in folders.items()}
            stack_years(self.cursor, node.name, files, node.meta.get("repeats", False), self.build.work_dir)
        self._maps = folders

    def _entry(self, plan: Pass, year: Year) -> Path:
        """Return the cache's folder for a year, named by all that the year rests on."""
        for name in set(plan.shared) - set(self._shared_hashes):
            self._shared_hashes[name] = rows_hash(self.cursor, f"from {identifier(name)}")
        choose_year(self.cursor, year)
        return claim_entry(
            self.build,
            [step.code for step in plan.steps],
            plan.outputs,
            {name: self._shared_hashes[name] for name in plan.shared},
            {name: rows_hash(self.cursor, query, plan.label == CALENDAR_YEAR) for name, query in plan.slices.items()},
            self._maps[year].name if plan.from_maps else None,
        )

    def _jobs(self, plan: Pass, folders: dict[Year, Path]) -> Iterator[Job]:
        for_year = dataclasses.replace(self.build, connection=None, ready_tables={}, memo={})
        for year, folder in folders.items():
            label = f"{plan.label} {year[0]}"
            self.progress(label)
            choose_year(self.cursor, year)
            inputs = {name: self._write(f"from {identifier(name)}", name) for name in plan.shared}
            inputs |= {name: self._write(query, f"{name}-{year[0]}") for name, query in plan.slices.items()}
            inputs |= {name: self._maps[year] / f"{name}.parquet" for name in plan.from_maps}
            self._spill_tables()
            yield Job(label, plan.steps, inputs, plan.outputs, folder, for_year)

    def _write(self, query: str, stem: str) -> Path:
        path = self.build.work_dir / f"{stem}.parquet"
        if not path.exists():
            self.cursor.execute(f"copy ({query}\n) to {literal(path)} (format parquet, compression lz4)")
        return path

    def _spill_tables(self) -> None:
        """Move the shared tables to disk, but for a little, so that their memory does not add to a year's."""
        if self.cursor.execute("select sum(memory_usage_bytes) from duckdb_memory()").fetchall()[0][0] > _IDLE_BYTES:
            self.cursor.execute(f"set memory_limit = '{_IDLE_BYTES} bytes'")
            self.cursor.execute("set memory_limit = ?", [self.build.duckdb_memory])


def choose_year(cursor: duckdb.DuckDBPyConnection, year: Year) -> None:
    """Set what macros/years.sql reads. Other cursors, dbt's among them, still see all years."""
    for name, value in zip(("this_year", "first_day", "last_day"), year, strict=True):
        cursor.execute(f"set variable {name} = ?", [value])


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
        query = f"select {', '.join(columns)} from ({query}\n)"
    sql = f"select count(*), sum(hash(hash(rows))), sum(hash(1, hash(rows))) from ({query}\n) as rows"
    return str(cursor.execute(sql).fetchall())
