import math
import shutil
from datetime import date, timedelta

import polars as pl
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

from smokehouse.cli import app
from smokehouse.config import load_config
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.readers.detections.feer import read_feer
from smokehouse.scaffold.configuration import write_config as init
from smokehouse.science.detection_fires import assign_fires
from support import value, warehouse_of, write_config

THOMAS = "(select fire_id from dim_fires where fire_name = 'THOMAS')"
CREEK = "(select arg_max(fire_id, pm25_kg) from dim_fires where fire_year = 2020)"
NEW_YEAR = date(2021, 1, 1)


def days(snapshot, fire):
    return snapshot.query(f"""
        from fct_fire_daily_energy join fct_fire_daily_emissions using (fire_id, burn_date)
        where fire_id = {fire} order by burn_date""")


def test_thomas_has_a_total_for_each_day_of_its_detections(top_down):
    thomas = days(top_down, THOMAS)
    assert thomas["burn_date"].to_list() == [date(2017, 12, day) for day in range(4, 17)]
    # Its two great runs, into Ventura and into Santa Barbara County.
    assert {day.day for day in thomas.top_k(2, by="energy_mj")["burn_date"]} == {5, 10}
    assert thomas["burned_area_m2"].is_null().all()
    # FEER's cell at 34.5 N, 119.5 W holds the whole of the first day.
    first = thomas.row(0, named=True)
    assert first["pm25_kg"] == pytest.approx(first["energy_mj"] * 0.0071 * 12.9 / 17.6)
    assert first["co_kg"] == pytest.approx(first["energy_mj"] * 0.368 * 0.088)


def test_creek_is_one_fire_without_a_perimeter(top_down):
    creek = days(top_down, CREEK)
    assert (creek["burn_date"][0], creek["burn_date"][-1]) == (date(2020, 9, 5), date(2020, 11, 6))
    assert creek["pm25_kg"].sum() > 0.99 * value(top_down, "select sum(pm25_kg) from dim_fires where fire_year = 2020")


def test_a_day_of_creek_follows_from_its_files_in_closed_form(top_down, data):
    """On 8 September: 24 hours of the night's power, and a Gaussian of 3 h through the afternoon's."""
    folder = data / "active_fires" / "creek_2020_feds"
    looks = []
    for half in ("AM", "PM"):
        rows = pl.read_csv(folder / f"20200908_{half}.txt").rename(lambda name: name.strip().lower())
        clock = pl.col("datetime").str.extract_groups(r"(\d\d):(\d\d)")
        hour = clock.struct[0].cast(int) + clock.struct[1].cast(int) / 60 - 119.25 / 15
        rows = rows.select(hour=hour, power=pl.col("frp")).sort("hour")
        orbit = (pl.col("hour").diff().fill_null(0) > 0.5).cum_sum().alias("orbit")
        looks.append(rows.group_by(orbit).agg(pl.col("hour").min(), pl.col("power").sum()))
    night_mw, day_mw = (look["power"].mean() for look in looks)
    shape = (-0.5 * ((looks[1]["hour"] - 14) / 3) ** 2).exp().mean()
    expected_mj = 3600 * (24 * night_mw + (day_mw - night_mw) / shape * 3 * math.sqrt(2 * math.pi))
    found = days(top_down, CREEK).filter(burn_date=date(2020, 9, 8))
    assert found["energy_mj"].item() == pytest.approx(expected_mj, rel=0.005)


def test_one_scan_of_kincade_stands_for_five_minutes(top_down):
    kincade = days(top_down, "(select arg_max(fire_id, pm25_kg) from dim_fires where fire_year = 2019)")
    assert kincade["energy_mj"].item() == pytest.approx(8390.8 * 300, rel=1e-4)
    assert kincade["energy_method"].item() == "few_scans"


def test_a_place_without_a_feer_cell_takes_the_default(top_down):
    others = "select distinct round(coefficient_kg_mj, 9) from fct_fire_daily_energy where fire_id = "
    assert value(top_down, f"{others} (select arg_max(fire_id, pm25_kg) from dim_fires where state = 'NM')") == 0.0106
    assert value(top_down, "select is_fallback from rpt_method_shares where method = 'default_constant'")


def test_area_is_unknown_everywhere_and_species_are_whole(top_down):
    areas = "count(burned_area_m2) + count(mapped_area_m2) + count(non_fuel_area_m2)"
    assert value(top_down, f"select {areas} from dim_fires") == 0
    assert value(top_down, "select count(burned_pixels) from fct_grid_daily_emissions") == 0
    pm10_kg = value(top_down, "select sum(emitted_kg) from fct_species_emissions where species = 'pm10'")
    assert pm10_kg == pytest.approx(1.18 * value(top_down, "select sum(pm25_kg) from dim_fires"))


def run(snapshot, *arguments):
    return CliRunner().invoke(app, [*map(str, arguments), "--warehouse", str(warehouse_of(snapshot))])


