"""Fire years on a Dask cluster. Only their recipes travel; tables pass through a folder that all machines share."""

import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from smokehouse import project
from smokehouse.errors import BuildError, InputError
from smokehouse.pipeline.failures import KEPT, explain_error
from smokehouse.pipeline.job import Executor, Job, run_here, run_job

_POLL_S = 0.2


@contextmanager
def executor(scheduler: str | None) -> Iterator[Executor]:
    """Yield what runs the years: the workers of the scheduler at an address, or without one this process."""
    if scheduler is None:
        yield run_here
        return
    with _connect(scheduler) as client:
        _await_worker(client, scheduler)
        yield partial(_run_there, client, scheduler)


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError(
            '--scheduler needs Dask, which is not installed.\nRun pip install "smokehouse[dask]".'
        ) from error
    not_an_address = InputError(f"--scheduler: '{address}' is not an address.\nWrite it like tcp://HOST:8786.")
    # Without a port Dask would wait for port 0, and without an address it would start a cluster of its own.
    if not address.rstrip("/").rpartition(":")[2].isdecimal():
        raise not_an_address
    try:
        return Client(address.rstrip("/"), set_as_default=False)  # type: ignore[no-untyped-call]
    except (ValueError, OverflowError) as error:
        raise not_an_address from error
    except (OSError, RuntimeError) as error:
        raise InputError(
            f"Cannot reach a Dask scheduler at {address}: {error}\n"
            "Start one with `dask scheduler`, and give the address that it prints."
        ) from error


def _await_worker(client: Any, address: str) -> None:
    """Wait as long as Dask waits for a connection."""
    from dask import config, utils

    patience_s = utils.parse_timedelta(config.get("distributed.comm.timeouts.connect"))
    deadline = time.monotonic() + patience_s
    while not client.nthreads():
        if time.monotonic() > deadline:
            raise BuildError(
                f"The scheduler at {address} has had no worker for {patience_s:g} s.\n"
                f"Start some with `dask worker {address} --nthreads 1`. {KEPT}"
            )
        time.sleep(_POLL_S)


def _run_there(client: Any, address: str, jobs: Iterable[Job]) -> Iterator[str]:
    """The scheduler hands the year of a worker that dies to another."""
    labels = {}
    try:
        for job in jobs:
            with _talking_to(client, address):
                labels[client.submit(_run_on_worker, job, pure=False)] = job.label
        while labels:
            done = [future for future in labels if future.done()]
            for future in done:
                yield _result(future, labels.pop(future), address)
            if not done:
                time.sleep(_POLL_S)
                with _talking_to(client, address):
                    _await_worker(client, address)
    finally:
        for future in labels:
            future.release()


def _run_on_worker(job: Job) -> str:
    if job.build.code_sha256 != project.code_sha256():
        raise BuildError("A worker runs other Smokehouse code than this build.\nInstall the same release on each.")
    files = [file.path for files in job.build.config.files.values() for file in files]
    for path in (job.build.work_dir, *job.inputs.values(), *files):
        if not path.exists():
            raise BuildError(
                f"A worker cannot see {path}.\nPut the warehouse and the inputs in a folder that every worker "
                "has under the same path."
            )
    return run_job(job)


def _result(future: Any, label: str, address: str) -> str:
    from distributed import KilledWorker

    if future.cancelled():
        raise _lost(address)
    try:
        return str(future.result())
    except (InputError, BuildError):
        raise
    except KilledWorker as error:
        raise BuildError(
            f"Each worker that tried {label} died, most likely for lack of memory.\n"
            f"Give the workers more, or lower --memory-limit. {KEPT}"
        ) from error
    except ImportError as error:
        raise BuildError(
            f"The cluster cannot run {label}: {error}.\n"
            f"Install the same release of Smokehouse for the scheduler and each worker. {KEPT}"
        ) from error
    except Exception as error:
        raise explain_error(f"{type(error).__name__}: {error}", f"{label}, on a worker") from error


@contextmanager
def _talking_to(client: Any, address: str) -> Iterator[None]:
    """A client without its scheduler fails in many ways."""
    try:
        yield
    except Exception as error:
        if isinstance(error, OSError) or client.status != "running":
            raise _lost(address) from error
        raise


def _lost(address: str) -> BuildError:
    return BuildError(f"Lost the scheduler at {address}.\nBuild again: finished years are reused. {KEPT}")
