"""Removing snapshots, and the cache entries that no other lists."""

from collections import Counter
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from smokehouse.errors import InputError
from smokehouse.snapshots.manifest import read_manifest
from smokehouse.snapshots.publish import LATEST_DATABASE, LATEST_LINK, link_latest
from smokehouse.snapshots.store import find_snapshot, has_own_name, open_snapshot, snapshot_folders
from smokehouse.snapshots.verify import find_damage
from smokehouse.storage.cache import CACHE
from smokehouse.storage.folders import KEY_PATTERN, clear_leftovers, discard, find_leftovers


@dataclass(frozen=True)
class Pruning:
    snapshots: list[Path]
    cache_entries: list[Path]
    freed_bytes: int


def plan_pruning(warehouse: Path, keep: int | None, remove: Collection[str], spare: Collection[str]) -> Pruning:
    """Choose the snapshots in `remove`, and all but the newest `keep`. The caller holds the warehouse's lock."""
    folders = snapshot_folders(warehouse)
    manifests: dict[Path, dict[str, Any]] = {}
    for folder in folders:
        with suppress(InputError):
            manifests[folder] = read_manifest(folder)
    reasons = _reasons_to_stay(warehouse, folders, spare)
    chosen = set()
    for name in remove:
        folder = _find(warehouse, name, folders)
        if reason := reasons.get(folder.resolve()):
            raise InputError(f"Cannot remove {folder.name}: {reason}.\nNothing was removed.")
        chosen.add(folder)
    if keep is not None:
        # One that was renamed, or that this release cannot read, goes only by name.
        counted = [folder for folder in manifests if has_own_name(folder)]
        chosen.update(folder for folder in counted[:-keep] if folder.resolve() not in reasons)
        if chosen and (damage := next(find_damage(open_snapshot(warehouse)), None)):
            raise InputError(
                f"The latest snapshot is damaged ({damage}).\nNothing was removed. Build again first, or name "
                "the snapshots to remove."
            )
    staying = [folder for folder in folders if folder not in chosen]
    entries = []
    if all(folder in manifests for folder in staying):
        listed = {name for folder in staying for name in manifests[folder].get("cache_entries", [])}
        entries = sorted(path for path in (warehouse / CACHE).glob(KEY_PATTERN) if path.name not in listed)
    return Pruning(sorted(chosen), entries, _unshared_bytes([*chosen, *entries, *find_leftovers(warehouse)]))


def prune(warehouse: Path, pruning: Pruning) -> None:
    """A snapshot has its own name for each of its files, so no removal can reach into one that stays."""
    clear_leftovers(warehouse)
    for folder in pruning.snapshots:
        discard(folder, warehouse)
    for folder in pruning.cache_entries:
        discard(folder, folder.parent)
    # Where the system allows no link, nothing says which snapshot the database showed.
    if pruning.snapshots and (warehouse / LATEST_DATABASE).exists() and not (warehouse / LATEST_LINK).is_symlink():
        link_latest(warehouse, open_snapshot(warehouse))


def _reasons_to_stay(warehouse: Path, folders: list[Path], spare: Collection[str]) -> dict[Path, str]:
    aliases = [
        folder for folder in folders if folder.is_symlink() and folder.resolve().parent == folder.parent.resolve()
    ]
    reasons = {alias.resolve(): f"the link {alias} points at it" for alias in aliases}
    reasons |= {_find(warehouse, name, folders).resolve(): "--except names it" for name in spare}
    reasons[(warehouse / LATEST_LINK).resolve()] = f"{LATEST_DATABASE} shows it; `smokehouse snapshots link` moves on"
    return reasons | {folder.resolve(): "it is the latest" for folder in folders[-1:]}


def _find(warehouse: Path, name: str, folders: list[Path]) -> Path:
    found = find_snapshot(warehouse, name)
    same = [found] if found in folders else [folder for folder in folders if folder.samefile(found)]
    if not same:
        raise InputError(f"{name} is not a snapshot of {warehouse}.\n`smokehouse snapshots` lists them.")
    return same[-1]


def _unshared_bytes(folders: Iterable[Path]) -> int:
    """Count a file once, and only if all of its hard links lie in these folders."""
    paths = (path for folder in folders if not folder.is_symlink() for path in folder.rglob("*"))
    stats = (path.lstat() for path in paths if not path.is_dir())
    names = Counter((stat.st_dev, stat.st_ino, stat.st_nlink, stat.st_size) for stat in stats)
    return sum(size for (_, _, links, size), count in names.items() if count == links)
