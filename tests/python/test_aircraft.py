"""Transects of an invented plume of known flux, and of real flights."""

from datetime import timedelta

import pytest
from polars.testing import assert_frame_equal

import invent_plume as plume
from support import value


def transect(flights, crossing, flight="invented.ict"):
    sql = "from fct_transects where flight = ? and ? between start_utc and end_utc"
    (row,) = flights.query(sql, [flight, crossing.middle_utc]).rows(named=True)
    return row


def findings(flights, flight):
    sql = "select finding, quantity, occurrences from rpt_flight_quality where ends_with(flight, ?)"
    return {(finding, quantity): count for finding, quantity, count in flights.query(sql, [flight]).rows()}


@pytest.mark.parametrize("case", ["clean", "gap", "attenuated", "holes", "midnight"])
def test_a_known_flux_is_recovered_within_two_percent(flights, case):
    crossing = plume.CASES[case]
    row = transect(flights, crossing)
    assert row["carbon_flux_kg_s"] == pytest.approx(crossing.carbon_flux_kg_s, rel=0.02)
    assert row["pm_flux_kg_s"] == pytest.approx(crossing.pm_flux_kg_s, rel=0.02)
    assert row["lidar_pm_flux_kg_s"] == pytest.approx(crossing.pm_flux_kg_s, rel=0.02)
    assert row["plume_thickness_m"] == pytest.approx(plume.TOP_M - crossing.bottom_m)
    assert row["mass_extinction_m2_g"] == pytest.approx(plume.MASS_EXTINCTION_M2_G)


def test_the_carbon_balance_matches_a_hand_calculation(flights):
    row = transect(flights, plume.CASES["clean"])
    # 40,400 ppb of carbon gases are 21,649 ug C per standard m3, and the particles add 404. The fuel is twice that.
    fuel_mg = 44.106
    assert row["mce"] == pytest.approx(0.9)
    assert row["pm_factor_g_kg"] == pytest.approx(755 / fuel_mg, rel=1e-3)
    assert row["co_factor_g_kg"] == pytest.approx(4000 * 28.01 / 22.414 / fuel_mg, rel=1e-3)
    assert row["co2_factor_g_kg"] == pytest.approx(36_000 * 44.01 / 22.414 / fuel_mg, rel=1e-3)
    assert row["ch4_factor_g_kg"] == pytest.approx(400 * 16.04 / 22.414 / fuel_mg, rel=1e-3)
    assert (row["missing_species"], row["organic_carbon_method"]) == (None, "measured")


def test_smoke_is_as_old_as_the_wind_took_to_bring_it(flights):
    crossing = plume.CASES["midnight"]
    row = transect(flights, crossing)
    # The mean distance to a 17.5 km line 40 km away is 40 km * (1 + (8.75 / 40)^2 / 6).
    assert row["smoke_age_s"] == pytest.approx(40_319 / plume.WIND_M_S, rel=1e-3)
    assert abs(row["emitted_at_utc"] - (crossing.middle_utc - timedelta(seconds=5040))) < timedelta(seconds=5)
    assert (row["fire_name"], row["smoke_age_method"]) == (plume.FIRE["name"], "advection")
    assert row["crossing_angle_deg"] == pytest.approx(90)


def test_a_negative_excess_gives_no_flux(flights):
    row = transect(flights, plume.CASES["negative_pm"])
    assert row["excess_pm_ug_m3"] < 0
    assert [row[name] for name in ("pm_flux_kg_s", "carbon_flux_kg_s", "pm_factor_g_kg")] == [None] * 3
    assert value(flights, "select records from rpt_warnings where file = 'invented.ict' and warning like 'pm is%'") == 1


