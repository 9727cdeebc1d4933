from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.science.progression import interpolate_dates


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    parameters = one_row(dbt.ref("wfeis_parameters"))
    is_wanted = one_row(dbt.ref("int_settings"))["wfeis_burned_area"] == "mtbs_progression"
    cells = dbt.ref("int_mapped_cells").select("pixel_key, fire_id, x_m, y_m")
    detections = dbt.ref("int_date_evidence").select("fire_id, x_m, y_m, burn_date, reach_m")
    if not is_wanted:
        cells, detections = cells.limit(0), detections.limit(0)
    return interpolate_dates(
        cells.pl(), detections.pl(), parameters["interpolation_neighbours"], parameters["interpolation_power"]
    )
