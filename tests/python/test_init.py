"""`smokehouse init`: from a folder of downloads to a configuration that loads."""

import gzip
import json
import shutil
import zipfile

import numpy as np
import pytest
import rasterio
from affine import Affine

from smokehouse.config import load_config
from smokehouse.demo import write_demo
from smokehouse.demo.formats import write_raster
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.scaffold.configuration import write_config
from smokehouse.scaffold.recognise import recognise
from support import cli

OCCURRENCES = "DISCOVERY_DATE,FIRE_SIZE,LATITUDE,LONGITUDE\n2019-07-01,100,40,-120\n"
CELLS = "year,doy,latitude,longitude,fuelcode,BSEV\n2005,200,40,-120,1220,3\n"
TRANSFORM = Affine(30, 0, -2e6, 0, -30, 2e6)


def put(path, text=OCCURRENCES):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def raster(path, *codes):
    write_raster(path, np.array([codes], np.int16), TRANSFORM, -9999)
    return path


def kinds(path):
    return {finding.legend or finding.input for finding in recognise(InputFile(path, path.name))}


def init(folder):
    """Return the message and each input's file names."""
    message = write_config(folder, folder / "warehouse", force=True)
    return message, names(load_config(folder / "smokehouse.yml"))


def names(config):
    return {key: [file.name for file in files] for key, files in config.files.items() if files}


def test_the_demo_folder_gives_the_demos_own_inputs(tmp_path):
    expected = load_config(write_demo(tmp_path))
    message, found = init(tmp_path)
    assert found == names(expected)
    assert load_config(tmp_path / "smokehouse.yml").legends == expected.legends
    assert "Not recognised" not in message


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("mtbs/*/*.shp", {"mtbs_perimeters"}),
        ("mtbs/*/*.tif", {"mtbs_severity"}),
        ("perimeters/*/*0714*.zip", {"incident_perimeters"}),
        ("perimeters/*/*.geojson", {"incident_perimeters"}),
        ("mcd64a1/*", {"mcd64_burn_dates"}),
        ("occurrences/*", {"fire_occurrences"}),
        ("active_fires/ventura*/*", {"active_fires"}),
        ("active_fires/shapefile*/*", {"active_fires"}),
        ("mflei/*", {"burned_pixels"}),
        ("moisture/fems/[nS]*", {"fuel_moisture"}),
        ("moisture/wfas/*", {"fuel_moisture"}),
        ("land_cover/fccs*", {"fccs"}),
        ("land_cover/NLCD*", {"nlcd"}),
        ("land_cover/*/*40*.tif", {"fbfm40"}),
        ("land_cover/from_mflei/*/cover*", {"mflei"}),
        ("land_cover/from_mflei/*/range*", {"rangeland_loading"}),
        ("moisture/gridded/fm100*", set()),
        ("moisture/gridded/[prt]*", {"weather"}),
        ("moisture/fems/wx*", {"weather"}),
        ("boundaries/*.[sg][hp][pk]*", {"zones"}),
        ("inventories/*.csv", set()),
    ],
)
def test_real_files(data, pattern, expected):
    paths = list(data.glob(pattern))
    assert paths
    assert {path: kinds(path) for path in paths} == dict.fromkeys(paths, expected)


@pytest.mark.parametrize(
    ("codes", "expected"),
    [
        ((11, 42, 52, 71), {"nlcd"}),
        ((91, 102, 165, 183), {"fbfm40"}),
        ((0, 220, 280), {"forest_type_group"}),
        ((1, 2, 220, 280), {"mflei"}),
        ((3001, 3002, 3003), {"landfire_evt"}),
        ((0, 1, 2, 3, 4), {"mtbs_severity"}),
        ((0, 1), set()),
        (range(60), set()),
        (range(1500, 2500), set()),
    ],
)
def test_a_raster_with_no_telling_name_goes_by_its_values(tmp_path, codes, expected):
    assert kinds(raster(tmp_path / "download.tif", *codes)) == expected