def test_all_that_was_handled_is_counted(flights):
    assert findings(flights, "invented.ict") == {
        ("transect", None): 6,
        ("missing", "co"): 5,
        ("interpolated", "co"): 5,
        ("above_limit", "oa"): 3,
        ("interpolated", "oa"): 3,
        ("peak_above_limit", "oa"): 1,
        ("below_limit", "bc"): 20,
        ("after_midnight", None): 900,
        ("over_midnight", None): 1,
        ("negative_excess", "oa"): 1,
        ("negative_excess", "pm"): 1,
        # Five crossings of 12 profiles. The beam stops where 2 * (1 - u^2) > 1, within 42 s of the middle.
        ("gap_bridged", None): 60,
        ("attenuated_below", None): 8,
    }


def test_flags_find_a_plume_that_co_would_not(flights):
    row = transect(flights, plume.ODD_CROSSINGS[0], "flagged.ict")
    assert (row["transect_method"], row["samples"]) == ("flag", 119)
    assert row["mce"] == pytest.approx(0.9)


def test_a_lost_profile_is_bridged(flights):
    crossing = plume.ODD_CROSSINGS[1]
    row = transect(flights, crossing, "flagged.ict")
    assert row["lidar_pm_flux_kg_s"] == pytest.approx(crossing.pm_flux_kg_s, rel=0.02)
    assert value(flights, "select reason from rpt_rejected_records where file = 'odd.nc'").endswith("no backscatter")


@pytest.mark.parametrize("crossing", plume.ODD_CROSSINGS[2:], ids=["unknown ground", "another aircraft's curtain"])
def test_no_flux_is_guessed(flights, crossing):
    row = transect(flights, crossing, "flagged.ict")
    assert (row["pm_flux_kg_s"], row["lidar_pm_flux_kg_s"]) == (None, None)
    assert row["pm_factor_g_kg"] > 0


def test_row_order_and_a_repeated_row_change_nothing(flights):
    sql = "select * exclude (transect_id, flight) from fct_transects where flight = ? order by start_utc"
    first, second = (flights.query(sql, [name]) for name in ("flagged.ict", "reversed.ict"))
    assert first.height == 4
    assert_frame_equal(first, second, rel_tol=1e-9)
    assert value(flights, "select count(*) from rpt_rejected_records where file = 'reversed.ict'") == 1


def test_a_firex_aq_crossing_matches_a_hand_calculation(flights):
    row = flights.query("from fct_transects where start_utc = '2019-08-03 22:44:48'").row(0, named=True)
    # The file's row less the mean of the rows before and after it.
    co, co2 = 1825.98 - (194.2406 + 195.2038) / 2, 420_043.7 - (402_631.8 + 403_165.7) / 2
    ch4, oa = 2067.61 - (1931.11 + 1925.79) / 2, 801.3672 - (11.9851 + 26.2066) / 2
    carbon = (co + co2 + ch4) * 12.011 / 22.414 + oa / 1.6
    assert row["mce"] == pytest.approx(co2 / (co + co2))
    assert row["pm_factor_g_kg"] == pytest.approx(500 * oa / carbon, rel=1e-4)
    assert (row["missing_species"], row["pm_flux_kg_s"]) == ("ammonium, bc, nitrate, sulfate", None)


def test_the_firex_aq_extract_gives_the_documented_figures(flights):
    """They pin docs/methods/aircraft.md. The factor is far above the paper's 15.8 +/- 4.3 g/kg, as that page says."""
    sql = """
        select count(pm_factor_g_kg), median(mce), avg(pm_factor_g_kg), stddev(pm_factor_g_kg)
        from fct_transects where flight like '%firex_incomplete.csv' and longitude < -105
    """
    assert flights.query(sql).row(0) == pytest.approx((166, 0.906, 39.8, 23.6), rel=2e-3)


def test_files_without_smoke_say_so(flights):
    sql = "select count(*) from rpt_warnings where file like '%.ffi1001' and warning like 'no transect%'"
    assert value(flights, sql) == 1
    assert value(flights, "select count(*) from rpt_rejected_records where file like '%/aircraft/%'") == 0
