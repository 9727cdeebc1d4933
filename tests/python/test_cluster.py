"""Fire years on a real Dask scheduler with worker processes, all on loopback."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager

import dask
import pytest
from distributed import Client

import smokehouse
from smokehouse.config import load_config
from smokehouse.pipeline.cluster import executor
from smokehouse.pipeline.context import Build
from smokehouse.pipeline.job import Job
from smokehouse.pipeline.nodes import Node
from smokehouse.storage.folders import find_leftovers
from support import assert_same_tables, warehouse_of

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@contextmanager
def running(*arguments):
    process = subprocess.Popen([sys.executable, "-m", *map(str, arguments)])
    try:
        yield process
    finally:
        process.kill()
        process.wait()


def until(condition):
    deadline = time.monotonic() + 600
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


class Cluster:
    def __init__(self, stack, folder):
        self._stack, self._folder, file = stack, folder, folder / "scheduler.json"
        self.scheduler = stack.enter_context(
            running("dask", "scheduler", *LOOPBACK, "--port", 0, "--scheduler-file", file)
        )
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        self.address = json.loads(file.read_text())["address"]
        self.client = stack.enter_context(Client(self.address, set_as_default=False))
        self.workers = {}

    def start_workers(self, *names):
        options = [*LOOPBACK, "--no-nanny", "--nthreads", 1, "--local-directory", self._folder]
        for name in names:
            self.workers[name] = self._stack.enter_context(
                running("dask", "worker", self.address, *options, "--name", name)
            )
        self.client.wait_for_workers(len(names), timeout=300)

    def kill_a_worker_within_a_year(self):
        for address, tasks in self.client.call_stack().items():
            if "_run_step" in str(tasks):
                self.workers[self.client.scheduler_info()["workers"][address]["name"]].kill()
                return True
        return False


@pytest.fixture
def cluster(tmp_path):
    with ExitStack() as stack:
        yield Cluster(stack, tmp_path)


@pytest.fixture
def impatient():
    with dask.config.set({"distributed.comm.timeouts.connect": "1s"}):
        yield


def test_two_workers_give_the_local_tables_though_one_is_killed(nation, cluster, tmp_path):
    cluster.start_workers("a", "b")
    config, warehouse = warehouse_of(nation).parent / "smokehouse.yml", tmp_path / "warehouse"
    command = ["smokehouse", "build", config, "--warehouse", warehouse, "--scheduler", cluster.address]
    with running(*command) as build:
        until(lambda: build.poll() is not None or cluster.kill_a_worker_within_a_year())
        assert build.wait(timeout=600) == 0
    assert {worker.poll() for worker in cluster.workers.values()} == {None, -9}
    snapshot = smokehouse.open_snapshot(warehouse)
    assert snapshot.manifest["fire_years"] == dict.fromkeys(nation.manifest["fire_years"], "built")
    assert_same_tables(nation, snapshot)
    assert find_leftovers(warehouse) == []


def test_each_fault_of_a_cluster_has_its_message(cluster, impatient, tmp_path):
    (tmp_path / "cells.csv").write_text("year\n")
    (tmp_path / "smokehouse.yml").write_text("inputs: {burned_pixels: cells.csv}")

    def job(work_dir=tmp_path, sql="select 1 as one", code=None):
        build = Build(tmp_path, work_dir, given_config=load_config(tmp_path / "smokehouse.yml"))
        build.code_sha256 = code or build.code_sha256
        steps = [Node("int_one", "table", sql)]
        return Job("fire year 2011", steps, {}, ["int_one"], tmp_path / "entry", build)

    def then(job, fault):
        fault()
        yield job

    with pytest.raises(smokehouse.BuildError, match=r"(?s)no worker.*dask worker tcp://127"), executor(cluster.address):
        pass
    cluster.start_workers("a")
    with executor(cluster.address) as execute:
        for jobs, message in [
            ([job(work_dir=tmp_path / "not shared")], r"(?s)cannot see .*not shared.*same path"),
            ([job(code="another")], "same release"),
            ([job(sql="select error('no fuel')")], r"(?s)int_one of fire year 2011.*no fuel"),
            (then(job(), cluster.workers["a"].kill), "no worker"),
            (then(job(), cluster.scheduler.kill), "Lost the scheduler"),
        ]:
            with pytest.raises(smokehouse.BuildError, match=message):
                list(execute(jobs))
    assert not (tmp_path / "entry").exists()


@pytest.mark.parametrize(
    ("address", "message"),
    [("tcp://127.0.0.1:{}", "Cannot reach"), ("pigeon://127.0.0.1:{}", "not an address"), ("", "not an address")],
)
def test_a_scheduler_that_is_not_there_stops_the_build_at_once(impatient, tmp_path, address, message):
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = server.getsockname()[1]
    with pytest.raises(smokehouse.InputError, match=message):
        smokehouse.build(tmp_path / "smokehouse.yml", tmp_path / "warehouse", scheduler=address.format(port))
    assert not (tmp_path / "warehouse").exists()


def test_without_the_extra_the_message_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(smokehouse.InputError, match=r"smokehouse\[dask\]"), executor(""):
        pass
