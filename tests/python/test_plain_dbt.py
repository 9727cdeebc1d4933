"""The project under dbt's own command, which runs every model, and all years at once."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import smokehouse
from support import ROOT, assert_same_tables, run_warm, warehouse_of


@pytest.fixture(scope="module")
def place(tmp_path_factory):
    """All calls use the same paths, so that only the first parses the whole project."""
    return tmp_path_factory.mktemp("dbt")


@pytest.fixture
def dbt(place):
    """Calls dbt on a new warehouse in `place`, with the configuration of the snapshot `like`."""
    shutil.rmtree(place / "warehouse", ignore_errors=True)
    options = ["--target-path", place / "target", "--log-path", place / "logs", "--log-level-file", "none"]

    def call(*arguments, like=None, is_warm=True):
        arguments = [*arguments, *options]
        environment = os.environ | {"SMOKEHOUSE_WAREHOUSE": str(place / "warehouse")}
        if like:
            environment["SMOKEHOUSE_CONFIG"] = str(warehouse_of(like).parent / "smokehouse.yml")
        if is_warm:
            result = run_warm("dbt.cli.main:cli", arguments, ROOT, environment)
        else:
            command = [Path(sys.executable).with_name("dbt"), *arguments]
            result = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True, check=False)
        assert result.returncode == 0, result.stdout[-4000:] + result.stderr
        return result.stdout

    return call


def test_plain_dbt_passes_its_unit_tests_and_publishes_the_same_snapshot(dbt, nation, place):
    assert "unit tests" in dbt("build", "--no-write-json", like=nation)
    assert_same_tables(nation, smokehouse.open_snapshot(place / "warehouse"))
    assert "No snapshot" in dbt("build", "--no-write-json", "--select", "dim_fires", like=nation, is_warm=False)
    assert len(list((place / "warehouse/snapshots").iterdir())) == 1
    dbt("docs", "generate")
    assert "model.smokehouse.dim_fires" in json.loads((place / "target/catalog.json").read_text())["nodes"]


def test_plain_dbt_publishes_the_same_snapshot_for_another_method(dbt, top_down, place):
    """This method has the most models off, whose tests must not count. Unit tests bring their own rows."""
    dbt("build", "--no-write-json", "--exclude-resource-type", "unit_test", like=top_down)
    assert_same_tables(top_down, smokehouse.open_snapshot(place / "warehouse"))
