"""Hours from geostationary power. The models' own SQL runs here in bare DuckDB, so that many cases need no build."""

from datetime import date, datetime, timedelta
from functools import cache

import duckdb
import jinja2
import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

from smokehouse.formats.files import InputFile
from smokehouse.project import seed_files
from smokehouse.readers.detections.goes import read_goes
from smokehouse.readers.detections.hms import read_hms
from support import ROOT

WRAP = np.array([0.57] * 10 + [2, 4, 7, 10, 13, 16, 17, 12, 7, 4] + [0.57] * 4) / 99.98
DAY = datetime(2020, 7, 1)
MODELS = [
    "int_power_records", "int_power_detections", "dim_hourly_profile", "int_power_matches", "int_power_fire_days",
    "int_power_hours", "int_power_shares", "int_hourly_notes", "fct_fire_hourly_shares", "fct_fire_hourly_emissions",
]  # fmt: skip


class Name(str):
    identifier = property(str)


@cache
def model_sql(name):
    paths = [ROOT / "macros" / "grid.sql", *(ROOT / "models").rglob(f"{name}.sql")]
    text = "".join(path.read_text() for path in paths)
    return jinja2.Template(text).render(
        {"return": lambda value: value},
        ref=Name,
        config=lambda **_: "",
        sum_masses=lambda weight=1: f"fsum(pm25_kg * {weight}) as pm25_kg",
    )


def run(pixels, hms, goes=None, day_boundary="utc"):
    database = duckdb.connect()
    database.register("fct_pixel_emissions", pixels.with_columns(burned_area_m2=1.0))
    database.register("src_hms_fires", hms)
    database.register("src_goes_fires", read_goes([]) if goes is None else goes)
    database.register("int_settings", pl.DataFrame({"day_boundary": [day_boundary]}))
    for name in ("power_parameters", "power_sensors", "hourly_profile"):
        database.register(name, pl.read_csv(seed_files()[name], glob=False))
    for name in MODELS:
        database.execute(f"create table {name} as {model_sql(name)}")
    return database


def pixels(*rows):
    """Rows of (fire, days after DAY, x, UTC offset, kg)."""
    names = ["fire_id", "day", "x_m", "utc_offset_hours", "pm25_kg"]
    frame = pl.DataFrame(list(rows), schema=names, orient="row")
    return frame.with_columns(burn_date=pl.lit(DAY.date()) + pl.duration(days="day"), y_m=0.0)


def points(*rows, file="hms"):
    """Rows of (hours after DAY, x, MW, satellite)."""
    records = [
        {
            "file": file, "row_number": number, "sensor": "abi", "satellite": satellite,
            "detected_at_utc": DAY + timedelta(hours=hours), "x_m": x, "y_m": 0, "longitude": x / 1e5, "latitude": 0,
            "frp_mw": power,
        }
        for number, (hours, x, power, satellite) in enumerate(rows)
    ]  # fmt: skip
    return pl.DataFrame(records, schema=(read_hms if file == "hms" else read_goes)([]).schema)


def shares(database):
    return database.sql("from fct_fire_hourly_shares order by fire_id, hour_start_utc").pl()


def test_each_kind_of_hour_gets_its_share():
    elsewhere = [(hour, 900_000, 5, "east") for hour in range(22)]
    fire = [
        # Two scans, of 100 + 50 and of 50 MW. A third has no power at all, and is no zero.
        (10, 0, 100, "east"), (10, 2000, 50, "east"), (10.5, 0, 50, "east"), (10.75, 0, None, "east"),
        (13, 0, 400, "east"), (13, 2000, None, "east"),
        (17, 0, 1000, "east"),
        (20, 0, None, "east"),
        # This satellite measured as many hours, in fewer scans.
        (1, 0, 9000, "west"), (2, 0, 9000, "west"), (3, 0, 9000, "west"),
    ]  # fmt: skip
    found = shares(run(pixels(("a", 0, 0, -8, 1.0)), points(*fire, *elsewhere)))
    power = np.zeros(24)
    power[[10, 11, 12, 13, 17]] = 100, 200, 300, 400, 1000
    unobserved, standard = [20, 22, 23], np.roll(WRAP, 8)
    expected = power / 2000 * (1 - standard[unobserved].sum())
    expected[unobserved] = standard[unobserved]
    assert found["fraction"].to_numpy() == pytest.approx(expected)
    assert "".join(method[0] for method in found["power_method"]) == "nnnnnnnnnnmiimnnnmnnunuu"
    assert (set(found["satellite"]), found["pixels_without_power"].sum()) == ({"east"}, 3)


