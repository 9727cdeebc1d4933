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

DEFAULT_MEMORY_LIMIT = "2GB"
# The keys of these sections become columns named <section>_<key>.
_SECTIONS = (
    "tables",
    "consume",
    "moisture",
    "top_down",
)

Table = pl.DataFrame


class Dbt(Protocol):
    """What dbt hands to a Python model."""

    def ref(self, name: str) -> duckdb.DuckDBPyRelation: ...


@dataclass
class Build:
    warehouse: Path
    work_dir: Path
    threads: int | None = None
    memory_limit: str | None = None
    given_config: Config | None = None
    snapshot_id: str | None = None
    connection: duckdb.DuckDBPyConnection | None = None
    """To dbt's database."""
    fire_years: dict[str, str] = field(default_factory=dict)
    """Whether each was built or reused."""
    cache_entries: set[str] = field(default_factory=set)
    readable_inputs: frozenset[str] | None = None
    """In a fire year, the inputs whose files its key covers."""
    memo: dict[str, Any] | None = None
    """What one year's Python model prepares from the tables that all years share, for the next year's."""
    code_sha256: str = field(default_factory=project.code_sha256)

    def duckdb_config(self, spill: Path) -> dict[str, Any]:
        return {
            "temp_directory": str(spill),
            "memory_limit": self.memory_limit or DEFAULT_MEMORY_LIMIT,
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
    if build.readable_inputs is not None and key not in build.readable_inputs:
        raise BuildError(f"A fire year reads {key}.\nAdd it to sampled_inputs in models/years/_models.yml.")
    return build.config.files[key]


def listed_files(key: str, listing: pl.DataFrame) -> list[InputFile]:
    """Return those of an input's files that a table names as `given_file`, beside their `digest`."""
    names = set(listing["given_file"])
    return [file for file in current_build().config.files[key] if file.name in names]


def threads() -> int:
    return current_build().threads or os.cpu_count() or 1


def land_cover_layers() -> list[tuple[InputFile, str]]:
    return list(zip(input_files("land_cover"), current_build().config.legends, strict=True))


def settings_table() -> pl.DataFrame:
    """Return the settings as one row. They reach SQL as data, never as text in a query."""
    settings = current_build().config.settings
    row = {
        "method": settings.method,
        "seed": settings.seed,
        "day_boundary": settings.day_boundary,
        "parts": settings.parts,
        "wfeis_burned_area": settings.wfeis_burned_area,
        "wfei_fofem_state": settings.fofem_state,
        "wfei_canopy_consumption_pct": settings.wfei.canopy_consumption_pct,
        "cell_size_m": float(settings.used_cell_size_m),
        "default_moisture_regime": settings.defaults.moisture_regime,
        "detection_window_days": settings.defaults.detection_window_days,
        "max_station_distance_m": settings.stations.max_distance_km * 1000.0,
        "max_gap_days": settings.stations.max_gap_days,
        "use_smoke_flags": settings.aircraft.use_smoke_flags,
        "min_co_excess_ppb": settings.aircraft.min_co_excess_ppb,
        "backscatter_threshold_km_sr": settings.aircraft.backscatter_threshold_km_sr,
        "samples": settings.monte_carlo.samples,
        "min_fia_plots": settings.monte_carlo.min_fia_plots,
    }
    row |= {f"{section}_{key}": value for section in _SECTIONS for key, value in getattr(settings, section)}
    unset = {name: pl.Float64 for name, value in row.items() if value is None}
    return pl.DataFrame([row], schema_overrides={"detection_window_days": pl.Int32, **unset})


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
