"""Kill builds at random moments, and count what that harms. The tests drive their faults with the same means."""

import gc
import io
import math
import multiprocessing
import os
import pkgutil
import random
import shutil
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from multiprocessing.connection import Connection
from multiprocessing.context import ForkServerContext
from pathlib import Path
from typing import Any

import duckdb

import smokehouse
from benchmarks.measure import Figure
from smokehouse.snapshots.publish import link_latest
from smokehouse.snapshots.store import snapshot_folders
from smokehouse.snapshots.verify import find_damage
from smokehouse.sql_text import identifier
from smokehouse.storage.folders import find_leftovers

PHASES = ("before the years", "in the years", "after the years", "publishing")
ROUNDS = 5
SMOKEHOUSE = "smokehouse.cli:main"
_PATIENCE_S = 600
_FINISHED = "finished"
_SLOW_IMPORTS = ("smokehouse.pipeline.runner", "smokehouse.cli", "dbt.task.build", "scipy.stats", "rasterio")


def warm_processes() -> ForkServerContext:
    """Each is forked from one process that has made the slow imports, and has started no thread."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([*_SLOW_IMPORTS, __name__])
    return context


def start_command(entry_point: str, arguments: list[str], environment: dict[str, str]) -> None:
    """In a warm process, run a command as if a shell had started it."""
    # The collector would go through all that was imported, again and again, and so copy its memory.
    gc.freeze()
    gc.set_threshold(200_000)
    os.environ.clear()
    os.environ.update(environment)
    sys.argv[1:] = arguments
    pkgutil.resolve_name(entry_point)()


class Build:
    """`smokehouse build` in a process of its own, which waits for leave at each step that it reports."""

    def __init__(self, config: Path, warehouse: Path) -> None:
        context = warm_processes()
        self._pipe, theirs = context.Pipe()
        arguments = ["build", str(config), "--warehouse", str(warehouse)]
        self.process = context.Process(target=_command, args=(arguments, dict(os.environ), theirs), daemon=True)
        self.process.start()
        theirs.close()
        self.step, self.phase, self.stderr, self._is_waiting = "", PHASES[0], "", False

    def advance(self, seconds: float = _PATIENCE_S) -> bool:
        """Let the build go on to its next step. False if it ends, or takes longer."""
        try:
            if self._is_waiting:
                self._is_waiting = False
                self._pipe.send(None)
            if not self._pipe.poll(max(seconds, 0)):
                return False
            kind, text = self._pipe.recv()
        except (EOFError, ConnectionError):
            return False
        if kind == "stderr":
            self.stderr = text
            return False
        self.step, self._is_waiting = text, True
        if text.startswith("fire year"):
            self.phase = PHASES[1]
        elif text in ("publishing", _FINISHED):
            self.phase = text
        elif self.phase == PHASES[1]:
            self.phase = PHASES[2]
        return True

    def run_to(self, step: str) -> "Build":
        while self.step != step:
            if not self.advance():
                raise RuntimeError(f"The build never came to {step}: {self.stderr}")
        return self

    def signal_after(self, seconds: float, number: int) -> None:
        """Send a signal that much later, or where the phase ends, if that is sooner."""
        phase, deadline = self.phase, time.monotonic() + seconds
        while self.advance(deadline - time.monotonic()) and self.phase == phase:
            pass
        assert self.process.pid
        os.kill(self.process.pid, number)

    def finish(self) -> int | None:
        while self.advance():
            pass
        self.process.join(60)
        status = self.process.exitcode
        self.process.kill()
        return status


def _command(arguments: list[str], environment: dict[str, str], pipe: Connection) -> None:
    from smokehouse.cli import progress

    lock = threading.Lock()

    def report(step: str, *counts: int) -> None:
        with lock:
            pipe.send(("step", step))
            pipe.recv()

    @contextmanager
    def show_progress() -> Iterator[object]:
        yield report
        report(_FINISHED)

    progress.show_progress = show_progress
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()) as stderr:
        try:
            start_command(SMOKEHOUSE, arguments, environment)
        finally:
            pipe.send(("stderr", stderr.getvalue()))


class Trial:
    """A clean build of three invented years, with the phase and the length of each of its steps."""

    def __init__(self, folder: Path) -> None:
        cells = [
            f"{year},{200 + cell % 9},{-115 + cell % 40 / 300},{44 + cell // 40 / 400},1200,{1 + cell % 4}"
            for year in (2011, 2012, 2013)
            for cell in range(400)
        ]
        (folder / "cells.csv").write_text("\n".join(["year,doy,longitude,latitude,fuelcode,BSEV", *cells]))
        self.config = folder / "smokehouse.yml"
        self.config.write_text("uncertainty: false\ninputs: {burned_pixels: cells.csv}\n")
        self.steps: dict[str, dict[str, float]] = {}
        build = Build(self.config, folder / "clean")
        build.advance()
        while build.step != _FINISHED:
            step, phase, start = build.step, build.phase, time.monotonic()
            if not build.advance():
                raise RuntimeError(build.stderr)
            self.steps.setdefault(phase, {})[step] = time.monotonic() - start
        build.finish()
        self.clean = smokehouse.open_snapshot(folder / "clean")

    def warehouse(self, folder: Path) -> Path:
        """Make a warehouse that has the clean snapshot, and no year to reuse."""
        shutil.copytree(self.clean.path.parents[1], folder, symlinks=True, ignore=shutil.ignore_patterns("cache"))
        link_latest(folder, smokehouse.open_snapshot(folder))
        return folder

    def kill(self, warehouse: Path, phase: str, rng: random.Random) -> str:
        """Kill a build at a moment drawn evenly from a phase, and return the step that it had come to."""
        steps = self.steps[phase]
        (step,) = rng.choices(list(steps), list(steps.values()))
        build = Build(self.config, warehouse).run_to(step)
        build.signal_after(rng.random() * steps[step], signal.SIGKILL)
        if build.finish() != -signal.SIGKILL:
            raise RuntimeError(f"The build was not killed: {build.stderr}")
        return build.step

    def harm(self, warehouse: Path) -> list[str]:
        """Say what is wrong: each snapshot in view must be whole and have the clean one's rows, by each way in."""
        folders = snapshot_folders(warehouse)
        found = [f"{path} is no snapshot" for path in (warehouse / "snapshots").iterdir() if path not in folders]
        if self.clean.id not in [folder.name for folder in folders]:
            found.append("the earlier snapshot is gone")
        clean = _rows(self.clean.connect(), self.clean.tables)
        for folder in [*folders, warehouse / "latest"]:
            snapshot = smokehouse.open_snapshot(warehouse, folder)
            found += find_damage(snapshot)
            if _differ(_rows(snapshot.connect(), self.clean.tables), clean):
                found.append(f"{folder} has other rows")
        if _differ(_rows(duckdb.connect(warehouse / "latest.duckdb", read_only=True), self.clean.tables), clean):
            found.append("latest.duckdb has other rows")
        return found


