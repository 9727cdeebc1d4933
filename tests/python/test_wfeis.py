"""WFEIS: its settings, its progression, and real fires beside the service's own output."""

import shutil
from datetime import date

import numpy as np
import polars as pl
import pytest

from invent import write_raster
from smokehouse.analysis.explain import explain_fire
from smokehouse.config import load_config
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.readers.fuels.fccs_summary import read_fccs_summary
from smokehouse.scaffold import configuration
from smokehouse.science.progression import interpolate_dates
from support import cli, value, warehouse_of, write_config

ANGORA, GAVIOTA = "CA3888612004020070623", "CA3448712019620040605"
KG_M2_PER_TON_ACRE = 0.2241702


@pytest.fixture(scope="module")
def service(data):
    """Angora's row in real WFEIS output."""
    return pl.read_csv(data / "inventories/wfeis_west_2007_2020.csv").row(
        by_predicate=pl.col("burnedarea") == 9931358, named=True
    )


@pytest.fixture(scope="module")
def angora(modelled, data, service):
    """Angora under the service's conditions. Gaviota lies beyond the FCCS map, so its fuelbeds are invented."""

    def make_config(folder):
        # From west to east: a disturbed fuelbed, bare ground, a code that is no fuelbed, and chaparral.
        invented = write_raster(folder / "fccs.tif", [[70422, 0, 7777, 44]] * 2, -2_188_000, 1_545_000, 3000)
        inputs = {
            "mtbs_perimeters": [str(data / "mtbs" / fire / "*.shp") for fire in ("angora_2007", "gaviota_2004")],
            "active_fires": str(data / "active_fires/ventura_santa_barbara/fire_archive_M6_22534.csv"),
            "land_cover": [
                {"path": path, "legend": "fccs"}
                for path in (str(data / "land_cover/fccscdl_for_testOTS.tif"), invented)
            ],
            "fccs_loadings": str(data / "fccs/fccs_loadings.csv"),
            "zones": {"path": str(data / "boundaries/epa_l3_simplified.gpkg"), "name_field": "US_L3NAME"},
        }
        consume = {f"fm_{fuel}_pct": service[f"fuel_moisture_{fuel}_pct"] for fuel in ("1000hr", "duff", "litter")}
        consume["canopy_consumption_pct"] = service["canopy_consumption_pct"]
        return write_config(folder, method="wfeis", inputs=inputs, consume=consume)

    return modelled("angora_wfeis", make_config)


def configure(folder, given, **keys):
    (folder / "file.csv").touch()
    inputs = dict.fromkeys([*given.split(), "fccs_loadings"], "file.csv")
    inputs["land_cover"] = {"path": "file.csv", "legend": "fccs"}
    return load_config(write_config(folder, **{"method": "wfeis", "inputs": inputs} | keys)).settings


@pytest.mark.parametrize(
    ("given", "choice"),
    [
        ("mtbs_perimeters", "mtbs"),
        ("incident_perimeters", "mtbs"),
        ("mtbs_perimeters active_fires", "mtbs_progression"),
        ("mcd64_burn_dates", "mcd64a1"),
    ],
)
def test_the_inputs_choose_the_burned_area(tmp_path, given, choice):
    assert configure(tmp_path, given).wfeis_burned_area == choice


@pytest.mark.parametrize(
    ("given", "keys", "problem"),
    [
        ("mtbs_perimeters active_fires", {"wfeis": {"burned_area": "mtbs"}}, "active_fires: would be ignored"),
        ("mtbs_perimeters mcd64_burn_dates", {}, "mcd64_burn_dates: would be ignored"),
        ("mtbs_perimeters mcd64_burn_dates", {"wfeis": {"burned_area": "MCD64A1"}}, "mtbs_perimeters: would be ign"),
        ("mtbs_perimeters fire_occurrences", {}, "fire_occurrences: would be ignored"),
        ("mtbs_perimeters", {"day_boundary": "local"}, "day_boundary: would be ignored"),
        ("mtbs_perimeters", {"wfeis": {"burned_area": "mtbs_progression"}}, "active_fires: .* needs it"),
        ("fire_occurrences", {}, "incident_perimeters: .* needs it"),
        ("mtbs_perimeters", {"method": "wfei", "wfeis": {"burned_area": "mtbs"}}, "ignored by the method wfei"),
    ],
)
def test_what_the_choice_lacks_or_would_ignore_is_an_error(tmp_path, given, keys, problem):
    with pytest.raises(InputError, match=problem):
        configure(tmp_path, given, **keys)