@pytest.mark.parametrize(
    ("arguments", "name", "said"),
    [
        (["smoke"], "smoke", "pixels is unknown"),
        (["csv", "--layout", "bluesky"], "a.csv", "no burned area"),
        (["netcdf", "--hourly", "--resolution", "1"], "a.nc", "Exported"),
        (["geotiff"], "a.tif", "Exported"),
        (["shapefile"], "a.shp", "Exported"),
        (["gpkg"], "a.gpkg", "Exported"),
        (["kml"], "a.kml", "Exported"),
        (["text"], "a.txt", "Exported"),
    ],
)
def test_exports_work_without_area(top_down, tmp_path, arguments, name, said):
    result = run(top_down, "export", *arguments, "--fire", value(top_down, THOMAS), "--out", tmp_path / name)
    assert result.exit_code == 0
    assert said in result.output
    assert (tmp_path / name).exists()


def test_explain_starts_from_energy(top_down):
    output = run(top_down, "explain", value(top_down, THOMAS)).output
    assert all(text in output for text in ("energy MJ", "2017-12-16", "0.368", "0.0071", "1,647"))
    assert "non-fuel" not in output


def test_analyses_of_area_refuse(top_down, tmp_path):
    for arguments in (["scales", "--out", tmp_path / "scales"], ["evaluate", "latest", "latest"]):
        assert "is top-down" in str(run(top_down, *arguments).exception)


def test_init_chooses_top_down_for_detections(data, tmp_path):
    for source in ("active_fires/creek_2020_feds/20200905_AM.txt", "frp/FEERv1.0_Ce_user.csv"):
        shutil.copyfile(data / source, tmp_path / source.rpartition("/")[2])
    init(tmp_path, tmp_path / "warehouse", force=False)
    settings = load_config(tmp_path / "smokehouse.yml").settings
    assert settings.parts == ["inventory", "detections", "top_down"]
    assert settings.inputs.feer_coefficients == ["FEERv1.0_Ce_user.csv"]


@pytest.mark.parametrize(
    ("keys", "inputs", "message"),
    [
        ({"method": "top_down"}, ["mtbs_perimeters"], "needs detections"),
        ({}, ["active_fires"], "Use `method: top_down`"),
        ({"method": "top_down"}, ["active_fires", "fire_occurrences"], "fire_occurrences: would be ignored"),
        ({"method": "top_down"}, ["active_fires", "burned_pixels"], "burned_pixels: would be ignored"),
        ({"method": "top_down", "defaults": {"moisture_regime": "dry"}}, ["hms_fires"], "regime: would be ignored"),
        ({}, ["burned_pixels", "feer_coefficients"], "feer_coefficients: would be ignored"),
    ],
)
def test_a_configuration_that_does_not_fit_is_refused(tmp_path, keys, inputs, message):
    (tmp_path / "a.csv").touch()
    with pytest.raises(InputError, match=message):
        load_config(write_config(tmp_path, inputs=dict.fromkeys(inputs, "a.csv"), **keys))


def test_feer_reads_under_title_lines_and_rejects_doubtful_cells(tmp_path):
    rows = ["34.5,-119.5,0.0071", "34.5,-119.5,0.0071", "35,-119.5,0.1", "36.5,-119.5,-9999", "1.5,1.5,1", "1.5,1.5,0"]
    path = tmp_path / "feer.csv"
    path.write_text("\r".join(["A title"] * 6 + ["Latitude,Longitude,Ce_850", *rows]))
    records = read_feer([InputFile(path, path.name)])
    assert records["rejection"].is_null().to_list() == [True] + [False] * 5
    assert records["coefficient_kg_mj"][0] == 0.0071


def fires_of(spots, perimeters=()):
    """Spots are (km east, days from New Year); perimeters are (id, west km, east km, first day, last day)."""
    detections = pl.DataFrame(
        [(1000.0 * km, 0.0, NEW_YEAR + timedelta(day), f"{km} {day}") for km, day in spots],
        schema={"x_m": float, "y_m": float, "day": pl.Date, "key": str},
        orient="row",
    )
    shapes = pl.DataFrame(
        [
            (name, shapely.box(1000 * west, -1, 1000 * east, 1).wkb, *(NEW_YEAR + timedelta(day) for day in window))
            for name, west, east, *window in perimeters
        ],
        schema=["fire_id", "geometry", "window_start", "window_end"],
        orient="row",
    )
    assigned = assign_fires(detections, shapes, 4000, 5, 1000)
    assert assigned.height == len(spots)
    found = dict(assigned.select("key", "fire_id").rows())
    return [found[f"{km} {day}"] for km, day in spots]


def test_perimeters_share_a_group_by_nearness_on_their_own_days():
    perimeters = [("A", 0, 1, 0, 3), ("B", 9, 10, 0, 3)]
    found = fires_of([(0, 0), (4, 0), (6, 0), (10, 0), (13, 0), (0, 4), (40, 0)], perimeters)
    assert found == ["A", "A", "B", "B", "B", "FRP-20210101-E0N0", "FRP-20210101-E10N0"]


@given(st.lists(st.tuples(st.integers(0, 30), st.integers(-8, 8)), max_size=15), st.randoms())
def test_fires_depend_neither_on_row_order_nor_on_another_year(spots, random):
    perimeters = [("A", 0, 5, 0, 8), ("B", 4, 9, 2, 8)]
    whole = dict(zip(spots, fires_of(spots, perimeters), strict=True))
    later = [spot for spot in spots if spot[1] >= 0]
    random.shuffle(later)
    assert fires_of(later, perimeters) == [whole[spot] for spot in later]
