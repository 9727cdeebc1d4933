"""Snapshots and the commands that read them, on copies of the demo's."""

import csv
import io
import json
import os
import shutil
from pathlib import Path

import duckdb
import polars as pl
import pytest

import smokehouse
from invent import write_rows
from support import ROOT, assert_same_tables, cli, value, warehouse_of, write_config

MASSES = ["burned_area_m2", "fuel_consumed_kg", "co2_kg", "co_kg", "ch4_kg", "pm25_kg"]
CELL = {"year": 2011, "doy": 267, "longitude": -115.0, "latitude": 44.0, "fuelcode": 1200, "BSEV": 3}


@pytest.fixture
def copy(demo, tmp_path):
    """The demo's snapshot, moved to a warehouse with an awkward name."""
    warehouse = tmp_path / "Zoë's [2020] a=b"
    shutil.copytree(demo.path, warehouse / "snapshots" / demo.id, copy_function=shutil.copyfile)
    return smokehouse.open_snapshot(warehouse)


def cell_config(folder, cell=CELL, **keys):
    return write_config(
        folder, inputs={"burned_pixels": write_rows(folder / "cells.csv", [cell])}, uncertainty=False, **keys
    )


def test_a_moved_snapshot_is_whole_and_reads_the_same(demo, copy):
    assert cli("verify", "--warehouse", warehouse_of(copy)).returncode == 0
    assert_same_tables(demo, copy)


@pytest.mark.parametrize(
    "table", ["dim_fires", "fct_fire_daily_emissions", "fct_grid_daily_emissions", "fct_region_monthly_emissions"]
)
def test_published_files_conserve_mass_without_duckdb(demo, table):
    pixels = pl.read_parquet(demo.path / "fct_pixel_emissions").select(MASSES).sum().row(0)
    assert min(pixels) > 0
    assert pl.read_parquet(demo.files(table)).select(MASSES).sum().row(0) == pytest.approx(pixels, rel=1e-9)


def test_the_manifest_says_what_the_snapshot_was_made_from(demo):
    manifest = demo.manifest
    assert (manifest["format_version"], manifest["method"], manifest["settings"]["seed"]) == (1, "mflei", 1)
    assert {Path(file["file"]).suffix for file in manifest["inputs"]["mtbs_perimeters"]} >= {".shp", ".dbf", ".prj"}
    assert len(manifest["seeds"]["emission_factors"]) == 64
    for name, table in manifest["tables"].items():
        assert table["rows"] == value(demo, f"select count(*) from {name}")
        assert all(column["description"] for column in table["columns"])
    assert not any(path.stat().st_mode & 0o222 for path in demo.path.rglob("*.*"))


def flip_a_byte(snapshot):
    path = snapshot.files("fct_pixel_emissions")[0]
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 1
    path.write_bytes(data)
    return path.name


def remove_a_table(snapshot):
    snapshot.files("fct_annual_emissions")[0].unlink()
    return "fct_annual_emissions.parquet: missing"


def add_a_file(snapshot):
    shutil.copy(snapshot.files("fct_pixel_emissions")[0], snapshot.path / "fct_pixel_emissions/extra.parquet")
    return "extra.parquet"


def edit_the_manifest(snapshot):
    (snapshot.path / "manifest.json").write_text(json.dumps(snapshot.manifest | {"method": "other"}))
    return "manifest.json"


def cut_the_manifest(snapshot):
    (snapshot.path / "manifest.json").write_text("{")
    return "damaged"


def raise_the_format(snapshot):
    (snapshot.path / "manifest.json").write_text(json.dumps(snapshot.manifest | {"format_version": 99}))
    return "Upgrade"


@pytest.mark.parametrize(
    "damage", [flip_a_byte, remove_a_table, add_a_file, edit_the_manifest, cut_the_manifest, raise_the_format]
)
def test_verify_names_the_damage(copy, damage):
    expected = damage(copy)
    result = cli("verify", "--warehouse", warehouse_of(copy))
    assert result.returncode == 2
    assert expected in result.stderr
    assert "Traceback" not in result.stderr


