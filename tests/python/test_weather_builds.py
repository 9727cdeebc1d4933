"""Invented fires that take their moisture from weather."""

from datetime import date, timedelta

import numpy as np
import pytest

from invent import position, square, write_polygons, write_raster, write_rows
from smokehouse.science.grid import to_grid
from support import write_config

CELLS = """
    select distinct fire_name, moisture_method, moisture_source, moisture_regime,
        round(moisture_1000h_percent, 6) as logs, round(moisture_duff_percent, 6) as duff
    from fct_pixel_emissions join dim_fires using (fire_id) order by fire_name
"""


def write_fires(folder, x, y, code, legend, fires):
    """Write one fire for each name, (metres east, day)."""
    features = [
        (square(x + east, y, 500), {"Event_ID": f"CA{index:011}{day:%Y%m%d}", "Incid_Name": name})
        for index, (name, (east, day)) in enumerate(fires.items())
    ]
    cover = write_raster(folder / "cover.tif", np.full((4, 200), code), x, y, 250)
    return {
        "mtbs_perimeters": write_polygons(folder / "mtbs.geojson", features),
        "land_cover": {"path": cover, "legend": legend},
    }


def warnings_of(snapshot):
    return "\n".join(snapshot.query("select warning from rpt_warnings")["warning"])


def test_station_weather_is_kriged_under_wfeis(modelled, data):
    x, y, start, august = -1_850_000, 1_950_000, date(2020, 6, 1), date(2020, 8, 1)

    def write(folder):
        fires = {"A": (0, august), "B": (30_000, august), "C": (2000, start), "D": (4000, date(2020, 10, 1))}
        # The stations lie evenly about the ecoregion's one point, so each weighs a half.
        rows = [
            {"station_id": name, "date": start + timedelta(day), **position(x + east, y)}
            | {"tmax_c": 30, "tmin_c": 10, "rhmax": 90, "rhmin": humidity, "rain_mm": 0}
            for name, east, humidity in (("dry", -40_000, 10), ("damp", 40_000, 60))
            for day in range(70)
        ]
        regions = write_polygons(folder / "regions.geojson", [(square(x - 9000, y - 9000, 18_000), {"name": "Basin"})])
        inputs = write_fires(folder, x, y, 52, "fccs", fires) | {
            "fccs_loadings": str(data / "fccs/fccs_loadings.csv"),
            "weather": write_rows(folder / "weather.csv", rows),
            "ecoregions": {"path": regions, "name_field": "name"},
        }
        return write_config(folder, method="wfeis", inputs=inputs, moisture={"interpolation": "kriging"})

    snapshot = modelled("station_weather", write)
    cells = snapshot.query(CELLS)
    assert cells.select("moisture_method", "moisture_source").rows() == [
        ("weather_kriging", "Basin"), ("weather_station", "damp"), ("weather_spin_up", "damp"), ("default", None),
    ]  # fmt: skip
    sites = snapshot.query("from fct_weather_moisture order by site_id").filter(observed_date=august)
    for ours, theirs in (("logs", "moisture_1000h_percent"), ("duff", "moisture_duff_percent")):
        assert cells[ours][:2].to_list() == pytest.approx([sites[theirs].mean(), sites[theirs][0]], rel=1e-5)
    assert cells["duff"][2:].to_list() == [200, 40]
    for words in (
        "0.25 km2 of fire have duff moisture above",
        "0.25 km2 of fire take the typical duff",
        "0.25 km2 of fire take moisture from weather in spin-up",
        "0.75 km2 of fire are not kriged",
    ):
        assert words in warnings_of(snapshot)


def test_gridded_weather_sets_the_regime_under_mflei(modelled, data):
    x, y = (float(value[0] // 250 * 250) for value in to_grid(np.array([-119.875]), np.array([38.125])))
    august = date(2001, 8, 15)

    def write(folder):
        inputs = write_fires(folder, x, y, 200, "mflei", {"A": (0, august)})
        inputs["weather"] = str(data / "moisture/gridded/[prt]*.nc")
        return write_config(folder, inputs=inputs, uncertainty=False, defaults={"moisture_regime": "moist"})

    snapshot = modelled("gridded_weather", write)
    days = snapshot.query("from fct_weather_moisture")
    assert days.height == 731
    cells = snapshot.query("from fct_pixel_emissions").join(days, left_on="burn_date", right_on="observed_date")
    assert set(cells["burn_date"]) == {august, august + timedelta(1)}
    assert set(cells.select("moisture_method", "moisture_source", "moisture_regime").rows()) == {
        ("weather_grid", "38.125,-119.875", "very_dry")
    }
    assert cells["moisture_1000h_percent"].to_list() == pytest.approx(cells["moisture_1000h_percent_right"].to_list())
    assert "humidity above 100%" in warnings_of(snapshot)
