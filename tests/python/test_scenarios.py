"""Invented fires whose results are known by hand, built together from files. Each has a plot of its own."""

from datetime import date

import netCDF4
import numpy as np
import polars as pl
import pytest
import shapely

from invent import position, square, write_polygons, write_raster, write_rows
from support import ROOT, cli, value, write_config

# In Nevada, which keeps Pacific time. Plots are 20 km apart.
WEST, SOUTH = -1_800_000, 1_950_000
PLOTS = [
    "plain", "masked", "new_year", "sliver", "lake", "strange", "night", "moisture", "scan", "grass", "teachers",
    "pupil", "mcd64",
]  # fmt: skip
X, Y = (
    {name: WEST + 20_000 * (index % 4) for index, name in enumerate(PLOTS)},
    {name: SOUTH + 20_000 * (index // 4) for index, name in enumerate(PLOTS)},
)
ODD_NAME = "O'Brien, \"Upper\" {{ 1/0 }}'); drop table x; --"
CELL_M2 = 62_500
# Douglas-fir, dry regime, without canopy (Tables 4 and 6): litter, three fine wood classes, three sound and
# three rotten log classes, duff, herb and shrub.
SURFACE_KG_M2 = (
    0.64 * 0.90 + 0.04 * 0.95 + 0.14 * 0.86 + 0.50 * 0.78 + 0.43 * 0.88 + 0.50 * 0.50 + 0.45 * 0.41
    + 0.10 * 0.88 + 0.29 * 0.59 + 0.28 * 0.43 + 1.39 * 0.67 + 0.07 * 0.90 + 0.42 * 0.90
)  # fmt: skip


def plot(name, side_m=1000, east_m=0):
    return square(X[name] + east_m, Y[name], side_m)


def mtbs_id(number):
    return f"NV{number:011}20200701"


def detection(name, day, time, east_m=125, north_m=125, satellite="Terra", scan=1.0):
    place = position(X[name] + east_m, Y[name] + north_m)
    return {**place, "acq_date": day, "acq_time": time, "satellite": satellite, "scan": scan}


def write_cover(folder):
    cover = np.full((320, 320), 200)
    for name, code in {"lake": -99, "strange": 1206, "grass": 1}.items():
        row, column = 320 - (Y[name] - SOUTH) // 250, (X[name] - WEST) // 250
        cover[row - 40 : row, column : column + 40] = code
    return write_raster(folder / "cover.tif", cover, WEST, SOUTH, 250)


def write_mtbs(folder):
    shapes = [plot("plain"), plot("masked"), *(plot("teachers", 2000, 3000 * i) for i in range(5))]
    features = [(shape, {"Event_ID": mtbs_id(i), "Incid_Name": f"MTBS {i}"}) for i, shape in enumerate(shapes)]
    write_raster(folder / f"{mtbs_id(0).lower()}_dnbr6.tif", [[1, 2, 3, 4]] * 4, X["plain"], Y["plain"], 250)
    write_raster(folder / f"{mtbs_id(1).lower()}_dnbr6.tif", [[3, 3, 3, 6]] * 4, X["masked"], Y["masked"], 250)
    return write_polygons(folder / "mtbs.geojson", features)


def write_perimeters(folder):
    july = {"start_date": "2020-07-01"}
    sliver = shapely.box(X["sliver"], Y["sliver"], X["sliver"] + 100, Y["sliver"] + 1000)
    features = [
        (plot("new_year"), {"name": "new_year", "start_date": "2019-12-30"}),
        (sliver, {"name": "sliver", **july}),
        (plot("strange"), {"name": "strange", **july}),
        (plot("night"), {"name": ODD_NAME, **july}),
        (plot("moisture"), {"name": "moisture", "start_date": "2021-08-01", "containment_date": "2021-08-04"}),
        (plot("scan", 250), {"name": "scan", **july}),
        (plot("grass"), {"name": "grass", **july}),
        (plot("pupil", 2000), {"name": "pupil", **july}),
        (plot("mcd64", 500), {"name": "mcd64", **july}),
    ]
    return write_polygons(folder / "perimeters.geojson", features)


def write_occurrences(folder):
    common = {"DISCOVERY_DATE": "2020-07-01", "FIRE_SIZE": 12}
    rows = [
        {"FOD_ID": 1, **position(X["lake"] + 500, Y["lake"] + 500), **common},
        {"FOD_ID": 2, "latitude": 64.8, "longitude": -147.7, **common},
        {"FOD_ID": 3, "latitude": 49.4, "longitude": -110.0, **common},
        {"FOD_ID": 4, "latitude": 40.0, "longitude": -117.0, **common, "DISCOVERY_DATE": "someday"},
    ]
    for i in range(5):
        place = position(X["teachers"] + 3000 * i, Y["teachers"])
        rows.append({"FOD_ID": 10 + i, **place, **common, "MTBS_ID": mtbs_id(2 + i), "CONT_DATE": "2020-07-20"})
    return write_rows(folder / "fod.csv", rows)


def write_detections(folder):
    night = detection("night", "2020-07-03", "0530")
    rows = [
        detection("new_year", "2019-12-31", "1900", east_m=0),
        detection("new_year", "2020-01-01", "1900", east_m=1000),
        night,
        detection("night", "2020-07-03", "1730"),
        # The nearer detection reaches 2 km and falls short; the further one, at the edge of its swath, reaches 4.
        detection("scan", "2020-07-02", "1900", east_m=2625),
        detection("scan", "2020-07-05", "1900", east_m=3625, scan=4.0),
        detection("mcd64", "2020-07-02", "1900", satellite="N", scan=0.4),
    ]
    for i in range(5):
        rows.append(detection("teachers", "2020-07-03", "1900", 3000 * i + 1000, 500))
        rows.append(detection("teachers", "2020-07-08", "1900", 3000 * i + 1000, 1500))
    return [write_rows(folder / "archive.csv", rows), write_rows(folder / "nrt.csv", [night])]


def write_power(folder):
    place = position(X["night"], Y["night"])
    common = {**place, "YearDay": 2020185, "Satellite": "GOES-WEST"}
    scans = {"0410": 100, "0510": 200, "0610": 100}
    return write_rows(folder / "hms.csv", [{**common, "Time": time, "FRP": mw} for time, mw in scans.items()])


def write_inputs(folder):
    station = {"station_id": "A", **position(X["moisture"], Y["moisture"])}
    observations = [{**station, "date": "2021-08-01", "fm1000": 8}, {**station, "date": "2021-08-03", "fm1000": 36}]
    # Two columns of cells east of the perimeter, on day 190.
    write_raster(folder / "MCD64A1.A2020183.tif", [[190]], X["mcd64"] + 500, Y["mcd64"], 500)
    return {
        "mtbs_perimeters": write_mtbs(folder),
        "mtbs_severity": "*_dnbr6.tif",
        "incident_perimeters": write_perimeters(folder),
        "mcd64_burn_dates": "MCD64A1*",
        "fire_occurrences": write_occurrences(folder),
        "active_fires": write_detections(folder),
        "hms_fires": write_power(folder),
        "fuel_moisture": write_rows(folder / "stations.csv", observations),
        "land_cover": [{"path": write_cover(folder), "legend": "mflei"}],
    }


@pytest.fixture(scope="module")
def base(modelled):
    return modelled("scenarios", lambda folder: write_config(folder, inputs=write_inputs(folder), uncertainty=False))


@pytest.fixture(scope="module")
def overridden(modelled):
    """The same inputs on local days, with a user's loads, legend, curve and default regime."""

    def make_config(folder):
        loads = pl.read_csv(ROOT / "seeds/fuels/forest_fuel_loads.csv").drop("source")
        loads.with_columns(pl.col("canopy_kg_m2") + 1).write_csv(folder / "loads.csv", separator=";")
        legend = [{"code": code, "fuel_code": fuel} for code, fuel in {200: 1200, 1206: 2, 1: 1, -99: 0}.items()]
        curve = [{"size_class": 1, "day_number": 10, "area_fraction": 1}]
        seeds = {
            "forest_fuel_loads": "loads.csv",
            "legend_mflei": write_rows(folder / "legend.csv", legend),
            "burn_day_distributions": write_rows(folder / "curve.csv", curve),
            "extra_species_factors": write_rows(folder / "species.csv", [{"species": "Benzene", "g_per_kg": 0.3}]),
        }
        defaults = {"moisture_regime": "very_dry"}
        spreads = {
            key: write_raster(folder / f"{key}.tif", [[number]], X[name], Y[name], 1000)
            for key, name, number in [
                ("herb_loading_cv", "grass", 1),
                ("rangeland_loading", "strange", 1000),
                ("shrub_loading_low", "strange", 600),
                ("shrub_loading_high", "strange", 1800),
            ]
        }
        return write_config(
            folder, inputs=write_inputs(folder) | spreads, day_boundary="local", defaults=defaults, seeds=seeds
        )

    return modelled("scenarios-overridden", make_config)


def pixels(snapshot, name):
    return snapshot.query(
        "select p.* from fct_pixel_emissions p join dim_fires f using (fire_id) where f.fire_name = ?", [name]
    )


def counts(frame, *columns):
    return sorted(frame.group_by(columns).len().rows())


def test_a_fire_gives_the_hand_calculation(base):
    fire = base.query("from dim_fires where fire_id = ?", [mtbs_id(0)]).row(0, named=True)
    # Four cells in each of the classes 2, 3 and 4 lose 12.5%, 60% and all of 1.18 kg/m2 of canopy.
    consumed_kg = 4 * CELL_M2 * (3 * SURFACE_KG_M2 + 1.18 * (0.125 + 0.6 + 1))
    assert (fire["mapped_area_m2"], fire["burned_area_m2"]) == (16 * CELL_M2, 12 * CELL_M2)
    assert fire["fuel_consumed_kg"] == pytest.approx(consumed_kg, rel=1e-12)
    for species, factor in {"co2": 1554, "co": 133, "ch4": 7.5, "pm25": 22.8}.items():
        assert fire[f"{species}_kg"] == pytest.approx(consumed_kg * factor / 1000, rel=1e-12)


def test_masked_cells_take_their_fires_severity_and_are_reported(base):
    assert counts(pixels(base, "MTBS 1"), "burn_severity", "severity_method") == [
        (3, "mtbs", 12),
        (3, "reassigned_masked", 4),
    ]
    assert value(base, "select mapped_area_m2 from rpt_method_shares where method = 'reassigned_masked'") == 4 * CELL_M2


def test_a_fire_over_new_year_is_one_fire_with_dates_in_both_years(base):
    cells = pixels(base, "new_year")
    assert cells["fire_id"].n_unique() == 1
    assert counts(cells, "fire_year", "burn_date") == [(2019, date(2019, 12, 31), 8), (2019, date(2020, 1, 1), 8)]


def test_a_perimeter_without_a_cell_centre_keeps_its_own_area(base):
    assert pixels(base, "sliver").select("mapped_area_m2", "mapping_method").rows() == [
        (pytest.approx(100_000), "holding_cell")
    ]


def test_a_point_on_non_fuel_is_kept_and_flagged(base):
    fire = base.query("from dim_fires where fire_id = 'FOD-1'").row(0, named=True)
    assert (fire["non_fuel_area_m2"], fire["pm25_kg"]) == (pytest.approx(12 * 4046.8564224), 0)
    assert "non-fuel" in value(base, "select warning from rpt_warnings where fire_id = 'FOD-1'")


def test_a_code_without_a_legend_row_is_named_with_its_area(base):
    assert value(base, "select area_m2 from rpt_rejected_records where reason like 'code 1206 %'") == 1e6
    assert value(base, "select pm25_kg from dim_fires where fire_name = 'strange'") is None


def test_fires_outside_conus_and_bad_values_are_rejected_by_row(base):
    reasons = dict(base.query("select row_number, reason from rpt_rejected_records where file = 'fod.csv'").rows())
    assert "(CONUS); only method wfeis covers Alaska" in reasons[3]
    assert "CONUS" in reasons[4]
    assert reasons[5].startswith("DISCOVERY_DATE: 'someday' is not a date")


def test_a_repeated_detection_counts_once_and_one_twelve_hours_later_is_kept(base):
    assert value(base, "select count(*) from rpt_rejected_records where input = 'active_fires'") == 1


def test_a_night_detection_is_the_day_before_on_local_days(base, overridden):
    assert set(pixels(base, ODD_NAME)["burn_date"]) == {date(2020, 7, 3)}
    assert set(pixels(overridden, ODD_NAME)["burn_date"]) == {date(2020, 7, 2)}


def test_a_modis_detection_reaches_as_far_as_its_scan(base):
    assert counts(pixels(base, "scan"), "burn_date", "burn_date_method") == [(date(2020, 7, 5), "modis", 1)]


def test_mcd64_dates_its_neighbours_before_detections_do(base):
    assert counts(pixels(base, "mcd64"), "burn_date", "burn_date_method") == [(date(2020, 7, 8), "mcd64a1_nearby", 4)]
    assert value(base, "select mapped_area_m2 from dim_fires where burned_area_source = 'mcd64a1'") == 4 * CELL_M2


def test_each_day_names_where_its_moisture_came_from(base):
    assert counts(pixels(base, "moisture"), "burn_date", "moisture_regime", "moisture_method") == [
        (date(2021, 8, 1), "very_dry", "station", 4),
        (date(2021, 8, 2), "dry", "station_interpolated", 4),
        (date(2021, 8, 3), "moist", "station", 4),
        (date(2021, 8, 4), "dry", "default", 4),
    ]


def test_grass_without_a_loading_map_takes_the_regional_mean(base):
    burned = pixels(base, "grass").filter(pl.col("burned_area_m2") > 0)
    assert set(burned["loading_method"]) == {"regional_mean"}
    assert burned["fuel_consumed_kg"].to_list() == pytest.approx([CELL_M2 * 0.109 * 0.93] * burned.height)


def test_a_dateless_fire_follows_the_well_dated_fires_of_its_size(base):
    assert counts(pixels(base, "pupil"), "burn_date", "burn_date_method") == [
        (date(2020, 7, 3), "distribution_derived", 32),
        (date(2020, 7, 8), "distribution_derived", 32),
    ]


def test_a_users_tables_change_the_result(base, overridden):
    assert counts(pixels(overridden, "pupil"), "burn_date", "burn_date_method") == [
        (date(2020, 7, 11), "distribution_given", 64)
    ]
    assert set(pixels(overridden, "strange")["cover"]) == {"shrub"}
    before, after = pixels(base, "MTBS 0"), pixels(overridden, "MTBS 0")
    assert after["prefire_fuel_kg_m2"][0] - before["prefire_fuel_kg_m2"][0] == pytest.approx(1)
    assert set(after["moisture_regime"]) == {"very_dry"}
    assert base.manifest["seeds"]["forest_fuel_loads"] != overridden.manifest["seeds"]["forest_fuel_loads"]


def test_a_users_factor_table_adds_a_species(overridden):
    benzene = value(overridden, "select sum(emitted_kg) from fct_species_emissions where species = 'benzene'")
    assert benzene == pytest.approx(0.0003 * value(overridden, "select sum(fuel_consumed_kg) from dim_fires"))


def test_spread_maps_set_the_bins_of_herb_and_shrub(overridden):
    assert counts(pixels(overridden, "grass"), "load_cv", "load_cv_method") == [(1, "spread_map", 16)]
    # Half of the range from 600 to 1800, over 1000.
    assert counts(pixels(overridden, "strange"), "load_cv", "load_cv_method") == [(0.6, "spread_map", 16)]


@pytest.mark.parametrize(("scenario", "first_utc_hour"), [("base", 0), ("overridden", 8)])
def test_a_fire_s_own_power_shapes_its_hours_and_their_export(request, tmp_path, scenario, first_utc_hour):
    snapshot = request.getfixturevalue(scenario)
    fire_id = value(snapshot, "select fire_id from dim_fires where fire_name = ?", ODD_NAME)
    hours = snapshot.query("from fct_fire_hourly_emissions where fire_id = ? order by hour_start_utc", [fire_id])
    assert (hours.height, hours["hour_start_utc"][0].hour) == (24, first_utc_hour)
    # The three scanned hours, from 20:00 Pacific time, divide their standard shares 1:2:1.
    scanned = hours.filter(pl.col("hour_start_utc").dt.hour().is_in([4, 5, 6]))["pm25_kg"] / hours["pm25_kg"].sum()
    assert scanned.to_numpy() == pytest.approx(np.array([0.25, 0.5, 0.25]) * 3 * 0.57 / 99.98)
    options = ["--hourly", "--fire", fire_id, "--species", "pm25", "--resolution", 10, "--snapshot", snapshot.path]
    result = cli("export", "netcdf", "--out", tmp_path / "hours.nc", *options)
    assert result.returncode == 0, result.stderr
    with netCDF4.Dataset(tmp_path / "hours.nc") as file:
        exported_kg = (file["pm25"][:] * file["cell_area"][:]).sum((1, 2)).filled() * 3600
        assert "own geostationary radiative power: 1 of 1." in file.hourly_profile
    assert exported_kg[first_utc_hour : first_utc_hour + 24] == pytest.approx(hours["pm25_kg"].to_numpy(), rel=1e-6)
