"""The REST API, against SQL on the same snapshots."""

import csv
import io
import json
import re
import socket
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from urllib.parse import quote

import duckdb
import httpx2
import numpy as np
import polars as pl
import pytest
import shapely
from fastapi.testclient import TestClient
from hypothesis import given
from hypothesis import strategies as st

from smokehouse.analysis import cells, ranges
from smokehouse.analysis.inventory import Inventory, Question
from smokehouse.analysis.selection import Selection
from smokehouse.errors import InputError
from smokehouse.exports import FORMATS
from smokehouse.snapshots.store import Snapshot
from smokehouse.web.app import create_app
from smokehouse.web.limits import LIMITS
from smokehouse.web.parameters import parse_polygon
from support import ROOT, altered, cli, value, warehouse_of

HOSTILE = '<script>alert("x")</script>'


def client_of(warehouse):
    return TestClient(create_app(warehouse), base_url="http://localhost")


def asker(snapshot):
    client = client_of(warehouse_of(snapshot))

    def ask(route, status=200, **parameters):
        response = client.get(f"/api/snapshots/{snapshot.id}{route}", params=parameters)
        assert response.status_code == status, response.text
        return response.json() if response.headers.get("content-type") == "application/json" else response

    ask.client = client
    return ask


@pytest.fixture(scope="module")
def ask(demo):
    return asker(demo)


@pytest.fixture(scope="module")
def largest(demo):
    """The pixel that emitted most, in the largest fire."""
    return demo.query(
        "from fct_pixel_emissions where fire_id = (select arg_max(fire_id, pm25_kg) from dim_fires) "
        "order by pm25_kg desc, x_m, y_m limit 1"
    ).row(0, named=True)


def pm25(snapshot, condition="true"):
    return value(snapshot, f"select sum(pm25_kg) from fct_pixel_emissions where {condition}")


def assert_all_routes_give(ask, expected, **parameters):
    assert ask("/totals", **parameters)["masses"]["pm25"] == pytest.approx(expected, rel=1e-9)
    for route, more in (("/series", {"step": "day"}), ("/series", {"step": "month"}), ("/grid", {"cell_km": 20})):
        assert sum(filter(None, ask(route, **parameters, **more)["masses"]["pm25"])) == pytest.approx(expected)


def test_every_kind_of_place_gives_the_sum_that_sql_does(demo, ask, largest):
    x, y, day = largest["longitude"] + 1e-7, largest["latitude"], largest["burn_date"]
    cases = [
        ({}, "true"),
        ({"start": day, "end": day}, f"burn_date = '{day}'"),
        ({"state": largest["state"].lower(), "start": day}, f"state = '{largest['state']}' and burn_date >= '{day}'"),
        ({"county": largest["county_fips"]}, f"county_fips = '{largest['county_fips']}'"),
        ({"region": largest["region"]}, f"region = '{largest['region']}'"),
        ({"fire": largest["fire_id"]}, f"fire_id = '{largest['fire_id']}'"),
        ({"box": f"-180,0,{x},90"}, f"longitude <= {x}"),
        (
            {"polygon": f"{x},{y - 1},{x},{y + 1},{x - 1},{y}"},
            f"longitude <= {x} and abs(latitude - {y}) <= longitude - ({x}) + 1",
        ),
    ]
    for parameters, condition in cases:
        assert_all_routes_give(ask, pm25(demo, condition), **parameters)


@pytest.mark.parametrize("name", ["sierra_wfeis", "top_down"])
def test_other_methods_answer_and_leave_what_they_cannot_know_null(name, request):
    snapshot = request.getfixturevalue(name)
    ask = asker(snapshot)
    assert_all_routes_give(ask, pm25(snapshot))
    answer = ask("/totals")
    assert (answer["burned_area"] is None) == (name == "top_down") != ask("")["has_burned_area"]
    assert (answer["ranges"], "without the Monte Carlo" in answer["range_note"]) == ({}, True)