def test_inputs_of_other_methods_are_named_and_commented_out(tmp_path):
    put(tmp_path / "fires.csv")
    raster(tmp_path / "nlcd.tif", 42, 52)
    maps = {
        "vegetation_height": raster(tmp_path / "LC16_EVH_200.tif", 101, 104, 108),
        "vegetation_cover": raster(tmp_path / "us_140evc.tif", 101, 102, 121),
        "peak_ndvi": raster(tmp_path / "ndvi_2015.tif", 3001, 3002),
        "understory_carbon": raster(tmp_path / "understory.tif", 2, 3, 4),
        "herb_loading_cv": raster(tmp_path / "herb_loading_cv.tif", 1),
        "shrub_loading_low": raster(tmp_path / "shrub_loading_low.tif", 90),
        "shrub_loading_high": raster(tmp_path / "shrub_loading_high.tif", 900),
        "flm": raster(tmp_path / "us_flm.tif", 11, 21, 31, 41, 71),
        "burn_scars": put(tmp_path / "scars.csv", "latitude,longitude,date\n40,-120,2005-07-01\n"),
        "soil_production": put(tmp_path / "sites.csv", "EVT,rsprod_l,rsprod_r,rsprod_h\n3080,1,2,3\n"),
    }
    ring = [[-120, 40], [-119, 40], [-119, 41], [-120, 40]]
    zone = {"type": "Feature", "properties": {"code": "a", "AIR_NAME": "North"}}
    zone["geometry"] = {"type": "Polygon", "coordinates": [ring]}
    maps["zones"] = put(tmp_path / "districts.geojson", json.dumps(zone))
    assert {key: kinds(path) for key, path in maps.items()} == {key: {key} for key in maps}
    message, found = init(tmp_path)
    assert found == {"fire_occurrences": ["fires.csv"], "land_cover": ["nlcd.tif"]}
    assert all(key in message for key in maps)
    assert '#   - {path: districts.geojson, name_field: "AIR_NAME"}' in (tmp_path / "smokehouse.yml").read_text()


def test_a_name_does_not_outvote_the_values(tmp_path):
    assert kinds(raster(tmp_path / "nlcd.tif", 102, 165, 183)) == {"fbfm40"}


def test_a_national_raster_is_only_sampled(tmp_path):
    # Read whole, it would take 320 GB.
    path, side = tmp_path / "national.tif", 400_000
    options = {"tiled": True, "blockxsize": 1024, "blockysize": 1024, "sparse_ok": True, "compress": "lzw"}
    with rasterio.open(path, "w", "GTiff", side, side, 1, "EPSG:5070", TRANSFORM, "int16", 0, **options) as out:
        out.write(np.array([[42, 71]], np.int16), 1, window=((0, 1), (0, 2)))
    assert kinds(path) == {"nlcd"}


def test_own_polygons_with_a_fire_id_are_not_mtbs(tmp_path):
    geometry = {"type": "Polygon", "coordinates": [[[-120, 40], [-120, 41], [-119, 40], [-120, 40]]]}
    feature = {"type": "Feature", "geometry": geometry, "properties": {"fire_id": "a", "start_date": "2019-07-01"}}
    assert kinds(put(tmp_path / "own.geojson", json.dumps(feature))) == {"incident_perimeters"}


def test_archives(tmp_path, data):
    bundle = shutil.make_archive(tmp_path / "bundle", "zip", data / "mtbs" / "angora_2007")
    assert kinds(tmp_path / bundle) == {"mtbs_perimeters", "mtbs_severity"}
    (tmp_path / "a.csv.gz").write_bytes(gzip.compress(OCCURRENCES.encode()))
    assert kinds(tmp_path / "a.csv.gz") == {"fire_occurrences"}


def test_layers_are_ordered_and_marked_as_guesses(tmp_path):
    put(tmp_path / "fires.csv")
    raster(tmp_path / "a.tif", 42, 71)
    raster(tmp_path / "b.tif", 220, 280)
    assert init(tmp_path)[1]["land_cover"] == ["b.tif", "a.tif"]
    assert "legend: nlcd}  # legend guessed from values alone" in (tmp_path / "smokehouse.yml").read_text()


def test_any_file_name_stays_text(tmp_path):
    odd = ["*a: #b.csv", "[1] {x}, 'y\".csv", "~tilde/é 火.csv", "two\nseed: 7\u2028.csv", "- !!x &y.csv", "1.csv"]
    odd += [f"[all]/[a]{number}.csv" for number in range(9)]
    for name in odd:
        put(tmp_path / name)
    put(tmp_path / "notes\nmethod: other.doc")
    raster(tmp_path / "a, legend: fccs}.tif", 42, 71)
    assert init(tmp_path)[1] == {"fire_occurrences": sorted(odd), "land_cover": ["a, legend: fccs}.tif"]}


