"""The analyses of Urbanski et al. (2018), sections 3.1 to 3.3, and the two inputs that they add."""

import json

import polars as pl
import pytest
import shapely

from smokehouse import InputError
from smokehouse.config import load_config
from smokehouse.formats.files import InputFile
from smokehouse.readers.inventories.epa_trends import read_epa_trends, read_non_fire_pm25
from smokehouse.readers.zones import ZoneFiles, read_zones
from smokehouse.scaffold.recognise import recognise
from smokehouse.science.zones import sum_by_zone
from support import value, write_config

WEST = "region in ('northwest', 'california', 'southwest')"


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("burned_area_m2 / period_years / 1e6 from fct_area_emissions where area = 'conus'", 22_891),
        ("fuel_consumed_kg / period_years / 1e9 from fct_area_emissions where area = 'conus'", 41.4),
        ("pm25_kg / period_years / 1e6 from fct_area_emissions where area = 'conus'", 733),
        ("pm25_kg / period_years / 1e6 from fct_area_emissions where area = 'west'", 525),
        ("sum(pm25_kg) / 1e6 from fct_annual_emissions where year = 2004", 270),
        ("sum(pm25_kg) / 1e6 from fct_annual_emissions where year = 2012", 1216),
    ],
)
def test_totals_are_the_papers(published, query, expected):
    assert value(published, f"select {query}") == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("query", "printed"),
    [
        ("sum(pm25_kg) filter (season = 'summer') / sum(pm25_kg) from fct_seasonal_emissions", 59),
        ("sum(pm25_kg) filter (season = 'winter') / sum(pm25_kg) from fct_seasonal_emissions", 6),
        ("sum(burned_area_m2) filter (season = 'spring') / sum(burned_area_m2) from fct_seasonal_emissions", 31),
        ("pm25_fraction from fct_peak_cell_day_shares where top_percent = 5", 69),
        ("pm25_fraction from fct_peak_cell_day_shares where top_percent = 10", 82),
    ],
)
def test_shares_are_within_a_point_of_the_printed_percents(published, query, printed):
    assert 100 * value(published, f"select {query}") == pytest.approx(printed, abs=1)


@pytest.mark.parametrize(("area", "recomputed"), [("conus", 0.41), ("west", 0.55)])
def test_the_top_days_hold_less_than_the_papers_57_percent(published, area, recomputed):
    """The expected shares come from the paper's tables applied to its cells, apart from this code."""
    row = published.query("from fct_peak_day_shares where top_percent = 5 and area = ?", [area]).row(0, named=True)
    assert row["period_days"] == 4748
    assert row["pm25_fraction"] == pytest.approx(recomputed, abs=0.006)


def test_sixty_western_days_exceed_ten_times_the_papers_non_fire_rate(published):
    days = f"select sum(pm25_kg) as kg from fct_region_daily_emissions where {WEST} group by burn_date"
    assert value(published, f"select count(*) from ({days}) where kg > 10 * 1.80e6") == 60


def test_exceedances_use_the_workbooks_rate(published, data):
    """The workbook gives less than the paper's 1.80 Gg a day, so more days exceed it."""
    sheet = pl.read_excel(
        data / "inventories" / "state_tier1_caps.xlsx", sheet_name="state_trends", read_options={"header_row": 1}
    )
    thousand_tons = sheet.filter(
        pl.col("state").is_in(["WA", "OR", "ID", "MT", "WY", "CA", "NV", "UT", "CO", "AZ", "NM"]),
        pl.col("pollutant_code") == "PM25",
        pl.col("tier_1_code").cast(int) < 15,
    )["emissions14"].sum()
    rate = thousand_tons * 1000 * 2000 * 0.45359237 / 365
    west = published.query("from fct_non_fire_exceedances where area = 'west' and multiple = 10")
    assert west["non_fire_year"].to_list() == [2014] * 13
    assert west["non_fire_pm25_kg_per_day"].to_list() == pytest.approx([rate] * 13)
    days = f"select sum(pm25_kg) as kg from fct_region_daily_emissions where {WEST} group by burn_date"
    assert west["days_above"].sum() == value(published, f"select count(*) from ({days}) where kg > ?", 10 * rate) > 60


def test_the_flint_hills_burn_in_spring(published):
    months = "from fct_zone_monthly_emissions where zone = 'Flint Hills' group by month"
    assert value(published, f"select month {months} order by sum(burned_area_m2) desc limit 1") == 4


def _trends(folder, *rows):
    path = folder / "trends.csv"
    path.write_text("\n".join(["State,Tier 1 Description,Pollutant,emissions99,emissions2014", *rows, ""]))
    return [InputFile(path, path.name)]


def test_trends_become_kilograms_by_year(tmp_path):
    files = _trends(tmp_path, "or,Off-Highway,PM25-PRI,1,2", "Oregon,Off-Highway,PM25,1,2", "OR,OFF-HIGHWAY,PM25,,5")
    records = read_epa_trends(files)
    used = records.filter(pl.col("rejection").is_null()).select("state", "pollutant", "year", "emitted_kg")
    assert used.rows() == [("OR", "PM25", 1999, 907_184.74), ("OR", "PM25", 2014, 1_814_369.48)]
    assert records.drop_nulls("rejection")["row_number"].to_list() == [3, 4]
    assert [finding.input for finding in recognise(files[0])] == ["non_fire_emissions"]


def test_a_fixed_year_must_be_in_the_table(tmp_path):
    with pytest.raises(InputError, match="non_fire_year to one of 1999, 2014"):
        read_non_fire_pm25(_trends(tmp_path, "OR,OFF-HIGHWAY,PM25,1,2"), 2010)


def _zones(folder, name_field="name", **boxes):
    features = [
        {"type": "Feature", "properties": {"NAME": name}, "geometry": shapely.geometry.mapping(shapely.box(*box))}
        for name, box in boxes.items()
    ]
    path = folder / "zones.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return read_zones([ZoneFiles("air", name_field, [InputFile(path, path.name)])])


def test_each_pixel_counts_once_in_the_smallest_zone(tmp_path):
    """The wide zone's centre is in Africa, and the second pixel lies just inside its long northern edge."""
    zones = _zones(tmp_path, wide=(-130, -30, 170, 45), small=(-121, 39, -119, 41))
    pixels = pl.DataFrame(
        {"longitude": [-120.0, -100.0, -100.0], "latitude": [40, 44.999, 45.001], "pm25_kg": [1.0, 2.0, 4.0]},
        strict=False,
    ).with_columns(year=2020, month=7, burned_area_m2=pl.lit(None, pl.Float64))
    sums = sum_by_zone(pixels, zones).sort("pm25_kg").select("zone", "pm25_kg", "burned_area_m2")
    assert sums.rows() == [("small", 1, None), ("wide", 2, None), (None, 4, None)]


def test_a_wrong_name_field_lists_the_fields(tmp_path):
    with pytest.raises(InputError, match="Its fields are: NAME"):
        _zones(tmp_path, "district", small=(-121, 39, -119, 41))


@pytest.mark.parametrize(
    ("zones", "keys", "message"),
    [
        (["a.csv"], {}, "write each layer as"),
        ([{"path": "a.csv", "name_field": "n"}] * 2, {}, "two layers are called 'a'"),
        ([], {"non_fire_year": 2014}, "non_fire_year: would be ignored"),
    ],
)
def test_bad_settings_are_refused(tmp_path, zones, keys, message):
    (tmp_path / "a.csv").touch()
    with pytest.raises(InputError, match=message):
        load_config(write_config(tmp_path, inputs={"burned_pixels": "a.csv", "zones": zones}, **keys))
