"""What Python models may ask of the build that runs them. dbt can pass them nothing but tables."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

import duckdb
import polars as pl

from smokehouse import project
from smokehouse.config import Config, load_config
from smokehouse.errors import BuildError, InputError
from smokehouse.formats.files import InputFile

Table = pl.DataFrame


class Dbt(Protocol):
    """What dbt hands to a Python model."""

    def config(self, **settings: Any) -> None: ...

    def ref(self, name: str) -> duckdb.DuckDBPyRelation: ...


@dataclass
class Build:
    warehouse: Path
    work_dir: Path
    threads: int | None = None
    memory_limit: str | None = None
    given_config: Config | None = None
    connection: duckdb.DuckDBPyConnection | None = None
    """To dbt's database."""
    fire_years: dict[str, str] = field(default_factory=dict)
    """Whether each was built or reused."""
    cache_entries: set[str] = field(default_factory=set)
    ready_tables: dict[str, str] = field(default_factory=dict)
    """The query for each table that dbt finds in its database, and does not make."""
    memo: dict[str, Any] | None = None
    """Only where results are kept: what one year's Python models prepare from shared tables, for the next year's."""
    code_sha256: str = field(default_factory=project.code_sha256)

    @property
    def duckdb_memory(self) -> str:
        return self.memory_limit or "2GB"

    def cursor(self) -> duckdb.DuckDBPyConnection:
        assert self.connection
        return self.connection.cursor().execute("set enable_progress_bar = false")

    def duckdb_config(self, spill: Path) -> dict[str, Any]:
        return {
            "temp_directory": str(spill),
            "memory_limit": self.duckdb_memory,
            "preserve_insertion_order": False,
            "autoinstall_known_extensions": False,
            **({"threads": self.threads} if self.threads else {}),
        }

    @property
    def config(self) -> Config:
        # Loaded late, because `dbt docs generate` needs none.
        if self.given_config is None:
            if "SMOKEHOUSE_CONFIG" not in os.environ:
                raise InputError("No configuration.\nSet SMOKEHOUSE_CONFIG to the path of a smokehouse.yml.")
            self.given_config = load_config(Path(os.environ["SMOKEHOUSE_CONFIG"]))
        return self.given_config


_current: Build | None = None
_of_this_thread: ContextVar[Build | None] = ContextVar("build", default=None)


def set_build(build: Build | None) -> None:
    global _current
    _current = build


@contextmanager
def in_this_thread(build: Build) -> Iterator[None]:
    """A worker may run years of several builds at once."""
    token = _of_this_thread.set(build)
    try:
        yield
    finally:
        _of_this_thread.reset(token)


def current_build() -> Build:
    """Return the build that the runner set up or, under plain dbt, the one that the environment describes."""
    global _current
    if _current is None:
        warehouse = Path(os.environ.get("SMOKEHOUSE_WAREHOUSE", "warehouse")).absolute()
        _current = Build(warehouse, warehouse / "dbt_work")
    return _of_this_thread.get() or _current


def input_files(key: str) -> list[InputFile]:
    build = current_build()
    if build.memo is not None:
        # Its rows would be reused although the files had changed.
        raise BuildError(f"A model with `per` reads {key}.\nHave a source call list_files, and use listed_files.")
    return build.config.files[key]


def list_files(files: list[InputFile], **columns: list[str]) -> pl.DataFrame:
    """Return a table that changes whenever the files or their order do, through which a year may read them."""
    texts = {"given_file": [file.name for file in files], "digest": [file.digest() for file in files], **columns}
    return pl.DataFrame(texts, schema=dict.fromkeys(texts, pl.String)).with_row_index("position")


def listed_files(key: str, listing: pl.DataFrame) -> list[InputFile]:
    """Return those of an input's files that a table names as `given_file`, beside their `digest`."""
    names = set(listing["given_file"])
    return [file for file in current_build().config.files[key] if file.name in names]


def land_cover_layers(listing: pl.DataFrame) -> list[tuple[InputFile, str]]:
    return list(zip(listed_files("land_cover", listing), listing.sort("position")["legend"], strict=True))


def part_is_on(part: str) -> bool:
    return part in current_build().config.settings.parts


def threads() -> int:
    return current_build().threads or os.cpu_count() or 1


def one_row(relation: duckdb.DuckDBPyRelation) -> dict[str, Any]:
    return relation.pl().row(0, named=True)


def in_parts(key: str, *relations: duckdb.DuckDBPyRelation, rows: int = 1_500_000) -> Iterator[list[pl.DataFrame]]:
    """Yield large tables side by side, in parts of about so many rows. Rows with the same key share a part."""
    parts = 1 + sum(map(len, relations)) // rows
    for part in range(parts):
        yield [relation.filter(f"hash({key}) % {parts} = {part}").pl() for relation in relations]


def batches(relation: duckdb.DuckDBPyRelation, rows: int = 1_000_000) -> Iterator[pl.DataFrame]:
    """Yield a large table in pieces, of which the first is empty. No other query may run meanwhile."""
    yield relation.limit(0).pl()
    yield from map(pl.DataFrame, relation.to_arrow_reader(rows))
