"""One build on FIA's real tables, an invented plot table and invented understory maps."""

import numpy as np
import polars as pl
import pytest

from invent import write_raster
from support import value, write_config

KG_M2 = 1.120851e-4  # 1 lb/acre
COARSE = pl.sum_horizontal(pl.col("^(sound|rotten)_.*$"))
PLOTS = """\
plot_id,forest type group,state,litter,hr1,hr10,hr100,s3to9,s9to20,sgt20,r3to9,r9to20,rgt20,duff
a,180,TX,1,0,0,0,0,0,0,0,0,0,1
a,180,TX,1,0,0,0,0,0,0,0,0,0,1
b,180,Utah,1,0,0,0,0,0,0,0,0,0,1
c,180,,1,0,0,0,0,0,0,0,0,0,1
d,2900,,1,0,0,0,0,0,0,0,0,0,1
e,2,,1,0,0,0,0,0,0,0,0,0,1
f,500,,1,0,0,0,0,0,0,0,0,0,1
"""
CELLS = """\
year,doy,longitude,latitude,fuelcode,BSEV
2010,200,-71.6,41.7,1500,3
2010,200,-71.6,41.8,1800,3
2010,200,-71.6,41.9,1100,3
"""


@pytest.fixture(scope="module")
def ohio(data):
    return pl.read_csv(data / "fia/OH_datamart/OH_COND_DWM_CALC.csv", infer_schema_length=None)


@pytest.fixture(scope="module")
def snapshot(modelled, data, ohio):
    def make_config(folder):
        (folder / "cells.csv").write_text(CELLS)
        (folder / "plots.csv").write_text(PLOTS)
        (folder / "understory.csv").write_text("fuelcode,load\n500,0.3\n1500,0.5\n7,0.5\n")
        # The test data has no COND for Ohio, so an invented one calls every condition oak / hickory.
        conditions = ohio.select("PLT_CN", "CONDID", COND_STATUS_CD=1, FORTYPCD=503, CONDPROP_UNADJ="CONDPROP_CWD")
        conditions.write_csv(folder / "OH_COND.csv")
        real = [str(data / "fia" / name) for name in ("RI_datamart", "RI_rfia", "OH_datamart")]
        inputs = {"fuel_plots": "plots.csv", "understory_loads": "understory.csv", "fia_tables": [*real, "OH_COND.csv"]}
        # Rows of 40 pixels, half with 1 and half with 3 Mg C/ha. Group 100 has one pixel, and group 150 no fuel code.
        groups = np.repeat([[500], [800], [900], [150]], 40, axis=1)
        groups[3, 0] = 100
        inputs["forest_type_map"] = write_raster(folder / "groups.tif", groups, 0, 2e6, 250)
        inputs["understory_carbon"] = write_raster(folder / "carbon.tif", np.tile([1, 3], (4, 20)), 0, 2e6, 250)
        return write_config(folder, inputs={"burned_pixels": "cells.csv", **inputs}, tables={"surface_fuel": "rebuilt"})

    return modelled("plots", make_config)


def test_rhode_island_counts_each_plot_once_and_splits_its_coarse_wood(snapshot, ohio):
    plots = snapshot.query("from fct_surface_plots where origin = 'fia_plots'")
    plots = plots.filter(~pl.col("plot_id").is_in(ohio["PLT_CN"].cast(str).to_list()))
    assert sorted(plots["fuel_code"]) == [1100, 1400, 1500, 1500, 1600, 1800]
    plot = plots.filter(plot_id="74340856010538")
    assert plot["litter_kg_m2"].item() == pytest.approx(18389.58 * KG_M2, rel=1e-5)
    assert plot["wood_10h_kg_m2"].item() == pytest.approx(3010.4465 * KG_M2, rel=1e-5)
    # Table 4 gives oak / hickory 0.46 kg/m2 of coarse wood, 0.24 of it small and sound.
    assert plot["sound_3_9in_kg_m2"].item() == pytest.approx(1043.9566 * KG_M2 * 0.24 / 0.46, rel=1e-5)
    assert value(snapshot, "select sum(records) from rpt_warnings where warning like 'no pieces%'") == 6


