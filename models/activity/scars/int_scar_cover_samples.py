from smokehouse.pipeline.context import Dbt, Table, land_cover_layers, one_row
from smokehouse.readers.fuels.fuel_maps import sample_land_cover


def model(dbt: Dbt, session: object) -> Table:
    settings = one_row(dbt.ref("int_settings"))
    cells = dbt.ref("int_scar_sightings").select("pixel_key, cell_x_m as x_m, cell_y_m as y_m").distinct().pl()
    layers = land_cover_layers(dbt.ref("src_land_cover").pl())
    return sample_land_cover(layers if cells.height else [], cells, settings["cell_size_m"])