def test_unknown_and_damaged_files_are_listed_and_no_glob_takes_them(tmp_path):
    good = [put(tmp_path / f"fires{number}.csv").name for number in range(9)]
    raster(tmp_path / "nlcd.tif", 42)
    bad = [f"bad.{ending}" for ending in ("csv", "tif", "zip", "shp", "hdf", "nc", "gpkg", "xlsx", "parquet", "json")]
    for name in bad:
        put(tmp_path / name, "not what it says")
    put(tmp_path / "empty.csv", "")
    (tmp_path / "gone.csv").symlink_to(tmp_path / "nowhere")
    with zipfile.ZipFile(tmp_path / "photos.zip", "w") as archive:
        archive.writestr("a.jpg", "x")
    message, found = init(tmp_path)
    assert found == {"fire_occurrences": good, "land_cover": ["nlcd.tif"]}
    for name in [*bad, "empty.csv", "gone.csv", "photos.zip"]:
        assert name in message
        assert f"#   {name}" in (tmp_path / "smokehouse.yml").read_text()


def test_warehouses_snapshots_and_hidden_folders_are_passed_over(tmp_path):
    for name in ("cells.csv", "warehouse/demo/cells.csv", ".trash/cells.csv", "copy/cells.csv"):
        put(tmp_path / name, CELLS)
    put(tmp_path / "copy" / "manifest.json", '{"manifest_sha256": ""}')
    (tmp_path / "loop").symlink_to(tmp_path)
    assert init(tmp_path)[1] == {"burned_pixels": ["cells.csv"]}
    assert "burned_pixels: 1 file" in write_config(tmp_path / "warehouse" / "demo", tmp_path / "warehouse", False)


def test_inputs_that_exclude_each_other_are_commented_out(tmp_path):
    put(tmp_path / "cells.csv", CELLS)
    put(tmp_path / "fires.csv")
    message, found = init(tmp_path)
    assert list(found) == ["burned_pixels"]
    assert "fire_occurrences: 1 file; commented out" in message
    raster(tmp_path / "nlcd.tif", 42)
    raster(tmp_path / "a_dnbr6.tif", 3)
    message, found = init(tmp_path)
    assert list(found) == ["fire_occurrences", "land_cover"]
    assert "burned_pixels: 1 file; commented out" in message
    assert "mtbs_severity: 1 file; commented out" in message


def test_moisture_that_a_build_could_not_place_is_left_out(tmp_path):
    put(tmp_path / "fires.csv")
    raster(tmp_path / "nlcd.tif", 42)
    put(tmp_path / "listing.csv", "date,fm1000\n2019-07-01,9\n")
    message, found = init(tmp_path)
    assert "fuel_moisture" not in found
    assert "listing.csv: its fuel moistures have no station_id" in message


def test_missing_land_cover_is_said(tmp_path):
    put(tmp_path / "fires.csv")
    assert "No land cover" in write_config(tmp_path, tmp_path / "warehouse", force=False)
    assert "# No land cover" in (tmp_path / "smokehouse.yml").read_text()


@pytest.mark.parametrize(("name", "problem"), [("absent", "not a folder"), (".", "holds no files")])
def test_a_missing_or_empty_folder_is_an_input_error(tmp_path, name, problem):
    with pytest.raises(InputError, match=problem):
        write_config(tmp_path / name, tmp_path / "warehouse", force=False)


def test_the_command_overwrites_only_with_force(tmp_path):
    put(tmp_path / "cells.csv", CELLS)
    config = put(tmp_path / "smokehouse.yml", "mine")
    refused = cli("init", ".", cwd=tmp_path)
    assert (refused.returncode, config.read_text()) == (2, "mine")
    assert "--force" in refused.stderr
    assert cli("init", ".", "--force", cwd=tmp_path).returncode == 0
    assert names(load_config(config)) == {"burned_pixels": ["cells.csv"]}


@pytest.mark.parametrize(
    ("stem", "count", "has_glob"), [("fires_201", 4, False), ("fires_201", 9, True), ("", 9, False)]
)
def test_a_file_saved_later_is_not_taken_for_an_input(tmp_path, stem, count, has_glob):
    fires = [put(tmp_path / f"{stem}{number}.csv").name for number in range(count)]
    raster(tmp_path / "nlcd.tif", 42)
    init(tmp_path)
    put(tmp_path / "totals.csv")
    assert names(load_config(tmp_path / "smokehouse.yml"))["fire_occurrences"] == fires
    assert ("fires_*.csv" in (tmp_path / "smokehouse.yml").read_text()) == has_glob
