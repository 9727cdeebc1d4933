"""One build: `dbt build` for what all years share, then each year, `dbt build` for the rest, and the snapshot."""

import gc
import itertools
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from smokehouse.config import Config, load_config
from smokehouse.pipeline.context import Build
from smokehouse.pipeline.dbt_calls import build_nodes, dbt_session
from smokehouse.pipeline.failures import explain_error
from smokehouse.pipeline.job import Executor, run_here
from smokehouse.pipeline.nodes import needed_nodes, tables_read, unmade
from smokehouse.pipeline.plan import make_plan
from smokehouse.pipeline.prepared import compiled_project, ready_tables
from smokehouse.pipeline.publishing import publish_marts
from smokehouse.pipeline.replacements import refuse_unread
from smokehouse.pipeline.years import Years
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
    build = Build(warehouse, hidden_folder(warehouse), threads, memory_limit, config)
    lock = warehouse_lock(warehouse, on_wait=lambda: progress("waiting for another build", 0, 0))
    try:
        with _ONE_AT_A_TIME, lock, _running(build):
            progress("reading the dbt project", 0, 0)
            threading.Thread(target=_hash_inputs, args=[config], daemon=True).start()
            return open_snapshot(warehouse, _run_stages(build, progress, execute))
    except (OSError, duckdb.Error) as error:
        raise explain_error(str(error), None) from error


def _run_stages(build: Build, progress: Progress, execute: Executor) -> str:
    project = compiled_project(build)
    needed = needed_nodes(project.nodes, build.config.settings.parts)
    refuse_unread(build.config, needed)
    ready = ready_tables(build, project, needed)
    nodes = unmade(needed, ready)
    used = tables_read(nodes) | {node.name for node in needed if node.is_mart}
    build.ready_tables = {name: query for name, query in ready.items() if name in used}
    plan = make_plan(nodes)
    total, started = len(plan.before) + len(plan.after), itertools.count()

    def count_node(name: str) -> None:
        progress(name, next(started), total)

    with dbt_session(build):
        build_nodes(project.manifest, plan.before, count_node)
        with build.cursor() as cursor:
            years = Years(cursor, build, execute, lambda step: progress(step, len(plan.before), total))
            for one_pass in plan.passes:
                years.build_pass(one_pass)
        build_nodes(project.manifest, plan.after, count_node)
        progress("publishing", total - 1, total)
        return publish_marts(build, needed)


def _hash_inputs(config: Config) -> None:
    """Use the core that dbt leaves idle as it starts. The hashes are remembered, and a reader reports any fault."""
    with suppress(OSError):
        for file in itertools.chain.from_iterable(config.files.values()):
            file.digest()


@contextmanager
def _running(build: Build) -> Iterator[None]:
    """Give the build a clean work folder, and take it away after."""
    clear_leftovers(build.warehouse)
    build.work_dir.mkdir()
    # dbt makes millions of small objects, and collecting after every 700 takes a fifth of its time.
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        clear_leftovers(build.warehouse)
