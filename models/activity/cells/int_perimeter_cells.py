from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.science.perimeter_cells import map_perimeters


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    settings = one_row(dbt.ref("int_settings"))
    return map_perimeters(dbt.ref("int_year_perimeters").pl(), settings["cell_size_m"])