def test_rollups_give_what_the_pixels_do(demo, largest, tmp_path):
    known = altered(demo, tmp_path, dim_fires="select * replace (0.0::double as unknown_cover_area_m2) from dim_fires")
    inventory, day = Inventory(known), largest["burn_date"]
    selections = {
        "fct_state_monthly": Selection(states=(largest["state"],), start=day.replace(day=1)),
        "fct_county_monthly": Selection(counties=(largest["county_fips"],)),
        "fct_region_daily": Selection(regions=(largest["region"],), end=day.replace(day=min(day.day, 27))),
        "fct_fire_daily": Selection(fire_ids=(largest["fire_id"],), start=day),
    }
    for table, selection in selections.items():
        rollup = inventory.rollup(Question(selection), "month")
        assert table in rollup
        assert value(demo, f"select sum(pm25_kg) from {rollup}") == pytest.approx(pm25(demo, selection.condition()))
    assert_all_routes_give(asker(known), pm25(demo, f"burn_date >= '{day}'"), start=day)
    assert inventory.rollup(Question(Selection(states=("CA",), start=date(2020, 8, 2))), "month") is None


def test_a_zone_inside_another_takes_its_pixels_from_it(demo, largest, tmp_path):
    copy, (x, y) = altered(demo, tmp_path), (largest["x_m"], largest["y_m"])
    shapes = [shapely.box(x - reach, y - reach, x + reach, y + reach).wkb_hex for reach in (600, 2100)]
    zones = pl.DataFrame({"layer": "eco", "zone": ["a, b", "outer"], "crs": "EPSG:5070", "geometry_wkb": shapes})
    zones.write_parquet(copy.path / "zones.parquet")
    table = {"description": "", "columns": [], "files": [{"path": "zones.parquet"}]}
    copy.manifest["tables"] |= {"dim_zones": table, "fct_zone_monthly_emissions": table}
    (copy.path / "manifest.json").write_text(json.dumps(copy.manifest))
    ask, distance = asker(copy), f"greatest(abs(x_m - ({x})), abs(y_m - {y}))"
    assert_all_routes_give(ask, pm25(demo, f"{distance} between 600 and 2100"), zone="outer", zone_layer="eco")
    assert "Did you mean outer?" in ask("/totals", 422, zone="outr")["detail"]
    place = ["--zone", "a, b", "--county", largest["county_fips"], "--region", largest["region"]]
    assert cli("export", "csv", *place, "--out", tmp_path / "a.csv", "--warehouse", tmp_path).returncode == 0
    expected = pm25(demo, f"{distance} < 600 and county_fips = '{largest['county_fips']}'")
    assert pl.read_csv(tmp_path / "a.csv")["pm25_kg"].sum() == pytest.approx(expected)


def test_us_units_and_further_species(demo, ask):
    answer = ask("/totals", units="us", species="NOx,PM2.5")
    nox = value(demo, "select sum(emitted_kg) from fct_species_emissions where species = 'nox'")
    assert answer["masses"] == pytest.approx({"nox": nox / 907.18474, "pm25": pm25(demo) / 907.18474})
    assert answer["burned_area"] == pytest.approx(value(demo, "select sum(burned_area_m2) from dim_fires") / 4046.8564)


def test_fallback_shares_are_those_of_the_build(demo, ask):
    expected = demo.query(
        "select step, sum(fuel_consumed_kg) / (select sum(fuel_consumed_kg) from dim_fires) as share "
        "from rpt_method_shares where is_fallback group by step having share > 0"
    )
    found = {step["step"]: step["fuel_fraction"] for step in ask("/totals")["fallbacks"] if step["fuel_fraction"]}
    assert found
    assert found == pytest.approx(dict(expected.rows()), abs=1e-8)


