"""Work that need not be done again: in a later year of this build, or in a later build."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import duckdb
import platformdirs

from smokehouse.pipeline.context import Build, current_build
from smokehouse.project import package_versions
from smokehouse.storage.cache import drop_oldest, entry, kept

T = TypeVar("T")
_PACKAGES = ("dbt-duckdb", "fastexcel", "pyarrow", "pyogrio")
_USER_ENTRIES = 24


def for_all_years(name: str, make: Callable[[], T]) -> T:
    """Make something once for the years that this process builds. It must rest only on tables that they share."""
    memo = current_build().memo
    if memo is None:
        return make()
    if name not in memo:
        memo[name] = make()
    return cast(T, memo[name])


def claim_entry(build: Build, *grounds: Any) -> Path:
    """Return the warehouse's folder for what this code makes from these grounds, and note that the build uses it."""
    folder = entry(build.warehouse, build.code_sha256, package_versions(*_PACKAGES), *grounds)
    build.cache_entries.add(folder.name)
    return folder


def kept_for_user(build: Build, grounds: Any, fill: Callable[[Path], None]) -> Path:
    """Return an entry of the cache that all warehouses share. Where that cannot be written, a build is only slower."""
    home = Path(os.environ.get("SMOKEHOUSE_CACHE") or platformdirs.user_cache_path("smokehouse")).absolute()
    try:
        folder = kept(entry(home, package_versions(*_PACKAGES), grounds), fill)
    except (OSError, duckdb.IOException):
        return kept(entry(build.work_dir, grounds), fill)
    drop_oldest(folder, _USER_ENTRIES)
    return folder
