"""Plot tables, understory tables and FIA's files. All data here is invented."""

import zipfile

import pytest

from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.readers.fuels.fia import read_down_wood, read_fia_table
from smokehouse.readers.fuels.fuel_plots import read_fuel_plots, read_understory_loads
from smokehouse.scaffold.recognise import recognise

PAPER = "Code,Litter,1 hr,10 hr,100 hr,s3to9,s9to20,sgt20,r3to9,r9to20,rgt20,Duff\n"
SUFFIXED = "fuelcode," + ",".join(
    f"{name}_kg_m2"
    for name in ["litter", "HR1", "HR10", "HR100", "s3to9", "s9to20", "sgt20", "r3to9", "r9to20", "rotten_over_20in"]
)
PLOT = "1200,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1.0,1.1\n"
COND = "PLT_CN,CONDID,COND_STATUS_CD,FORTYPCD,CONDPROP_UNADJ\n12345678901234567,1,1,503,1\n"


@pytest.fixture
def file(tmp_path):
    def write(text, name="table.csv"):
        (tmp_path / name).write_text(text)
        return InputFile(tmp_path / name, name)

    return write


@pytest.mark.parametrize("header", [PAPER, SUFFIXED + ",duff\n"])
def test_each_header_finds_its_component(file, header):
    plots = read_fuel_plots([file(header + PLOT)])
    assert plots.select("code", "^.*_kg_m2$").row(0) == tuple(map(float, PLOT.split(",")))


def test_bad_loads_cost_only_their_rows(file):
    bad = [PLOT.replace("1.1", value) for value in ("-1", "", "9999")]
    reasons = read_fuel_plots([file(PAPER + PLOT + "".join(bad) + PLOT)])["rejection"].to_list()
    assert [reason is not None and "duff" in reason.lower() for reason in reasons] == [False, True, True, True, False]


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (read_fuel_plots, PAPER + "1200,640,40,140,500,430,500,450,100,290,280,1390\n", "cannot be kg/m2"),
        (read_fuel_plots, PAPER.replace("Duff", "duff_g_m2") + PLOT, "no column duff"),
        (read_understory_loads, "fuelcode,load\n1200,490\n", "cannot be kg/m2"),
        (read_understory_loads, "fuelcode,herb\n1200,0.1\n", "both herb_kg_m2 and shrub_kg_m2"),
    ],
)
def test_other_units_and_missing_columns_are_refused(file, read, text, message):
    with pytest.raises(InputError, match=message):
        read([file(text)])


def test_understory_is_herb_plus_shrub(file):
    loads = read_understory_loads([file("fuelcode,herb,shrub\n1200,0.25,0.5\n")])
    assert loads.select("load_kg_m2", "weight", "rejection").rows() == [(0.75, 1, None)]


def test_a_lost_weight_is_not_taken_for_one(file):
    loads = read_understory_loads([file("fuelcode,load,count\n1200,0.5,30\n1200,0.6,\n1200,0.7,x\n1200,0.8,0\n")])
    assert loads.filter(loads["rejection"].is_null())["weight"].to_list() == [30]


def test_fia_tables_are_found_by_name_in_folders_and_archives(file, tmp_path):
    with zipfile.ZipFile(tmp_path / "OH_CSV.zip", "w") as archive:
        archive.writestr("OH_COND.csv", COND)
        archive.writestr("OH_SUBP_COND.csv", "other")
    files = [InputFile(tmp_path / "OH_CSV.zip", "OH_CSV.zip"), file(COND, "ri_cond (1).csv"), file("", "guide.pdf")]
    assert read_fia_table(files, "COND")["visit_id"].to_list() == ["12345678901234567"] * 2
    assert read_fia_table(files, "DWM_COARSE_WOODY_DEBRIS").is_empty()
    with pytest.raises(InputError, match="no file is FIA's table COND_DWM_CALC"):
        read_down_wood(files, is_needed=False)


def test_down_wood_may_be_absent_beside_trees_unless_something_needs_it(file):
    files = [file(COND, "WYcond.csv"), file("x", "WYtree.csv")]
    assert read_down_wood(files, is_needed=False).is_empty()
    with pytest.raises(InputError, match=r"table COND_DWM_CALC.*surface_fuel: rebuilt"):
        read_down_wood(files, is_needed=True)
    with pytest.raises(InputError, match=r"table COND_DWM_CALC.*DWM_COARSE_WOODY_DEBRIS needs"):
        read_down_wood([*files, file("x", "WY_DWM_COARSE_WOODY_DEBRIS.csv")], is_needed=False)
    with pytest.raises(InputError, match="table COND,"):
        read_down_wood([file("x", "WY_COND_DWM_CALC.csv")], is_needed=True)


def test_fia_faults_are_named(file):
    with pytest.raises(InputError, match="no column FORTYPCD"):
        read_fia_table([file(COND.replace("FORTYPCD", "X"), "RI_COND.csv")], "COND")
    rounded = read_fia_table([file(COND.replace("12345678901234567", "1.23E+16"), "RI_COND.csv")], "COND")
    assert "not a control number" in rounded["rejection"].item()


@pytest.mark.parametrize(
    ("name", "text", "inputs"),
    [
        ("a.csv", PAPER + PLOT, ["fuel_plots"]),
        ("Understory_Fuel_Dist.csv", "fuelcode,load\n1200,0.5\n", ["understory_loads"]),
        ("a.csv", "fuelcode,load\n1200,0.5\n", []),
        ("RI_COND.csv", COND, ["fia_tables"]),
    ],
)
def test_init_recognises_them(file, name, text, inputs):
    assert [finding.input for finding in recognise(file(text, name))] == inputs