def test_only_a_whole_total_has_its_stored_range(demo, ask, largest):
    fire = largest["fire_id"]
    q95 = value(demo, "select q95 from fct_total_uncertainty where scope_key = ? and quantity = 'pm25'", fire)
    whole = ask("/totals", fire=fire)
    assert (whole["range_basis"], whole["ranges"]["pm25"]["q95"]) == ("fire", pytest.approx(q95))
    assert ask("/series", fire=fire, step="year")["ranges"]["pm25"]["q95"] == [pytest.approx(q95)]
    part = ask("/totals", fire=fire, box=f"-180,0,{largest['longitude']},90")
    assert (part["ranges"], "do not add up" in part["range_note"]) == ({}, True)


def test_a_days_range_matches_a_simulated_sum_of_independent_cells():
    draws = np.random.default_rng(1).lognormal(np.log([100, 200, 300]), 0.2, (200_000, 3))
    percents = [int(name[1:]) for name in ranges.QUANTILES]
    stored = pl.DataFrame(dict(zip(ranges.QUANTILES, np.percentile(draws, percents, axis=0), strict=True)))
    stored = stored.with_row_index("cell_id").with_columns(
        burn_date=date(2020, 8, 1), quantity=pl.lit("pm25"), best_estimate=draws.mean(axis=0)
    )
    with duckdb.connect() as connection:
        connection.register("fct_grid_daily_uncertainty", stored)
        rows = "(select cell_id, burn_date, best_estimate as pm25_kg from fct_grid_daily_uncertainty)"
        found = ranges.of_days(connection, Question(species=["pm25"]), rows).quantiles[date(2020, 8, 1)]["pm25"]
    assert list(found.values()) == pytest.approx(np.percentile(draws.sum(axis=1), percents), rel=0.005)


def test_a_progression_has_the_fires_pixels_on_their_days(demo, ask, largest):
    answer = ask(f"/fires/{largest['fire_id']}/progression", corners=True)
    index = int(np.argmin(np.hypot(*(np.array(answer[axis]) - largest[axis] for axis in ("longitude", "latitude")))))
    assert answer["dates"][index] == str(largest["burn_date"])
    assert answer["masses"]["pm25"][index] == pytest.approx(largest["pm25_kg"])
    cell = shapely.Polygon(np.reshape(answer["corners"][index], (4, 2)))
    assert cell.centroid.coords[0] == pytest.approx((largest["longitude"], largest["latitude"]), abs=2e-5)


def test_an_empty_selection_is_said_plainly(ask):
    for route in ("/totals", "/series", "/grid"):
        answer = ask(route, state="RI")
        assert (answer["is_empty"], "nothing burned in RI" in answer["message"]) == (True, True)
    assert "nothing burned in RI" in ask("/exports/csv", 422, state="RI")["detail"]


