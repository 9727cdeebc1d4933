"""Caldor, Mosquito and Angora under all three methods, on the real FCCS map."""

import pytest

from support import ROOT, cli, write_config

FIRES = ["ANGORA", "CALDOR", "MOSQUITO"]


@pytest.fixture(scope="module")
def sierra_mflei(modelled, data):
    folders = [data / "mtbs" / fire for fire in ("angora_2007", "caldor_2021", "mosquito_2022")]
    inputs = {
        "mtbs_perimeters": [str(folder / "*.shp") for folder in folders],
        "mtbs_severity": [str(folder / "*.tif") for folder in folders],
        "land_cover": {"path": str(data / "land_cover" / "fccscdl_for_testOTS.tif"), "legend": "fccs"},
    }
    return modelled("sierra_mflei", lambda folder: write_config(folder, inputs=inputs, uncertainty=False))


@pytest.fixture(scope="module")
def methods(sierra_mflei, sierra_wfeis, sierra_wfei):
    return {"MFLEI": sierra_mflei, "WFEIS": sierra_wfeis, "WFEI": sierra_wfei}


def test_every_method_fills_the_same_marts_with_the_same_fires(methods):
    mflei = methods["MFLEI"]
    own = {"dim_fuel_classes", "rpt_rebuilt_tables", "fct_log_completeness", "fct_factor_regressions"}
    own |= {"fct_field_emission_factors", "fct_rebuilt_emission_factors"}
    own |= {"dim_moisture_regimes", "dim_forest_components", "dim_log_equations"}
    shared = [name for name in mflei.tables if name not in own]
    mapped_m2 = mflei.query("from dim_fires order by fire_name")["mapped_area_m2"].to_list()
    for snapshot in methods.values():
        assert [snapshot.manifest["tables"][name]["columns"] for name in shared] == [
            mflei.manifest["tables"][name]["columns"] for name in shared
        ]
        fires = snapshot.query("from dim_fires order by fire_name")
        assert fires["fire_name"].to_list() == FIRES
        # WFEI's cells are four times as large, and Angora has only some fifty of them.
        assert fires["mapped_area_m2"].to_list() == pytest.approx(mapped_m2, rel=0.1)


@pytest.mark.parametrize("other", ["WFEIS", "WFEI"])
def test_compare_sets_the_methods_side_by_side(methods, other):
    result = cli("compare", methods["MFLEI"].path, methods[other].path)
    assert result.returncode == 0, result.stderr
    assert all(text in result.stdout for text in [*FIRES, "mflei", other.lower()])


def test_the_manual_shows_these_results(methods):
    page = (ROOT / "docs" / "methods" / "README.md").read_text()
    for method, snapshot in methods.items():
        for fire in snapshot.query("from dim_fires").iter_rows(named=True):
            masses = [fire[name] / 1e6 for name in ("burned_area_m2", "fuel_consumed_kg", "pm25_kg")]
            row = "| {} | {} | {:,.1f} | {:,.0f} | {:,.2f} |".format(fire["fire_name"].title(), method, *masses)
            assert row in page