def test_ohios_pieces_add_up_to_fias_totals(snapshot, ohio):
    totals = ohio.select("CWD_DRYBIO_COND", plot_id=pl.col("PLT_CN").cast(str)).unique()
    plots = snapshot.query("from fct_surface_plots").join(totals, on="plot_id").filter(COARSE > 0)
    assert plots.height > 50
    assert plots.select(COARSE).to_series().to_list() == pytest.approx(list(plots["CWD_DRYBIO_COND"] * KG_M2), rel=1e-5)
    assert value(snapshot, "select count(*) from rpt_warnings where file like '%OH_%' and warning like '%split%'") == 0


def test_a_plot_table_is_recoded_and_its_faults_are_reported(snapshot):
    plots = snapshot.query("select plot_id, fuel_code from fct_surface_plots where origin = 'plot_table'")
    assert dict(plots.rows()) == {"a": 2180, "b": 1180, "c": 1180, "d": 2900, "f": 1500}
    rejected = snapshot.query("select file, row_number from rpt_rejected_records where input != 'fia_tables'")
    assert sorted(rejected.rows()) == [("plots.csv", 3), ("plots.csv", 7), ("understory.csv", 4)]
    assert value(snapshot, "select row_number from rpt_warnings where warning like '%taken as western%'") == 5


def test_every_condition_of_ohio_stands_beside_fias_total(snapshot):
    conditions = snapshot.query("from fct_coarse_wood_conditions")
    assert conditions.height == 414
    conditions = conditions.drop_nulls("fia_total_kg_m2")
    assert conditions.height == 340
    assert conditions.select(COARSE).to_series().to_list() == pytest.approx(
        list(conditions["fia_total_kg_m2"]), rel=1e-4
    )
    assert list(conditions["total_kg_m2"]) == pytest.approx(list(conditions["fia_total_kg_m2"]), rel=1e-4)


def test_table_4_is_the_mean_of_fias_plots(snapshot):
    plots = snapshot.query("from fct_surface_plots where origin = 'fia_plots'")
    means = plots.group_by("fuel_code").agg(pl.len().alias("plots"), pl.col("^.*_kg_m2$").mean()).sort("fuel_code")
    assert snapshot.query("from fct_surface_fuel order by 1").to_numpy() == pytest.approx(means.to_numpy())


def test_understory_is_twice_its_carbon_in_table_4s_ratio(snapshot):
    rows = {code: rest for code, *rest in snapshot.query("from fct_understory_fuel").rows()}
    assert rows.keys() == {1100, 1500, 1800, 1900, 2900}
    # 2 Mg C/ha is 0.4 kg/m2. Table 4 gives maple / beech / birch 0.07 of herbs and 0.22 of shrubs.
    assert rows[1800] == pytest.approx([40, 0.4 * 7 / 29, 0.4 * 22 / 29])
    assert rows[1900] == rows[2900]
    assert value(snapshot, "select warning from rpt_warnings where input = 'forest_type_map'").startswith("39 pixels")


def test_only_classes_with_enough_data_are_rebuilt(snapshot):
    assert snapshot.manifest["rebuilt_tables"] == {
        "surface_fuel": ["1500"],
        "understory_fuel": ["1500", "1800", "1900", "2900"],
    }
    loads = dict(snapshot.query("select fuel_code, prefire_fuel_kg_m2 from fct_pixel_emissions").rows())
    surface = snapshot.query("select columns('_kg_m2') from fct_surface_fuel where fuel_code = 1500").row(0)
    # By Table 4, 1100 has 8.50 kg/m2; 1800 has 7.11 on the surface. Canopies are 0.06 and 0.21.
    assert loads == pytest.approx({1100: 8.50, 1500: sum(surface) + 0.4 + 0.06, 1800: 7.11 + 0.4 + 0.21})
    assert value(snapshot, "select count(*) from rpt_warnings where warning like '%keeps its published surface%'") == 4


def test_the_monte_carlo_samples_what_was_rebuilt(snapshot):
    sql = "select distinct fuel_code, fuel_distribution, understory_distribution from fct_class_uncertainty"
    found = {code: rest for code, *rest in snapshot.query(sql).rows()}
    # The plot table has a plot of 1500, which would otherwise go first.
    assert found[1500] == ["fia_plots", "given"]
    assert found[1800] == ["lognormal", "given"]
    assert found[1100] == ["lognormal", "lognormal"]


def test_rhode_islands_trees_are_read_from_the_same_folder(snapshot):
    canopy = dict(snapshot.query("select fuel_code, mean_tons_per_acre from fct_canopy_fuel").rows())
    # Only softwoods count, so white pine stands hold more than oak / hickory.
    assert canopy[1100] > canopy[1500] > 0
