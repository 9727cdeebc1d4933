"""Runs `dbt build` for a configuration, in this process, around its fire years, and publishes the snapshot."""

import gc
import itertools
import json
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner

from smokehouse.config import Config, load_config
from smokehouse.pipeline import context
from smokehouse.pipeline.failures import explain_error, explain_failure
from smokehouse.pipeline.parsed_project import load_project
from smokehouse.pipeline.plan import is_mart, make_plan
from smokehouse.pipeline.plugin import publish_marts
from smokehouse.pipeline.years import Executor, build_years, run_here
from smokehouse.project import project_dir
from smokehouse.snapshots.publish import warehouse_lock
from smokehouse.snapshots.store import Snapshot, open_snapshot
from smokehouse.storage.folders import clear_leftovers, hidden_folder

Progress = Callable[[str, int, int], None]
"""Told what the build is doing, how many steps are done and how many there are."""

# dbt keeps its state in globals, so one process runs one build at a time.
_ONE_AT_A_TIME = threading.Lock()


def run_build(
    config_path: Path,
    warehouse: Path,
    threads: int | None = None,
    memory_limit: str | None = None,
    progress: Progress = lambda step, done, total: None,
    execute: Executor = run_here,
) -> Snapshot:
    config = load_config(config_path)
    warehouse = warehouse.absolute()
    # A new work folder each time: a worker that outlives its build must not read the next one's tables.
    build = context.Build(warehouse, hidden_folder(warehouse), threads, memory_limit, config)
    lock = warehouse_lock(warehouse, on_wait=lambda: progress("waiting for another build", 0, 0))
    try:
        with _ONE_AT_A_TIME, lock, _running(build):
            progress("reading the dbt project", 0, 0)
            threading.Thread(target=_hash_inputs, args=[config], daemon=True).start()
            _run_stages(build, progress, execute)
    except (OSError, duckdb.Error) as error:
        raise explain_error(str(error), None) from error
    return open_snapshot(warehouse, build.snapshot_id)


def _hash_inputs(config: Config) -> None:
    """Use the core that dbt leaves idle as it starts. The hashes are remembered, and a reader reports any fault."""
    with suppress(OSError):
        for file in itertools.chain.from_iterable(config.files.values()):
            file.digest()


def _run_stages(build: context.Build, progress: Progress, execute: Executor) -> None:
    """Run what all years share, then each year, then what rests on all years. Any failure stops it."""
    parts = build.config.settings.parts
    manifest = load_project(lambda: _dbt(build, "parse"), parts)
    plan = make_plan(manifest.nodes)
    total, steps = len(plan.before) + len(plan.after), itertools.count()

    def report(event: Any) -> None:
        if event.info.name == "LogStartLine" and event.data.node_info.resource_type != "operation":
            progress(event.data.node_info.node_name, next(steps), total)

    def run(command: str, stage: str, nodes: list[Any]) -> dict[str, Any]:
        if not nodes:
            return {}
        # dbt takes seconds to select hundreds of nodes by name.
        for node in nodes:
            node.config.meta["stage"] = stage
        selection = ["--indirect-selection", "empty", "--select", f"config.meta.stage:{stage}"]
        selection += ["--vars", json.dumps({"parts": parts, "by_fire_year": True})]
        results = _dbt(build, command, *selection, manifest=manifest, callbacks=[report])
        done = {result.node.unique_id: result.node for result in results}
        if skipped := [node.name for node in nodes if node.unique_id not in done]:
            raise explain_error(f"dbt did not run {', '.join(skipped)}.", None)
        return done

    done = run("build", "before", plan.before)
    assert build.connection
    with build.connection.cursor() as cursor:
        cursor.execute("set enable_progress_bar = false")
        if plan.yearly:
            done |= run("compile", "yearly", plan.yearly)
            build_years(cursor, plan, done, build, execute, lambda step: progress(step, len(plan.before), total))
        done |= run("build", "after", plan.after)
        progress("publishing", total - 1, total)
        publish_marts(cursor, [node for node in done.values() if is_mart(node)])


def _dbt(build: context.Build, command: str, *arguments: str, **runner_options: Any) -> Any:
    options = {
        "--project-dir": project_dir(),
        "--profiles-dir": project_dir(),
        "--profile": "smokehouse",
        "--target": "local",
        "--target-path": build.work_dir / "target",
        "--log-path": build.work_dir / "logs",
        "--log-level": "none",
        "--log-level-file": "none",
    }
    switches = ["--no-write-json", "--no-send-anonymous-usage-stats", "--no-partial-parse", "--fail-fast"]
    words = [command, *switches, *(str(part) for option in options.items() for part in option), *arguments]
    result = dbtRunner(**runner_options).invoke(words)
    if not result.success:
        raise explain_failure(result, build.config)
    return result.result


@contextmanager
def _running(build: context.Build) -> Iterator[None]:
    """Give the build a clean work folder and a database in memory, and take both away after."""
    clear_leftovers(build.warehouse)
    before = dict(os.environ)
    # Settings meant for the user's other dbt projects must not steer this one.
    for name in [name for name in os.environ if name.startswith("DBT_")]:
        del os.environ[name]
    os.environ["SMOKEHOUSE_DATABASE"] = ":memory:"
    context.set_build(build)
    # dbt makes millions of small objects, and collecting after every 700 takes a fifth of its time.
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
        context.set_build(None)
        gc.set_threshold(*thresholds)
        os.environ.clear()
        os.environ.update(before)
        clear_leftovers(build.warehouse)
