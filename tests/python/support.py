"""Helpers for tests."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml
from polars.testing import assert_frame_equal

import smokehouse
from benchmarks.faults import SMOKEHOUSE, start_command, warm_processes

ROOT = Path(__file__).resolve().parents[2]


def cli(*arguments, cwd=".", env=None):
    """Run the command in a process of its own. Given an environment, that is a new interpreter."""
    if env:
        command = [sys.executable, "-m", "smokehouse", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, check=False, cwd=cwd, env=env)
    return run_warm(SMOKEHOUSE, arguments, cwd, os.environ)


def run_warm(entry_point, arguments, cwd, environment):
    """Run a Python command in a process that has made the slow imports already, where the system can fork one."""
    arguments = [str(argument) for argument in arguments]
    if os.name == "nt":
        command = [sys.executable, "-c", f"import pkgutil; pkgutil.resolve_name({entry_point!r})()", *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=False, cwd=cwd, env=environment)
    with tempfile.TemporaryDirectory() as folder:
        outputs = [Path(folder, name) for name in ("stdout", "stderr")]
        process = warm_processes().Process(target=_main, args=(outputs, cwd, entry_point, arguments, dict(environment)))
        process.start()
        process.join()
        return subprocess.CompletedProcess(arguments, process.exitcode, *(path.read_text() for path in outputs))


def _main(outputs, cwd, *command):
    for descriptor, path in enumerate(outputs, 1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT), descriptor)
    os.chdir(cwd)
    start_command(*command)


def write_config(folder, **keys):
    path = folder / "smokehouse.yml"
    path.write_text(yaml.safe_dump(keys))
    return path


def value(snapshot, sql, *parameters):
    return snapshot.query(sql, parameters).item()


def warehouse_of(snapshot):
    return snapshot.path.parent.parent


def assert_same_tables(first, second, ignore=(), tables=None):
    """Compare two snapshots row by row, floats to 1e-9, leaving out the columns in `ignore`.

    `tables` are those of the first that the second must have; by default all.
    """
    assert (tables or first.tables) == second.tables
    with first.connect(second.tables) as one, second.connect(second.tables) as other:
        for table in second.tables:
            frames = [side.sql(f"from {table}").pl().drop(ignore, strict=False) for side in (one, other)]
            columns = sorted(frames[0].columns, key=lambda name: frames[0][name].dtype.is_float())
            assert_frame_equal(*(frame.sort(columns) for frame in frames), rel_tol=1e-9, abs_tol=0)


def altered(snapshot, folder, **queries):
    """Copy a snapshot into the warehouse `folder`, with some tables replaced by queries over the original's."""
    target = folder / "snapshots" / snapshot.id
    shutil.copytree(snapshot.path, target, copy_function=shutil.copyfile)
    copy = smokehouse.open_snapshot(folder)
    for table, sql in queries.items():
        rows = snapshot.query(sql)
        for index, path in enumerate(copy.files(table)):
            (rows.clear() if index else rows).write_parquet(path)
    return copy