def test_dates_are_weighted_by_inverse_squared_distance():
    """Detections on 1 and 11 July lie 3 km apart. At 1 km the weights are 4 to 1, which gives 3 July."""
    cells = pl.DataFrame(
        {"pixel_key": range(5), "fire_id": list("aaaab"), "x_m": [0.0, 1000, 1500, 3000, 0], "y_m": 0.0}
    )
    days = [date(2020, 7, 1), date(2020, 7, 11), date(2020, 9, 1)]
    # The last does not reach the fire.
    seen = pl.DataFrame({"fire_id": "a", "x_m": [0.0, 3000, 4000], "y_m": 0.0, "burn_date": days, "reach_m": 750.0})
    dated = interpolate_dates(cells, seen, neighbours=12, power=2).sort("pixel_key")
    assert dated.select("pixel_key", pl.col("burn_date").dt.day()).rows() == [(0, 1), (1, 3), (2, 6), (3, 11)]
    assert interpolate_dates(cells, seen.tail(1), neighbours=12, power=2).is_empty()


def test_bad_potentials_are_rejected_by_name(tmp_path):
    path = tmp_path / "summary.csv"
    header = "Fuelbed_number,Crown_initiation_potential,Crown-crown_trans_potential,Crownfire_spread_potential\n"
    path.write_text(header + "1,4,5,6\n2,4,50,6\n3,1,1,1\n3,2,2,2\n")
    good, high, *twice = read_fccs_summary([InputFile(path, path.name)])["rejection"]
    assert good is None
    assert "'50'" in high
    assert all("stands twice" in reason for reason in twice)


def test_init_knows_the_fccs_and_consume_tables(tmp_path, data):
    def inputs():
        configuration.write_config(tmp_path, tmp_path / "warehouse", force=True)
        return {key for key, files in load_config(tmp_path / "smokehouse.yml").files.items() if files}

    shutil.copytree(data / "fccs", tmp_path / "fccs", copy_function=shutil.copyfile)
    cases = shutil.copyfile(data / "consume/regression_input_western.csv", tmp_path / "cases.csv")
    assert inputs() == {"consume_cases", "fccs_loadings"}
    (tmp_path / "cells.csv").write_text("year,doy,latitude,longitude,fuelcode,BSEV\n2005,200,40,-120,1220,3\n")
    assert inputs() == {"consume_cases", "fccs_loadings", "burned_pixels"}
    cases.unlink()
    assert inputs() == {"burned_pixels"}
    text = (tmp_path / "smokehouse.yml").read_text()
    assert "# fccs_loadings:" in text
    assert "# fccs_summary:" in text


def test_perimeters_burn_whole_on_their_start_date(sierra_wfeis):
    days = sierra_wfeis.query("select distinct burn_date, burn_date_method from fct_pixel_emissions order by all")
    assert days.rows() == [(day, "start_date") for day in (date(2007, 6, 23), date(2021, 8, 15), date(2022, 9, 7))]
    assert value(sierra_wfeis, "select bool_and(burned_area_m2 = mapped_area_m2) from fct_pixel_emissions")


def test_canopy_shares_of_real_fuelbeds(sierra_wfeis):
    """Fuelbeds 7 and 17 have initiation potentials under 3. The others' two further potentials are from the file."""
    shares = dict(sierra_wfeis.query("select fuelbed_number, canopy_consumed_percent from dim_wfeis_fuelbeds").rows())
    assert shares == pytest.approx({7: 0, 14: 0, 17: 0, 16: 5 * (7.1922 + 2.7186), 36: 5 * (0 + 1.445)})


