"""Builds that go wrong. The last snapshot stays whole, the message is clear, and the next build needs no clean-up."""

import errno
import random
import resource
import signal
import subprocess
from dataclasses import replace

import msgpack
import pytest

import smokehouse
from benchmarks.faults import PHASES, Build, Trial
from smokehouse.pipeline import runner
from smokehouse.pipeline.prepared import compiled_project
from smokehouse.snapshots.store import snapshot_folders
from smokehouse.storage.folders import find_leftovers


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("faults"))


@pytest.fixture
def small_disk(tmp_path):
    """A file system of 8 MB, where this user may mount one."""
    folder = tmp_path / "disk"
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=8m", "tmpfs", folder]
    is_mounted = subprocess.run(mount, capture_output=True, check=False).returncode == 0
    yield folder
    if is_mounted:
        subprocess.run(["umount", "--lazy", folder], check=True)


def assert_untouched(trial, warehouse):
    assert trial.harm(warehouse) == []
    assert [folder.name for folder in snapshot_folders(warehouse)] == [trial.clean.id]
    assert find_leftovers(warehouse) == []


def test_after_kills_in_each_phase_two_builds_at_once_take_turns(trial, tmp_path):
    warehouse, rng = trial.warehouse(tmp_path / "warehouse"), random.Random(2)
    for phase in PHASES:
        trial.kill(warehouse, phase, rng)
        assert trial.harm(warehouse) == [], phase
    before = len(snapshot_folders(warehouse))

    first = Build(trial.config, warehouse).run_to("reading the dbt project")
    second = Build(trial.config, warehouse).run_to("waiting for another build")
    first.run_to("publishing")
    assert not second.advance(seconds=0.2)
    assert (first.finish(), second.finish()) == (0, 0)
    assert len(snapshot_folders(warehouse)) == before + 2
    assert trial.harm(warehouse) + find_leftovers(warehouse) == []
    assert set(smokehouse.open_snapshot(warehouse).manifest["fire_years"].values()) == {"reused"}


def test_a_disk_that_fills_up_in_the_years_or_in_publishing(trial, small_disk):
    warehouse, ballast = trial.warehouse(small_disk / "warehouse"), small_disk / "ballast"
    for step in ("fire year 2012", "publishing"):
        build = Build(trial.config, warehouse).run_to(step)
        if small_disk.is_mount():
            with pytest.raises(OSError, check=lambda error: error.errno == errno.ENOSPC):
                ballast.write_bytes(bytes(2**23))
        elif hasattr(resource, "prlimit"):
            resource.prlimit(build.process.pid, resource.RLIMIT_FSIZE, (100, 100))
        else:
            build.process.kill()
            pytest.skip("this system can neither mount a small disk nor limit a process's files")
        assert build.finish() == 1
        assert build.stderr.startswith("The disk is full"), build.stderr
        assert_untouched(trial, warehouse)
        ballast.unlink(missing_ok=True)
    assert Build(trial.config, warehouse).finish() == 0
    assert trial.harm(warehouse) == []


@pytest.mark.parametrize("phase", PHASES[:2])
def test_ctrl_c_ends_the_build_with_one_line(trial, tmp_path, phase):
    warehouse, steps = trial.warehouse(tmp_path / "warehouse"), list(trial.steps[phase])
    build = Build(trial.config, warehouse).run_to(steps[len(steps) // 3])
    build.signal_after(0.05, signal.SIGINT)
    assert build.finish() == 130
    assert build.stderr.startswith("Interrupted.")
    assert build.stderr.count("\n") == 1
    assert_untouched(trial, warehouse)


@pytest.mark.parametrize(("name", "kept_years"), [("pixels_are_complete", 0), ("mass_is_conserved", 3)])
def test_a_failing_check_stops_the_build_in_the_years_and_after(trial, tmp_path, monkeypatch, name, kept_years):
    """test_snapshots.py fails one before the years."""

    def with_a_failing_check(build):
        project = compiled_project(build)
        (check,) = (node for node in project.nodes if node.name == name)
        project.nodes[project.nodes.index(check)] = replace(check, code="from range(7)")
        manifest = msgpack.unpackb(project.manifest)
        manifest["nodes"][check.unique_id]["raw_code"] = "from range(7)"
        return replace(project, manifest=msgpack.packb(manifest))

    monkeypatch.setattr(runner, "compiled_project", with_a_failing_check)
    warehouse = trial.warehouse(tmp_path / "warehouse")
    with pytest.raises(smokehouse.BuildError, match="No snapshot was published") as raised:
        smokehouse.build(trial.config, warehouse)
    assert f"The check {name} failed for 7 rows." in str(raised.value)
    assert_untouched(trial, warehouse)
    # A year that failed a check is not kept for reuse.
    assert len(list(warehouse.glob("cache/*/fct_pixel_emissions.parquet"))) == kept_years
