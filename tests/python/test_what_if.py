"""What-if settings, strata and phases, against real builds."""

import subprocess
import sys
from dataclasses import replace

import polars as pl
import pytest
from polars.testing import assert_frame_equal

from smokehouse.analysis.selection import Selection, select_pixels
from smokehouse.analysis.what_if import NO_RANGES, WhatIf, choices, recompute, supported
from smokehouse.errors import InputError
from smokehouse.exports import export
from smokehouse.exports.request import ExportRequest
from support import value, warehouse_of, write_config
from test_rebuilt_factors import rebuilt  # noqa: F401
from test_wfeis import ANGORA, angora, service  # noqa: F401

PLACE = ["fire_id", "x_m", "y_m"]
SETTINGS = {"fm_1000hr_pct": 31.5, "fm_duff_pct": 22, "canopy_consumption_pct": 70, "shrub_blackened_pct": 5}
SPECIES = ("fuel_consumed", "co2", "co", "ch4", "pm25", "nox")


@pytest.fixture(scope="module")
def angora_otherwise(modelled, data):
    """Angora as in sierra_wfeis, but built with all four settings."""
    inputs = {
        "mtbs_perimeters": str(data / "mtbs/angora_2007/*.shp"),
        "land_cover": {"path": str(data / "land_cover/fccscdl_for_testOTS.tif"), "legend": "fccs"},
        "fccs_loadings": str(data / "fccs/fccs_loadings.csv"),
    }
    return modelled(
        "angora_otherwise", lambda folder: write_config(folder, method="wfeis", inputs=inputs, consume=SETTINGS)
    )


def assert_same(left, right):
    assert left.height > 0
    assert_frame_equal(left.sort(PLACE), right.sort(PLACE), check_column_order=False, rel_tol=1e-9, abs_tol=0)


def pixels(snapshot, **settings):
    selection = Selection(fire_ids=(ANGORA,), what_if=WhatIf(**settings))
    return select_pixels(snapshot, selection, SPECIES).sql("from pixels").pl()


def masses(frame):
    return frame.select(f"{name}_kg" for name in SPECIES).sum().row(0)


@pytest.mark.parametrize("name", ["demo", "rebuilt", "sierra_wfeis", "angora"])
def test_without_a_setting_the_stored_pixels_come_back(name, request):
    """Among them are continuous completeness, rebuilt factors, bare ground and unknown cover."""
    snapshot = request.getfixturevalue(name)
    assert_same(
        snapshot.query(f"from fct_{snapshot.manifest['method']}_what_if"), snapshot.query("from fct_pixel_emissions")
    )


def test_a_wfeis_what_if_equals_a_build_with_those_settings(sierra_wfeis, angora_otherwise):
    assert_same(pixels(sierra_wfeis, **SETTINGS), pixels(angora_otherwise))


@pytest.mark.parametrize("name", SETTINGS)
def test_each_setting_counts_and_the_others_stay_as_built(sierra_wfeis, angora_otherwise, name):
    changed = pixels(angora_otherwise, **{name: 0})
    assert masses(changed) != pytest.approx(masses(pixels(angora_otherwise)), rel=1e-4)
    assert_same(changed, pixels(sierra_wfeis, **SETTINGS | {name: 0}))


@pytest.mark.parametrize(
    ("name", "setting", "column", "where"),
    [
        ("demo", "moisture_regime", "moisture_regime", "true"),
        ("demo", "fm_1000hr_pct", "moisture_1000h_percent", "moisture_1000h_percent is not null"),
        ("rebuilt", "fm_1000hr_pct", "moisture_1000h_percent", "completeness_method = 'cell_moisture'"),
        ("rebuilt", "moisture_regime", "moisture_regime", "completeness_method = 'regime'"),
    ],
)
def test_an_mflei_what_if_equals_cells_built_with_that_moisture(name, setting, column, where, request):
    """The cells are given another moisture and no masses, and then the moisture that the build had."""
    snapshot = request.getfixturevalue(name)
    forest = f"from fct_pixel_emissions where cover = 'forest' and fuel_consumed_kg > 0 and {where}"
    kept = [*PLACE, "moisture_regime", "completeness_method", "fuel_consumed_kg", "co2_kg", "ch4_kg", "pm25_kg"]
    for moisture in set(snapshot.query(f"select min({column}), max({column}) {forest}").row(0)):
        rows = f"{forest} and {column} = '{moisture}'"
        other = "'other' as moisture_regime, 99.0 as moisture_1000h_percent, 0 as fuel_consumed_kg, 0 as pm25_kg"
        with snapshot.connect(snapshot.tables) as connection:
            sql = recompute(connection, snapshot, WhatIf(**{setting: moisture}), f"select * replace ({other}) {rows}")
            assert_same(connection.sql(sql).pl()[kept], snapshot.query(rows)[kept])