def test_any_duckdb_client_opens_the_latest_with_its_comments(demo, copy):
    assert cli("snapshots", "--warehouse", warehouse_of(copy), "link").returncode == 0
    for snapshot in (demo, copy):
        with duckdb.connect(warehouse_of(snapshot) / "latest.duckdb", read_only=True) as client:
            fires = client.sql("select count(*) from dim_fires").fetchone()[0]
            comments = client.sql("select comment from duckdb_columns() where column_name = 'co_kg'").fetchall()
        assert fires == demo.manifest["tables"]["dim_fires"]["rows"]
        assert set(comments) == {("Carbon monoxide emitted.",), ("CO emitted in the hour, in kg.",)}
        assert (warehouse_of(snapshot) / "latest").resolve() == snapshot.path.resolve()


def test_sql_prints_each_format_and_keeps_text_as_text(demo):
    def run(format):
        query = "select '=cmd()' as name, -1.5 as number, date '2020-01-02' as day, null as unknown"
        return cli("sql", query, "--format", format, "--warehouse", warehouse_of(demo)).stdout

    assert json.loads(run("json")) == [{"name": "=cmd()", "number": -1.5, "day": "2020-01-02", "unknown": None}]
    assert list(csv.reader(io.StringIO(run("csv"))))[1] == ["'=cmd()", "-1.5", "2020-01-02", ""]
    assert run("table").splitlines()[2].split() == ["=cmd()", "-1.5", "2020-01-02", "null"]


@pytest.mark.parametrize(
    "query", ["show tables", "describe dim_fires", "pivot fct_state_monthly_emissions on cover using sum(pm25_kg)"]
)
def test_sql_takes_duckdbs_own_forms(demo, query):
    assert demo.query(query).height > 1


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["sql", "from fires"], "dim_fires"),
        (["sql", "selec 1"], "syntax error"),
        (["sql", "copy dim_fires to 'x.csv'"], "read-only"),
        (["sql", "select 1", "--snapshot", "nope"], "No snapshot is called 'nope'"),
        (["build", "missing.yml"], "missing.yml"),
    ],
)
def test_mistakes_exit_2_with_a_message(demo, tmp_path, arguments, expected):
    result = cli(*arguments, "--warehouse", warehouse_of(demo), cwd=tmp_path)
    assert (result.returncode, expected in result.stderr, "Traceback" in result.stderr) == (2, True, False)


def test_reading_imports_no_dbt(demo):
    result = cli("snapshots", "--warehouse", warehouse_of(demo), env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    assert demo.id in result.stdout
    assert "duckdb" in result.stderr
    assert " dbt" not in result.stderr


def test_failed_builds_leave_the_last_snapshot_and_the_next_one_adds_to_it(copy, tmp_path):
    warehouse = warehouse_of(copy)
    with pytest.raises(smokehouse.InputError, match=r"(?s)cells\.csv: it has no column year"):
        smokehouse.build(cell_config(tmp_path, {"wrong": 1, "header": 2}), warehouse)
    factors = pl.read_csv(ROOT / "seeds/emissions/emission_factors.csv").with_columns(pm25_g_per_kg=-1)
    factors.write_csv(tmp_path / "factors.csv")
    with pytest.raises(smokehouse.InputError, match=r"(?s)no factor is negative.*factors\.csv"):
        smokehouse.build(cell_config(tmp_path, seeds={"emission_factors": "factors.csv"}), warehouse)
    assert [path.name for path in (warehouse / "snapshots").iterdir()] == [copy.id]

    result = cli("build", cell_config(tmp_path), "--warehouse", warehouse)
    assert result.returncode == 0, result.stderr
    assert all(text in result.stdout for text in ("2011-09-24", "PM2.5", "fallbacks", "Rejected records"))
    assert smokehouse.query("from dim_fires", warehouse).height == 1
    assert smokehouse.query("from dim_fires", warehouse, copy.id).height > 1
