"""Fixtures that all tests share. A build takes seconds, so each warehouse is built once for all workers."""

import gc
import os
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

import smokehouse
from invent import write_raster
from invent_plume import write_odd_flights, write_plume
from support import ROOT, write_config

settings.register_profile("quick", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("quick")

# Workers take the files in this order, and then the others, so that they end together. While one worker prepares the
# dbt project for both in test_install.py, the other takes the files of the first row, which need no build.
FIRST_FILES = [
    "test_install.py", "readers", "test_dictionary.py", "test_prune.py", "test_format_1.py", "test_weather.py",
    "test_api.py", "test_plain_dbt.py", "test_real_fires.py", "test_published.py", "test_faults.py", "test_page.py",
    "test_cluster.py", "test_uncertainty.py", "test_years.py", "test_what_if.py", "test_scenarios.py",
]  # fmt: skip
# By these DuckDB, Polars and NumPy count the cores that they may use.
THREAD_VARIABLES = ("SLURM_CPUS_ON_NODE", "POLARS_MAX_THREADS", "OPENBLAS_NUM_THREADS")


def pytest_configure(config):
    """Workers share out the cores. A test that compares numbers of threads names both."""
    if workers := config.getoption("numprocesses", None):
        os.environ.update(dict.fromkeys(THREAD_VARIABLES, str(max(1, (os.cpu_count() or 1) // workers))))
    # The libraries hold millions of objects, and by default the collector goes through them again and again.
    gc.set_threshold(200_000)


def pytest_collection_finish():
    gc.freeze()


def pytest_collection_modifyitems(items):
    places = {name: place for place, name in enumerate(FIRST_FILES)}
    items.sort(key=lambda item: places.get(item.path.name, places.get(item.path.parent.name, len(places))))


@pytest.fixture(scope="session")
def data():
    """The folder of real agency files."""
    folder = Path(os.environ.get("SMOKEHOUSE_TEST_DATA", ROOT.parent / "shared" / "data")).resolve()
    if not folder.is_dir():
        reason = f"the real agency files are not in {folder}; set SMOKEHOUSE_TEST_DATA"
        (pytest.fail if os.environ.get("SMOKEHOUSE_REQUIRE_TEST_DATA") else pytest.skip)(reason)
    return folder


@pytest.fixture(scope="session", autouse=True)
def root(tmp_path_factory):
    """The folder that all workers share. Builds keep the prepared dbt project there, and not in the user's cache."""
    folder = tmp_path_factory.getbasetemp()
    folder = folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder
    os.environ["SMOKEHOUSE_CACHE"] = str(folder / "cache")
    return folder


def _once(root, build):
    def build_once(name, make_config, **options):
        folder = root / f"built-{name}"
        with FileLock(root / f"{name}.lock"):
            if not (folder / "warehouse" / "snapshots").is_dir():
                folder.mkdir(exist_ok=True)
                build(make_config(folder), folder / "warehouse", **options)
        return smokehouse.open_snapshot(folder / "warehouse")

    return build_once


@pytest.fixture(scope="session")
def built(root):
    """`built(name, make_config)` returns a snapshot. `make_config(folder)` writes inputs and returns the path."""
    return _once(root, smokehouse.build)


@pytest.fixture(scope="session")
def modelled(root):
    """Like `built` but without dbt, in a third of the time. It serves every test of what the models compute."""
    from without_dbt import run_models

    return _once(root, run_models)


def _case(name, **options):
    @pytest.fixture(scope="session")
    def fixture(built, data):
        return built(name, lambda folder: data.parent / "cases" / f"{name}.yml", **options)

    return fixture


four_fires = _case("four_fires")
west_coast = _case("west_coast", threads=1)


@pytest.fixture(scope="session")
def published(built, data):
    """The published inventory's cells, with EPA's non-fire emissions of the paper's year and its ecoregions."""
    inputs = {
        "burned_pixels": str(data / "mflei" / "mflei_pixels_2003_2015.parquet"),
        "non_fire_emissions": str(data / "inventories" / "state_tier1_caps.xlsx"),
        "zones": {"path": str(data / "boundaries" / "epa_l3_simplified.gpkg"), "name_field": "US_L3NAME"},
    }
    # No test reads these cells' ranges; the benchmarks do.
    keys = {"inputs": inputs, "non_fire_year": 2014, "uncertainty": False}
    return built("published_2003_2015", lambda folder: write_config(folder, **keys))


@pytest.fixture(scope="session")
def sierra_wfei(built, data):
    """Caldor, Mosquito and Angora by WFEI on the real FCCS map. An invented map gives Angora the FLM 31."""

    def make_config(folder):
        flm = write_raster(folder / "flm.tif", [[31] * 10] * 15, left=-2_046_500, bottom=2_018_500, pixel_m=500)
        inputs = {
            "mtbs_perimeters": [
                str(data / "mtbs" / fire / "*.shp") for fire in ("caldor_2021", "mosquito_2022", "angora_2007")
            ],
            "land_cover": [
                {"path": str(data / "land_cover" / "fccscdl_for_testOTS.tif"), "legend": "fccs"},
                {"path": flm, "legend": "flm"},
            ],
            "fccs_loadings": str(data / "fccs" / "fccs_loadings.csv"),
        }
        return write_config(folder, method="wfei", inputs=inputs, wfei={"fofem": True})

    return built("sierra_wfei", make_config)


@pytest.fixture(scope="session")
def top_down(built, data):
    """Creek, Thomas with its perimeter, two HMS days and one GOES scan, from radiative power, in local days."""
    inputs = {
        "active_fires": [
            str(data / "active_fires" / "creek_2020_feds" / "*.txt"),
            str(data / "active_fires" / "ventura_santa_barbara" / "*.csv"),
        ],
        "hms_fires": str(data / "frp" / "hms*.txt"),
        "goes_fires": str(data / "frp" / "OR_ABI*.nc"),
        "feer_coefficients": str(data / "frp" / "FEER*.csv"),
        "incident_perimeters": str(data / "perimeters" / "frap_thomas_2017" / "*.shp"),
    }
    return built(
        "top_down", lambda folder: write_config(folder, method="top_down", day_boundary="local", inputs=inputs)
    )


@pytest.fixture(scope="session")
def demo(built):
    from smokehouse.demo import write_demo

    return built("demo", write_demo)


@pytest.fixture(scope="session")
def sierra_wfeis(built, data):
    """Angora, Caldor and Mosquito under WFEIS, on the real FCCS map."""
    inputs = {
        "mtbs_perimeters": [str(data / "mtbs" / fire / "*.shp") for fire in ("angora_*", "caldor_*", "mosquito_*")],
        "land_cover": {"path": str(data / "land_cover" / "fccscdl_for_testOTS.tif"), "legend": "fccs"},
        "fccs_loadings": str(data / "fccs" / "fccs_loadings.csv"),
        "fccs_summary": str(data / "fccs" / "fccs_summary.csv"),
    }
    return built("sierra_wfeis", lambda folder: write_config(folder, method="wfeis", inputs=inputs))


@pytest.fixture(scope="session")
def flights(modelled, data):
    """The invented plume with its curtain, the FIREX-AQ extract and two real ICARTT files. No inventory."""

    def make_config(folder):
        keys = write_plume(folder)
        real = ("firex_incomplete.csv", "discoveraq-mrg10-p3b_merge_20140720_R2.ict", "test.ffi1001")
        for key, names in write_odd_flights(folder).items():
            keys["inputs"][key] += names
        keys["inputs"]["flights"] += [str(data / "aircraft" / name) for name in real]
        keys["aircraft"]["columns"] = {"co2": "CO2_LICOR", "wind_speed": "WNS", "wind_direction": "WND"}
        return write_config(folder, **keys)

    return modelled("flights", make_config)


@pytest.fixture(scope="session")
def nation(built):
    """Three invented fire years. The configuration lies beside the warehouse."""
    from invent_years import write_years

    return built("nation", write_years, threads=2)
