"""`snapshots prune`, on small snapshots that the real publisher links to real cache entries."""

import json
import shutil
import subprocess
import sys

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from smokehouse import InputError, open_snapshot
from smokehouse.cli import app
from smokehouse.snapshots.prune import plan_pruning, prune
from smokehouse.snapshots.publish import TableToPublish, link_latest, publish, warehouse_lock
from smokehouse.snapshots.store import snapshot_folders
from smokehouse.snapshots.verify import find_damage
from smokehouse.sql_text import literal
from smokehouse.storage import folders
from smokehouse.storage.cache import entry, is_kept, keep
from support import cli

HISTORY = [(1, 2), (1, 3), (1, 4), (1, 5)]


def write_history(warehouse, history=HISTORY):
    """Publish a snapshot for each set of years, and return their ids. A year's rows sum to 45 times its number."""
    ids = []
    with duckdb.connect() as connection:
        connection.execute("create table years (n bigint)")
        for years in history:
            for year in years:
                with keep(entry(warehouse, year)) as draft:
                    connection.execute(
                        f"copy (select {year} * range n from range(10)) to {literal(draft / f'{year}.parquet')}"
                    )
            files = [entry(warehouse, year) / f"{year}.parquet" for year in years]
            made_from = {
                "method": "mflei",
                "settings": {},
                "code_version": "0",
                "cache_entries": [file.parent.name for file in files],
            }
            ids.append(publish(connection, [TableToPublish("years", "", {"n": ""}, files, None)], made_from, warehouse))
    return ids


def run(warehouse, *arguments):
    return (
        CliRunner()
        .invoke(app, ["snapshots", "prune", *arguments, "--warehouse", str(warehouse)], catch_exceptions=False)
        .stdout
    )


def whole_snapshots(warehouse):
    names = sorted(folder.name for folder in (warehouse / "snapshots").iterdir())
    assert [damage for name in names for damage in find_damage(open_snapshot(warehouse, name))] == []
    return names


def used_bytes(warehouse):
    return sum({path.stat().st_ino: path.stat().st_size for path in warehouse.rglob("*") if path.is_file()}.values())


@settings(max_examples=6)
@given(st.lists(st.sets(st.integers(1, 5), min_size=1), min_size=1, max_size=4), st.integers(1, 3))
def test_what_stays_is_whole_and_the_space_is_really_freed(tmp_path_factory, history, count):
    warehouse = tmp_path_factory.mktemp("prune")
    ids = write_history(warehouse, history)
    before, plan = used_bytes(warehouse), plan_pruning(warehouse, count, [], [])
    prune(warehouse, plan)
    assert whole_snapshots(warehouse) == ids[-count:]
    assert plan.freed_bytes == before - used_bytes(warehouse)
    assert {year for year in range(1, 6) if is_kept(entry(warehouse, year))} == set().union(*history[-count:])
    for name, years in list(zip(ids, history, strict=True))[-count:]:
        assert open_snapshot(warehouse, name).query("select sum(n) from years").item() == 45 * sum(years)


def test_the_command_takes_names_exceptions_and_a_dry_run(tmp_path):
    ids = write_history(tmp_path)
    before = used_bytes(tmp_path)
    assert run(tmp_path, "--keep", "1", "--dry-run").count("Would remove") == 3
    assert used_bytes(tmp_path) == before
    assert f"Removed {ids[1]}" in run(tmp_path, ids[1][:-3])
    assert "Snapshots: 1. Cache entries: 1." in run(tmp_path, "--keep", "1", "--except", ids[0])
    assert whole_snapshots(tmp_path) == [ids[0], ids[3]]

    result = cli("snapshots", "prune", ids[0], "latest", "--warehouse", tmp_path)
    assert (result.returncode, "it is the latest" in result.stderr) == (2, True)
    assert whole_snapshots(tmp_path) == [ids[0], ids[3]]


def test_snapshots_that_are_shown_renamed_linked_or_newer_stay(tmp_path):
    ids, folder = write_history(tmp_path, [*HISTORY, (6,), (7,)]), tmp_path / "snapshots"
    link_latest(tmp_path, open_snapshot(tmp_path, ids[0]))
    (folder / ids[1]).rename(folder / "paper")
    (folder / "thesis").symlink_to(ids[2])
    (folder / ids[3] / "manifest.json").unlink()
    (folder / ids[3] / "manifest.json").write_text(json.dumps({"format_version": 99}))
    # Nobody knows which entries the newer format lists.
    assert "Snapshots: 1. Cache entries: 0." in run(tmp_path, "--keep", "1")
    (tmp_path / "cache" / "notes").mkdir()
    assert "Snapshots: 1. Cache entries: 2." in run(tmp_path, ids[3])
    assert whole_snapshots(tmp_path) == [*ids[:3:2], ids[5], "paper", "thesis"]
    assert (tmp_path / "cache" / "notes").is_dir()


def test_mistakes_remove_nothing(tmp_path):
    warehouse = tmp_path / "warehouse"
    ids = write_history(warehouse, HISTORY[:2])
    elsewhere = shutil.copytree(warehouse / "snapshots" / ids[0], tmp_path / "copy")
    open_snapshot(warehouse).files("years")[1].unlink()
    before = used_bytes(tmp_path)
    for folder, arguments, message in [
        (warehouse, ["--keep", "1"], "latest snapshot is damaged"),
        (warehouse, [str(elsewhere)], "not a snapshot of"),
        (warehouse, [ids[0], "nope"], "No snapshot is called"),
        (warehouse, ["--except", ids[0]], "would be ignored"),
        (tmp_path, [], "not a warehouse"),
    ]:
        with pytest.raises(InputError, match=message):
            run(folder, *arguments)
    assert used_bytes(tmp_path) == before


def test_a_prune_that_dies_half_way_leaves_no_half_snapshot(tmp_path, monkeypatch):
    def die(folder):
        next(folder.rglob("*.parquet")).unlink()
        raise SystemExit

    ids = write_history(tmp_path)
    with monkeypatch.context() as patch:
        patch.setattr(folders.shutil, "rmtree", die)
        run(tmp_path, "--keep", "1")
    assert whole_snapshots(tmp_path) == ids[1:]
    assert len(folders.find_leftovers(tmp_path)) == 1
    run(tmp_path, "--keep", "1")
    assert (whole_snapshots(tmp_path), folders.find_leftovers(tmp_path)) == (ids[3:], [])


def test_prune_waits_for_a_build(tmp_path):
    write_history(tmp_path, HISTORY[:2])
    command = [sys.executable, "-m", "smokehouse", "snapshots", "prune", "--keep", "1", "--warehouse", tmp_path]
    with warehouse_lock(tmp_path):
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        assert process.stderr.readline().startswith("Waiting")
        assert len(snapshot_folders(tmp_path)) == 2
    process.communicate(timeout=60)
    assert (process.returncode, len(snapshot_folders(tmp_path))) == (0, 1)