def _rows(connection: duckdb.DuckDBPyConnection, tables: list[str]) -> list[Any]:
    """Return all values in one list. Floats order the rows last, as sums differ in their last digits."""
    values = []
    with connection:
        for table in tables:
            rows = connection.sql(f"from {table}")
            columns = sorted(rows.columns, key=lambda name: rows.dtypes[rows.columns.index(name)] == "DOUBLE")
            values += [value for row in rows.order(", ".join(map(identifier, columns))).fetchall() for value in row]
    return values


def _differ(first: list[Any], second: list[Any]) -> bool:
    def is_same(one: Any, other: Any) -> bool:
        return math.isclose(one, other) if isinstance(one, float) and isinstance(other, float) else one == other

    return len(first) != len(second) or not all(map(is_same, first, second))


def run(folder: Path) -> Iterator[Figure]:
    (folder / "faults").mkdir()
    trial, rng = Trial(folder / "faults"), random.Random(1)
    harmed = failed = half_written = 0
    for number in range(ROUNDS):
        warehouse = trial.warehouse(folder / "faults" / str(number))
        for phase in PHASES:
            trial.kill(warehouse, phase, rng)
            harmed += bool(trial.harm(warehouse))
            half_written += any(
                path.name == ".staging" or path.parent.name == "cache" for path in find_leftovers(warehouse)
            )
        failed += bool(Build(trial.config, warehouse).finish() or trial.harm(warehouse) or find_leftovers(warehouse))
    yield Figure("Builds killed", ROUNDS * len(PHASES), "builds", at_least=20)
    yield Figure("Killed with a year or a snapshot half written", half_written, "builds", at_least=1)
    yield Figure("Kills that harmed a snapshot", harmed, "builds", at_most=0)
    yield Figure("Next builds that failed, differed or left litter", failed, "builds", at_most=0)
