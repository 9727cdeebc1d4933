import json
import re

import pytest

from smokehouse.config import Inputs
from smokehouse.dictionary.lineage import Lineage
from smokehouse.dictionary.python_models import reads
from support import ROOT, cli

MARTS = {path.stem for path in (ROOT / "models" / "marts").rglob("*") if path.suffix in {".sql", ".py"}}


@pytest.fixture(scope="module")
def columns(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dictionary")
    result = cli("dictionary", "--format", "json", "--out", "out.json", cwd=folder)
    assert [path.name for path in folder.iterdir()] == ["out.json"], result.stderr
    tables = json.loads((folder / "out.json").read_text())
    return {(table["name"], column["name"]): column for table in tables for column in table["columns"]}


def test_every_mart_is_described_and_on_the_committed_page(columns):
    assert {table for table, _ in columns} == MARTS
    page = (ROOT / "docs" / "reference" / "dictionary.md").read_text()
    assert set(re.findall(r"^## `(\w+)`", page, re.MULTILINE)) == MARTS, "run `make dictionary`"


@pytest.mark.parametrize("table", ["fct_pixel_emissions", "dim_fires", "fct_state_monthly_emissions"])
def test_emission_factors_reach_emissions_only(columns, table):
    pm25 = columns[table, "pm25_kg"]
    assert pm25["lineage"] == "column"
    assert {"emission_factors", "forest_fuel_loads", "combustion_completeness"} <= set(pm25["seeds"])
    assert {"land_cover", "mtbs_perimeters", "rangeland_loading"} <= set(pm25["inputs"])
    assert "emission_factors" not in columns[table, "state"]["seeds"]
    assert "states" in columns[table, "state"]["seeds"]


def test_every_input_is_found_in_some_model():
    keys = {key for path in (ROOT / "models").rglob("*.py") for key in reads(path.read_text())[1]}
    assert keys == {*Inputs.model_fields, "settings"}


def test_units(columns):
    assert columns["dim_fires", "burned_area_m2"]["unit"] == "m2"
    assert columns["dim_fires", "fire_name"]["unit"] is None
    assert columns["dim_fuel_classes", "pm25_g_per_kg"]["unit"] == "g/kg"
    assert columns["fct_class_uncertainty", "q95"]["unit"] == "kg/m2"
    assert columns["fct_total_uncertainty", "q95"]["unit"] == "kg"


def test_an_unwritable_file_is_said_plainly(tmp_path):
    result = cli("dictionary", "--out", tmp_path / "missing" / "page.md")
    assert result.returncode == 2
    assert "Cannot write" in result.stderr


@pytest.mark.parametrize(
    ("sql", "expected"),
    [
        ("select x as v from {{ ref('a') }}, {{ ref('b') }}", {"a"}),
        ("select y as v from {{ ref('a') }} left join {{ ref('b') }} using (k)", {"a", "b"}),
        ("select x as v from {{ ref('a') }} union all select y from {{ ref('b') }}", {"a", "b"}),
        ("with t as (select * replace (y as x) from {{ ref('a') }}, {{ ref('b') }}) select x as v from t", {"b"}),
        ("select x as v from {{ ref('p') }}", {"a"}),
        ("select made as v from {{ ref('p') }}", {"a", "b", "active_fires"}),
        ("select {{ unknown_macro() }} from {{ ref('a') }}", {"a", "m"}),
        ("select ((( from {{ ref('b') }}", {"b", "m"}),
        ("select nowhere as v from {{ ref('b') }}", {"b", "m"}),
    ],
)
def test_tracing_and_its_fallback(tmp_path, sql, expected):
    """The model's own name, m, is the mark of table-level lineage."""
    files = {
        "seeds/a.csv": "k,x\n",
        "seeds/b.csv": "k,y\n",
        "models/p.py": "f(dbt.ref('a'), dbt.ref('b'), input_files('active_fires'))",
        "models/m.sql": sql,
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    assert {name for _, name in Lineage(tmp_path).of("m", "v")} == expected