def test_a_detection_goes_to_the_nearest_fire_of_its_days():
    fires = pixels(("a", 0, 0, -8, 1.0), ("b", 3, 5000, -8, 1.0), ("old", -4, 2000, -8, 1.0))
    seen = points(*((1, x, x + 5000, "east") for x in (-4001, -3800, 2000, 3000)))
    matches = run(fires, seen).sql("select fire_id, frp_mw - 5000 from int_power_matches order by all").fetchall()
    assert matches == [("a", -3800), ("a", 2000), ("b", 3000)]


def test_two_measured_hours_make_no_curve_and_are_reported():
    database = run(pixels(("a", 0, 0, -8, 1.0)), points((1, 0, 10, "east"), (2, 0, 10, "east")))
    hours = database.sql("from fct_fire_hourly_emissions order by hour_start_utc").pl()
    assert hours["pm25_kg"].to_numpy() == pytest.approx(np.roll(WRAP, 8))
    assert set(hours["hourly_method"]) == {"standard_profile"}
    assert database.sql("select fire_id from int_hourly_notes order by all").fetchall() == [("a",), (None,)]


def test_a_scan_in_both_inputs_counts_once():
    hms = points((1, 1500, 10, "east"), (1, 1500, 20, "west"), (2, 1500, 30, "east"), (2, 1500, None, "east"))
    database = run(pixels(("a", 0, 0, -8, 1.0)), hms, points((1, 0, 11, "east"), file="goes"))
    assert database.sql("select frp_mw from int_power_detections order by all").fetchall() == [(11,), (20,), (30,)]


@pytest.mark.parametrize("seed", range(4))
def test_hours_add_up_to_days_in_any_order_of_rows(seed):
    random, day_boundary = np.random.default_rng(seed), ("utc", "local")[seed % 2]
    fires = pixels(
        *((f"fire {i % 5}", int(random.integers(4)), i % 5 * 6000, (-8, -7, None)[i % 7 % 3], random.uniform(1, 1e6))
          for i in range(40))
    )  # fmt: skip
    times, places = (random.integers(400, size=300) / 6).tolist(), (random.integers(12, size=300) * 2000).tolist()
    powers = [None, 0, *random.uniform(1, 900, 4).tolist()] * 50
    seen = points(*zip(times, places, powers, random.choice(["east", "west"], 300).tolist(), strict=True))
    query = "from fct_fire_hourly_emissions order by fire_id, burn_date, hour_start_utc"
    hours = run(fires, seen, day_boundary=day_boundary).sql(query).pl()
    assert set(hours["hourly_method"]) == {"standard_profile", "geostationary_power"}
    assert hours["pm25_kg"].min() >= 0
    days = [frame.group_by("fire_id", "burn_date").agg(pl.sum("pm25_kg")) for frame in (hours, fires)]
    assert_frame_equal(*days, check_row_order=False, rel_tol=1e-12)
    assert_frame_equal(hours, run(fires.reverse(), seen.reverse(), day_boundary=day_boundary).sql(query).pl())


def test_hermits_peak_gets_a_curve_from_hms(data):
    """VIIRS marks where the fire was, and GOES gives its hours."""
    records = read_hms([InputFile(data / "frp" / "hms20220501.txt", "hms")])
    on_fire = records.filter(pl.col("longitude").is_between(-105.7, -105.1), pl.col("latitude").is_between(35.5, 36.1))
    fire = on_fire.filter(sensor="viirs").with_columns(
        fire_id=pl.lit("hermits"), burn_date=date(2022, 5, 1), utc_offset_hours=-7, pm25_kg=1.0
    )
    found = shares(run(fire, records, day_boundary="local"))
    assert found["hour"].to_list() == list(range(24))
    assert found["fraction"].sum() == pytest.approx(1)
    assert found["fraction"].max() == pytest.approx(0.22, abs=0.005)
    # The file's five scans from 22:00 UTC, each summed over the fire's box.
    peak = found.sort("fraction").row(-1, named=True)
    assert (peak["hour"], peak["frp_mw"]) == (15, pytest.approx(np.mean([6649, 8629, 6030, 7742, 9338]), rel=1e-3))


def test_a_top_down_build_gives_hermits_peak_its_own_hours(top_down):
    """Without a perimeter its two fronts are two fires. The southern one holds all the power of the peak hour."""
    hours = top_down.query("""
        from fct_fire_hourly_emissions
        where burn_date = '2022-05-01' and fire_id = (
            select arg_max(fire_id, pm25_kg) from dim_fires
            where longitude between -105.7 and -105.1 and latitude between 35.5 and 35.8
        )
        order by pm25_kg desc
    """)
    assert (hours.height, set(hours["hourly_method"])) == (24, {"geostationary_power"})
    assert hours["hour_start_utc"][0] == datetime(2022, 5, 1, 22)
