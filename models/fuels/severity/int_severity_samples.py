from smokehouse.pipeline.context import Dbt, Table, listed_files, one_row
from smokehouse.readers.fires.severity import sample_severity


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    settings = one_row(dbt.ref("int_settings"))
    rasters = dbt.ref("int_year_severity_rasters").filter("rejection is null").pl()
    return sample_severity(
        listed_files("mtbs_severity", rasters),
        rasters,
        dbt.ref("int_mapped_cells").filter("burned_area_source = 'mtbs'").select("pixel_key, fire_id, x_m, y_m").pl(),
        settings["cell_size_m"],
    )
