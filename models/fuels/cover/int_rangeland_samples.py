from smokehouse.pipeline.context import Dbt, Table, listed_files, one_row
from smokehouse.readers.fuels.fuel_maps import sample_loading

INPUTS = {
    "load_g_m2": "rangeland_loading",
    "herb_cv": "herb_loading_cv",
    "shrub_low_g_m2": "shrub_loading_low",
    "shrub_high_g_m2": "shrub_loading_high",
}


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    settings = one_row(dbt.ref("int_settings"))
    rangeland = dbt.ref("int_cell_cover").filter("fuel_code in (1, 2)").set_alias("rangeland")
    cells = dbt.ref("int_mapped_cells").join(rangeland, "pixel_key").select("pixel_key, x_m, y_m").pl()
    maps = dbt.ref("src_loading_maps").pl()
    samples = cells.select("pixel_key")
    for column, key in INPUTS.items():
        found = sample_loading(listed_files(key, maps.filter(input=key)), cells, settings["cell_size_m"])
        samples = samples.join(found.select("pixel_key", **{column: "value"}), on="pixel_key", how="left")
    return samples
