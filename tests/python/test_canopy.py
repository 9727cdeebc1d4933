"""Canopy fuel from FIA's trees: one build on Wyoming, Rhode Island and two invented plots."""

import numpy as np
import pytest
from polars.testing import assert_frame_equal
from scipy.stats import weibull_min

from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.readers.fuels.fia_trees import read_tree_plots, read_trees
from smokehouse.science.weibull import fit_weibull
from support import value, write_config

HEADER = "PLT_CN,SPCD,STATUSCD,CCLCD,DIA,TPA_UNADJ\n"
# Visit 1 is in Florida and visit 2 an earlier one to the same plot. Visit 3 is in Oregon, and has two conditions.
INVENTED = {
    "TREE": HEADER + "1,108,1,3,10,100\n1,108,1,5,10,10\n1,108,2,,10,20\n1,746,1,3,10,50\n1,108,1,3,,6\n"
    "2,108,1,3,20,100\n3,108,1,3,20,100\n",
    "PLOT": "CN,STATECD,COUNTYCD,PLOT,MEASYEAR\n1,12,1,1,2020\n2,12,1,1,2010\n3,41,1,1,2020\n",
    "COND": "PLT_CN,CONDID,COND_STATUS_CD,FORTYPCD,CONDPROP_UNADJ\n"
    "1,1,1,182,1\n2,1,1,182,1\n3,1,1,341,0.5\n3,2,1,341,0.5\n",
}


def write_tables(folder, **changes):
    files = []
    for table, text in (INVENTED | changes).items():
        if text is not None:
            files.append(InputFile(folder / f"{table}.csv", f"{table}.csv"))
            files[-1].path.write_bytes(text.encode())
    return files


@pytest.fixture(scope="module")
def snapshot(modelled, data):
    def make_config(folder):
        real = [str(data / "fia" / name) for name in ("WY_fiesta", "RI_rfia")]
        return write_config(folder, inputs={"fia_tables": [*real, *(file.name for file in write_tables(folder))]})

    return modelled("canopy", make_config)


@pytest.mark.parametrize(("fuel_code", "table_b1"), [(1220, 2.06), (1260, 5.48), (1280, 2.99)])
def test_wyoming_is_within_a_factor_of_two_of_table_b1(snapshot, fuel_code, table_b1):
    row = snapshot.query("from fct_canopy_fuel where fuel_code = ?", [fuel_code]).row(0, named=True)
    assert row["plots"] >= 30
    assert table_b1 / 2 < row["mean_tons_per_acre"] < table_b1 * 2
    fitted_mean = weibull_min.mean(row["weibull_shape"], scale=row["weibull_scale"])
    assert fitted_mean == pytest.approx(row["mean_tons_per_acre"], rel=0.05)


def test_a_stand_sums_its_live_and_dead_softwoods_at_the_latest_visit(snapshot):
    # Lodgepole of 10 inches has a crown of 86.13 lb: 37.6% foliage, 25.5% fine branches.
    pounds = 86.13 * ((0.376 + 0.255 / 2) * (100 * 0.6 + 10 * 0.3) + 0.255 / 2 * 20 * 0.5)
    rows = snapshot.query("from fct_canopy_fuel where fuel_code in (2180, 1340)").rows()
    assert rows == [(2180, 1, pytest.approx(pounds / 2000, rel=1e-4), None, None)]


def test_what_is_not_used_is_counted_by_reason(snapshot):
    assert set(snapshot.query("from rpt_warnings where file = 'TREE.csv'")["warning"]) == {
        "canopy fuel: trees not used, hardwood: 1",
        "canopy fuel: trees not used, no diameter (DIA): 1",
        "canopy fuel: plot visits not used, a later visit to the plot is used: 1",
        "canopy fuel: plot visits not used, more than one condition: 1",
    }
    # WYtree.csv has 12,284 live softwoods, and RI_TREE.csv 8,672 hardwoods.
    assert "WYtree" in value(snapshot, "select file from rpt_warnings where warning like '%crown class%: 12284'")
    assert "RI_TREE" in value(snapshot, "select file from rpt_warnings where warning like '%hardwood: 8672'")


@pytest.mark.parametrize("shape", [0.6, 1.7, 12])
def test_the_weibull_fit_agrees_with_scipy(shape):
    values = 3 * np.random.default_rng(1).weibull(shape, 200)
    expected_shape, _, expected_scale = weibull_min.fit(values, floc=0)
    assert fit_weibull(values) == pytest.approx((expected_shape, expected_scale), rel=1e-3)


def test_batches_give_the_same_trees_and_row_numbers(tmp_path, monkeypatch):
    rows = [f'{row},108,1,3,{"big" if row == 40 else row},6,"a, b"\r\n' for row in range(3, 60)]
    files = write_tables(tmp_path, TREE="\ufeffTrees\r\n" + HEADER.replace("\n", ",NOTE\r\n") + "".join(rows))
    whole = read_trees(files).sort("row_number")
    monkeypatch.setattr("smokehouse.formats.tables.PIECE_BYTES", 200)
    batched = read_trees(files).sort("row_number")
    assert_frame_equal(whole, batched)
    assert batched.drop_nulls("warning")["row_number"].to_list() == [40]


@pytest.mark.parametrize("column", ["PLT_CN", "SPCD", "STATUSCD", "DIA", "TPA_UNADJ"])
def test_a_missing_column_is_named(tmp_path, column):
    with pytest.raises(InputError, match=f"TREE.csv: it has no column {column}"):
        read_trees(write_tables(tmp_path, TREE=INVENTED["TREE"].replace(column, "OTHER")))


@pytest.mark.parametrize("table", INVENTED)
def test_a_missing_table_is_named(tmp_path, table):
    files = write_tables(tmp_path, **{table: None})
    with pytest.raises(InputError, match=f"no file is FIA's table {table}"):
        read_tree_plots(files) if table == "PLOT" else read_trees(files, is_needed=True)
