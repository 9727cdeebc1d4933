from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.pipeline.reuse import for_all_years
from smokehouse.readers.boundaries import read_boundaries
from smokehouse.science.grid import to_degrees
from smokehouse.science.places import add_counties


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    settings = one_row(dbt.ref("int_settings"))
    cells = dbt.ref("int_cell_claims").filter("is_first_claim").select("pixel_key, x_m, y_m").pl()
    longitude, latitude = to_degrees(cells["x_m"].to_numpy(), cells["y_m"].to_numpy())
    cells = cells.select("pixel_key", longitude=longitude, latitude=latitude)
    counties, shapes = for_all_years("counties", lambda: read_boundaries("county", settings["method"] == "wfeis"))
    return add_counties(cells, counties["fips"], shapes, settings["shore_reach_m"])