def test_a_stratum_by_hand(angora, data):
    """Half the overstory is reached, and of that 75% burns in flames and 5% smolders."""
    loadings = pl.read_csv(data / "fccs/fccs_loadings.csv", skip_rows=1, infer_schema=False)
    load_kg_m2 = float(loadings.filter(fuelbed_number="7")["overstory_loading"].item()) * KG_M2_PER_TON_ACRE
    area_m2 = value(angora, "select sum(mapped_area_m2) from fct_pixel_emissions where fuelbed_number = 7")
    row = angora.query(
        "select fuel_available_kg, flaming_kg, smoldering_kg, residual_kg from fct_wfeis_strata "
        "where fuelbed_number = 7 and stratum = 'overstory'"
    ).row(0)
    assert row == pytest.approx(area_m2 * load_kg_m2 * np.array([1, 0.375, 0.025, 0]), rel=1e-6)


def test_angora_beside_the_service(angora, service):
    """The ratios that docs/methods/wfeis.md explains. They record a difference; they are no target."""
    area, available, consumed, percent = angora.query(
        "select burned_area_m2, fuel_available_kg, fuel_consumed_kg, consumed_percent "
        "from fct_wfeis_ecoregion_consumption where zone = 'Sierra Nevada'"
    ).row(0)
    their_available = service["consume_output__fuel_available_total_mg"] * 1000
    their_consumed = service["consume_output__consumption_mg"] * 1000
    their_area = service["area_km2"] * 1e6
    ratios = [
        area / their_area,
        available / area / (their_available / their_area),
        percent / 100 / (their_consumed / their_available),
        consumed / their_consumed,
    ]
    assert ratios == pytest.approx([0.90, 1.10, 1.19, 1.17], abs=0.006)


def test_carbon_and_pm10_follow_the_service_and_sera_has_no_nmhc(angora, service):
    sums = angora.query("select sum(columns('_kg$')) from fct_wfeis_emissions").row(0, named=True)
    for name, base, their_base in [("carbon", "fuel_consumed", "consumption"), ("pm10", "pm25", "pm25")]:
        theirs = service[f"consume_output__{name}_mg"] / service[f"consume_output__{their_base}_mg"]
        assert sums[f"{name}_kg"] / sums[f"{base}_kg"] == pytest.approx(theirs, rel=1e-5)
    assert sums["nmhc_kg"] is None


def test_progression_follows_detections_and_falls_back_without_them(angora):
    """MODIS saw Gaviota from 5 to 9 June, nearly all of it on the first three days. The file does not cover Angora."""
    cells = angora.query("select fire_id, burn_date, burn_date_method from fct_pixel_emissions")
    assert cells.filter(fire_id=ANGORA).unique().rows() == [(ANGORA, date(2007, 6, 23), "start_date_undetected")]
    gaviota = cells.filter(fire_id=GAVIOTA)
    assert set(gaviota["burn_date_method"]) == {"detections_interpolated"}
    assert {5, 6, 7} <= set(gaviota["burn_date"].dt.day()) <= {5, 6, 7, 8, 9}
    assert (gaviota["burn_date"] <= date(2004, 6, 7)).mean() > 0.9


def test_bare_ground_is_zero_and_unknown_cover_null(angora, tmp_path):
    rows = angora.query(
        "select distinct cover, burned_area_m2, fuel_consumed_kg, pm25_kg from fct_pixel_emissions "
        "where fuelbed_number is null order by cover"
    ).rows()
    assert rows == [("non_fuel", 0, 0, 0), (None, None, None, None)]
    cli("export", "csv", "--level", "fire", "--out", tmp_path / "fires.csv", "--warehouse", warehouse_of(angora))
    unknown_m2 = value(angora, "select sum(mapped_area_m2) from fct_pixel_emissions where cover is null")
    assert pl.read_csv(tmp_path / "fires.csv")["unknown_cover_area_m2"].sum() == unknown_m2


def test_explain_goes_by_fuelbed(angora):
    assert explain_fire(angora, GAVIOTA).classes["fuel_code"].sort().to_list() == [44, 70422]