@pytest.mark.parametrize(
    ("request_text", "cause"),
    [
        ("/totals?sql=select 1", "sql: there is no such parameter"),
        ("?x=1", "takes no parameters"),
        ("/totals?start=2020", "start: give a date"),
        ("/totals?start=2020-02-30", "start: "),
        ("/totals?start=2020-02-02&end=2020-02-01", "after the end"),
        ("/totals?start=2020-02-02&start=2020-02-01", "more than once"),
        ("/totals?start=0001-01-01&end=9999-12-31", "limit is 36,525"),
        ("/totals?state=ZZ", "no state 'ZZ'"),
        ("/totals?state=", "state: give a name"),
        ("/totals?fire=a%00", "fire: give a name"),
        ("/totals?fire=x'; drop table t; --", "no fire_id"),
        ("/totals?county=Placer", "FIPS"),
        ("/totals?region=moon", "no region"),
        ("/totals?zone=a", "no zones"),
        ("/totals?species=ozone", "no species ozone"),
        ("/totals?box=nan,1,2,3", "not a box"),
        ("/totals?polygon=0,0,1,1,1,0,0,1", "Self-intersection"),
        pytest.param("/totals?polygon=" + ",".join(["1"] * 1002), "limit is 500", id="vertices"),
        ("/totals?phase=flaming", "phase"),
        ("/totals?fm_1000hr_pct=inf", "fm_1000hr_pct"),
        ("/grid?cell_km=0.3", "multiple of 0.25"),
        ("/exports/netcdf?griddesc=GRIDDESC", "griddesc: there is no such parameter"),
        ("/exports/netcdf?start=2015-01-01&end=2030-01-01", "limit is 366"),
        ("/exports/netcdf?resolution=0.01", "limit is"),
        ("/exports/kml?level=fire", "would ignore level"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(demo, ask, request_text, cause):
    response = ask.client.get(f"/api/snapshots/{demo.id}{request_text}")
    assert (response.status_code, cause in response.json()["detail"]) == (422, True), response.text


def test_large_grids_series_and_downloads_are_refused(ask, monkeypatch):
    monkeypatch.setattr(cells, "MAX_CELLS", 5)
    for limit in ("download_pixels", "daily_series_days"):
        monkeypatch.setitem(LIMITS, limit, 5)
    for route, parameters in (("/grid", {"cell_km": 1}), ("/exports/csv", {}), ("/series", {})):
        assert re.search(r"limit (is|of) 5\b", ask(route, 422, **parameters)["detail"])


def test_the_manual_states_every_limit():
    manual = (ROOT / "docs" / "reference" / "api.md").read_text()
    assert [name for name, limit in LIMITS.items() if f"| `{name}` | {limit:,} |" not in manual] == []


@given(st.lists(st.sampled_from(["0", "1", "-1", "2.5", "nan", "1e999", "x", ""]), max_size=10))
def test_a_polygon_is_valid_or_refused(words):
    try:
        polygon = parse_polygon(",".join(words))
    except InputError as error:
        assert str(error).startswith("polygon: ")
    else:
        assert polygon.is_valid and polygon.area > 0


def test_a_snapshot_id_is_never_a_path(demo, ask, monkeypatch):
    monkeypatch.chdir(demo.path)
    for name in ("%2E", quote(str(demo.path), safe=""), f"..%2Fsnapshots%2F{demo.id}", demo.id[:8]):
        assert ask.client.get(f"/api/snapshots/{name}/totals").status_code == 404
    assert ask.client.post(f"/api/snapshots/{demo.id}/totals").status_code == 405
    assert ask.client.get("/api/snapshots", headers={"host": "elsewhere.invalid"}).status_code == 400


def test_latest_redirects_and_follows_a_new_snapshot(demo, tmp_path):
    altered(demo, tmp_path)
    client = client_of(tmp_path)
    redirect = client.get("/api/snapshots/latest/totals?state=CA", follow_redirects=False)
    assert redirect.headers["location"] == f"/api/snapshots/{demo.id}/totals?state=CA"
    later = Snapshot(tmp_path / "snapshots" / "29990101T000000000Z-0", {})
    later.path.mkdir()
    (later.path / "manifest.json").write_text("{")
    assert [entry["id"] for entry in client.get("/api/snapshots").json()] == [demo.id]
    (later.path / "manifest.json").write_text(json.dumps(demo.manifest | {"id": later.path.name, "tables": {}}))
    response = client.get("/api/snapshots/latest/totals")
    assert (response.status_code, f"{later.path.name} holds no inventory" in response.text) == (422, True)


def test_a_fire_named_like_a_script_stays_text(demo, largest, tmp_path):
    renamed = f"if(fire_id = '{largest['fire_id']}', '{HOSTILE}', fire_id)"
    ask = asker(
        altered(
            demo,
            tmp_path,
            dim_fires=f"select * replace ({renamed} as fire_id, {renamed} as fire_name) from dim_fires",
            fct_pixel_emissions=f"select * replace ({renamed} as fire_id) from fct_pixel_emissions",
        )
    )
    assert [fire["fire_name"] for fire in ask("/fires", q="<SCRIPT>")["fires"]] == [HOSTILE]
    assert ask(f"/fires/{quote(HOSTILE, safe='')}")["fire_id"] == HOSTILE
    response = ask("/exports/kml", fire=HOSTILE)
    assert "<script" not in response.text + str(response.headers)
    assert response.headers["x-content-type-options"] == "nosniff"


def test_every_format_downloads(demo, ask, largest):
    day, fire = largest["burn_date"], largest["fire_id"]
    responses = {name: ask(f"/exports/{name}", fire=fire, start=day, end=day, species="pm25") for name in FORMATS}
    starts = {"netcdf": b"\x89HDF", "geotiff": b"II", "gpkg": b"SQLite", "kml": b"<?xml", "text": b"Wildland"}
    for name, response in responses.items():
        assert response.content.startswith(starts.get(name, b"PK"))
        assert demo.id in response.headers["content-disposition"]
    archive = zipfile.ZipFile(io.BytesIO(responses["csv"].content))
    (row,) = csv.DictReader(io.StringIO(archive.read(f"smokehouse-{demo.id}-csv.csv").decode("utf-8-sig")))
    assert float(row["pm25_kg"]) == pytest.approx(pm25(demo, f"fire_id = '{fire}' and burn_date = '{day}'"))


def test_pickers_and_the_base_map_share_their_ids(ask, largest):
    assert largest["county_fips"] in [place["id"] for place in ask("/places", kind="county")["places"]]
    shapes = {f["properties"]["id"]: f["geometry"] for f in ask.client.get("/api/boundaries/states").json()["features"]}
    assert shapely.contains_xy(shapely.geometry.shape(shapes["CO"]), -104.99, 39.74)
    assert {place["id"] for place in ask("/places", kind="state")["places"]} <= set(shapes)


def test_the_documentation_needs_no_network(ask):
    assets = re.findall(r'(?:src|href)="([^"]+)"', ask.client.get("/docs").text)
    assert len(assets) == 3
    assert all(asset.startswith("/") and ask.client.get(asset).is_success for asset in assets)


def test_the_command_answers_many_at_once_and_says_when_its_port_is_taken(demo, largest):
    warehouse = ["--warehouse", str(warehouse_of(demo))]
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli("serve", "--port", taken.getsockname()[1], *warehouse)
    assert (result.returncode, "is taken" in result.stderr) == (2, True)
    edges = [largest["longitude"] + step / 500 + 1e-7 for step in range(20)]
    command = [sys.executable, "-m", "smokehouse", "serve", "--port", "0", *warehouse]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            urls = [f"{url}/api/snapshots/{demo.id}/totals?polygon=-170,9,{x},9,{x},80,-170,80" for x in edges]
            with httpx2.Client(timeout=60, trust_env=False) as client, ThreadPoolExecutor(20) as pool:
                answers = [response.json()["masses"]["pm25"] for response in pool.map(client.get, urls)]
        finally:
            process.terminate()
    pixels = demo.query("select longitude, pm25_kg from fct_pixel_emissions")
    assert answers == pytest.approx([pixels.filter(pl.col("longitude") <= x)["pm25_kg"].sum() for x in edges])


def test_serving_imports_no_dbt():
    code = "import sys, smokehouse.cli, smokehouse.web.app; sys.exit('dbt' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_phases_add_up_and_a_what_if_reaches_every_route_but_leaves_no_trace(sierra_wfeis):
    fire = value(sierra_wfeis, "select arg_min(fire_id, pm25_kg) from dim_fires")
    ask, built = asker(sierra_wfeis), pm25(sierra_wfeis, f"fire_id = '{fire}'")
    phases = [ask("/totals", fire=fire, phase=phase)["masses"]["pm25"] for phase in ask("")["phases"]]
    assert (len(phases), sum(phases)) == (3, pytest.approx(built))
    settings = {"fire": fire, "canopy_consumption_pct": 100}
    answer = ask("/totals", **settings)
    assert answer["masses"]["pm25"] > built and "canopy_consumption_pct 100" in answer["selection"]
    assert sum(ask("/grid", **settings)["masses"]["pm25"]) == pytest.approx(answer["masses"]["pm25"])
    assert f"{answer['masses']['pm25']:,.0f}" in ask("/exports/text", **settings).text
    assert ask("/totals", fire=fire)["masses"]["pm25"] == pytest.approx(built)
