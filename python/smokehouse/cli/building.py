"""Commands that make configurations and snapshots."""

import atexit
import gc
import re
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from smokehouse.cli.options import DEFAULT_WAREHOUSE, Warehouse
from smokehouse.errors import InputError

Threads = Annotated[int | None, typer.Option(min=1, help="DuckDB's threads. Default: every core.")]


def build(
    config: Annotated[Path, typer.Argument(help="A configuration file, such as `init` writes.")],
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    threads: Threads = None,
    memory_limit: Annotated[
        str | None,
        typer.Option(metavar="SIZE", help="DuckDB's memory, beyond which it uses disk. Default: 2GB."),
    ] = None,
    scheduler: Annotated[
        str | None,
        typer.Option(metavar="ADDRESS", help="Run the fire years on this Dask scheduler's workers."),
    ] = None,
) -> None:
    """Build an inventory, publish it as a snapshot, and print its totals."""
    # The imports and dbt make millions of objects that live until the process ends. Searching them for garbage as they
    # are made, and again at exit, would take a fifth of a small build.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from smokehouse.cli.progress import show_progress
    from smokehouse.cli.summary import print_summary
    from smokehouse.pipeline.cluster import executor
    from smokehouse.pipeline.runner import run_build

    if memory_limit and not re.fullmatch(r"(?i)\d+(\.\d+)? ?[MGT]i?B", memory_limit):
        raise InputError(f"--memory-limit: '{memory_limit}' is not a size.\nWrite it like 500MB or 8GB.")
    with _reporting_ctrl_c(), executor(scheduler) as execute, show_progress() as progress:
        snapshot = run_build(config, warehouse, threads, memory_limit, progress, execute)
    print_summary(snapshot)


@contextmanager
def _reporting_ctrl_c() -> Iterator[None]:
    """dbt and DuckDB each turn an interrupt into errors of their own, so the signal itself is noted."""
    signals = []

    def interrupt(number: int, frame: object) -> None:
        signals.append(number)
        raise KeyboardInterrupt

    before = signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    except BaseException:
        if not signals:
            raise
        typer.echo("Interrupted. Earlier snapshots are untouched, and the next build reuses finished years.", err=True)
        raise typer.Exit(128 + signal.SIGINT) from None
    finally:
        signal.signal(signal.SIGINT, before)


def demo(warehouse: Warehouse = DEFAULT_WAREHOUSE, threads: Threads = None) -> None:
    """Write an invented fire season in the agencies' formats, and build it.

    The files go to the folder `demo` of the warehouse.
    """
    from smokehouse.demo import write_demo
    from smokehouse.snapshots.publish import warehouse_lock

    with warehouse_lock(warehouse):
        config = write_demo(warehouse / "demo")
    print(f"Wrote an invented fire season and its configuration, {config}.")
    build(config, warehouse, threads)


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A folder of downloads.")],
    force: Annotated[bool, typer.Option("--force", help="Replace a smokehouse.yml that is there.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Recognise the files in a folder, and write DIR/smokehouse.yml to review.

    It lists files by name; more than eight that start alike become a glob such as `fires_*.csv`.
    """
    from smokehouse.scaffold.configuration import write_config

    print(write_config(folder, skip=warehouse, force=force))
