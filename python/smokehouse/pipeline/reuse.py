"""Work that a Python model need not do again: in a later year of this build, or in a later build."""

import hashlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar, cast

import polars as pl

from smokehouse.pipeline.context import Build, current_build
from smokehouse.pipeline.provenance import package_versions
from smokehouse.storage.cache import entry, is_kept, keep

T = TypeVar("T")


def for_all_years(name: str, make: Callable[[], T]) -> T:
    """Make something once for the years that this process builds. It must rest only on tables that they share."""
    memo = current_build().memo
    if memo is None:
        return make()
    if name not in memo:
        memo[name] = make()
    return cast(T, memo[name])


def claim_entry(build: Build, *grounds: Any) -> Path:
    """Return the cache's folder for what this code makes from these grounds, and note that the build uses it."""
    folder = entry(build.warehouse, build.code_sha256, package_versions("fastexcel", "pyarrow", "pyogrio"), *grounds)
    build.cache_entries.add(folder.name)
    return folder


def kept_file(name: str, grounds: Any, write: Callable[[Path], None]) -> Path:
    """Return a file in the warehouse's cache, and write it first unless it is there."""
    folder = claim_entry(current_build(), name, grounds)
    if not is_kept(folder):
        with keep(folder) as draft:
            write(draft / name)
    return folder / name


def remembered(name: str, inputs: Iterable[pl.DataFrame], compute: Callable[[], pl.DataFrame]) -> pl.DataFrame:
    """Take a table from the warehouse's cache if this code has computed it from the same rows, in any order."""
    contents = [hashlib.sha256(frame.sort(pl.all()).write_json().encode()).hexdigest() for frame in inputs]
    file = kept_file(f"{name}.parquet", contents, lambda path: compute().write_parquet(path))
    return pl.read_parquet(file.read_bytes())
