from smokehouse.pipeline.context import Dbt, Table, land_cover_layers, one_row
from smokehouse.readers.fuels.fuel_maps import sample_land_cover


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    settings = one_row(dbt.ref("int_settings"))
    cells = dbt.ref("int_mapped_cells").select("pixel_key, x_m, y_m").pl()
    layers = land_cover_layers(dbt.ref("src_land_cover").pl())
    return sample_land_cover(layers, cells, settings["cell_size_m"])