def test_a_regime_includes_its_upper_limit_and_is_no_fallback(demo):
    """Urbanski et al. (2018), Table 5: dry runs up to 25%."""
    for percent, regime in [(25, "dry"), (25.01, "moderate")]:
        connection = select_pixels(demo, Selection(what_if=WhatIf(fm_1000hr_pct=percent)))
        found = connection.sql("select distinct moisture_regime, moisture_method from pixels").fetchall()
        assert found == [(regime, "setting")]


def test_groups_and_phases_match_the_stored_ones_and_add_up(sierra_wfeis):
    whole = masses(pixels(sierra_wfeis))
    for field, column in [("stratum", "stratum_group"), ("phase", "phase")]:
        stored = sierra_wfeis.query(
            f"select {column}, sum(fuel_consumed_kg), sum(pm25_kg) from fct_wfeis_emissions "
            "where fire_id = ? group by 1",
            [ANGORA],
        )
        parts = {name: masses(pixels(sierra_wfeis, **{field: name})) for name in stored[column]}
        assert [sum(each) for each in zip(*parts.values(), strict=True)] == pytest.approx(whole, rel=1e-9)
        for name, *expected in stored.rows():
            assert [parts[name][0], parts[name][4]] == pytest.approx(expected, rel=1e-9)


def test_a_stratum_in_a_phase_under_a_what_if(sierra_wfeis, angora_otherwise):
    part = pixels(sierra_wfeis, **SETTINGS, stratum="duff_upper", phase="residual")
    expected = value(angora_otherwise, "select sum(residual_kg) from fct_wfeis_strata where stratum = 'duff_upper'")
    assert part["fuel_consumed_kg"].sum() == pytest.approx(expected, rel=1e-9)
    assert expected > 0
    assert len(choices(sierra_wfeis)["stratum"]) == 6 + 33


def test_exports_follow_and_say_so(sierra_wfeis, angora_otherwise, tmp_path):
    request = ExportRequest(sierra_wfeis, Selection(fire_ids=(ANGORA,), what_if=WhatIf(**SETTINGS)))
    export("csv", request, tmp_path / "fires.csv")
    expected = value(angora_otherwise, "select sum(emitted_kg) from fct_species_emissions where species = 'nox'")
    assert pl.read_csv(tmp_path / "fires.csv")["nox_kg"].sum() == pytest.approx(expected, rel=1e-6)
    assert "what-if: fm_1000hr_pct 31.5, fm_duff_pct 22" in (tmp_path / "fires.csv.txt").read_text()
    export("text", request, tmp_path / "fires.txt")
    assert NO_RANGES in (tmp_path / "fires.txt").read_text()


@pytest.mark.parametrize(
    ("name", "settings", "problem"),
    [
        ("demo", {"canopy_consumption_pct": 0}, "mflei.* by canopy_consumption_pct"),
        ("demo", {"phase": "flaming"}, "It takes moisture_regime, fm_1000hr_pct"),
        ("demo", {"moisture_regime": "wet'"}, "very_dry, dry, moderate, moist"),
        ("demo", {"moisture_regime": "dry", "fm_1000hr_pct": 12}, "Give one"),
        ("demo", {"fm_1000hr_pct": float("nan")}, "from 0 to 140"),
        ("sierra_wfeis", {"shrub_blackened_pct": 101}, "from 0 to 100"),
        ("sierra_wfeis", {"moisture_regime": "dry"}, "wfeis.* by moisture_regime"),
        ("sierra_wfeis", {"stratum": ""}, "no stratum ''"),
        ("sierra_wfeis", {"phase": "glowing"}, "flaming, smoldering, residual"),
    ],
)
def test_what_would_be_ignored_is_refused(name, settings, problem, request):
    with pytest.raises(InputError, match=problem):
        select_pixels(request.getfixturevalue(name), Selection(what_if=WhatIf(**settings)))


@pytest.mark.parametrize(
    ("change", "problem"), [({"method": "wfei"}, "wfei"), ({"method": "top_down"}, "top_down"), ({"views": {}}, "anew")]
)
def test_a_snapshot_without_the_sql_takes_nothing(demo, change, problem):
    snapshot = replace(demo, manifest=demo.manifest | change)
    assert supported(snapshot) == ()
    with pytest.raises(InputError, match=problem):
        select_pixels(snapshot, Selection(what_if=WhatIf(fm_1000hr_pct=9)))


def test_no_dbt_is_imported(demo):
    script = (
        "import sys; from smokehouse import open_snapshot; from smokehouse.analysis.selection import *; "
        "select_pixels(open_snapshot(sys.argv[1]), Selection(what_if=WhatIf('moist'))); sys.exit('dbt' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, warehouse_of(demo)], check=True)
