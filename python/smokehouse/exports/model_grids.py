"""The grids of atmospheric models: which cell holds a place, and how large each cell is."""

import math
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pyproj

from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.formats.griddesc import GridDescription, Projection, read_grid
from smokehouse.science.grid import ALASKA_BOX, CONUS_BOX, Floats, Integers

BUILT_IN = InputFile(Path(__file__).with_name("GRIDDESC"), "the built-in grid list (--griddesc gives another)")
MAX_CELLS = 20_000_000
MIN_DEGREES, MAX_DEGREES = 0.01, 10
# The sphere with the area of the GRS 80 ellipsoid, and the sphere of WRF, SMOKE and CMAQ.
AUTHALIC_RADIUS_M = 6_371_007.2
CMAQ_RADIUS_M = 6_370_000.0
LATITUDE_LONGITUDE, LAMBERT, POLAR, MERCATOR, ALBERS = 1, 2, 6, 7, 9
# In cells. 0.3 / 0.1 falls just short of 3, and a place on an edge belongs to the cell that starts there.
_EDGE_TOLERANCE = 1e-9


@dataclass(frozen=True)
class ModelGrid:
    layout: GridDescription
    mapping: dict[str, Any]
    """The attributes of a CF grid mapping."""

    @property
    def is_projected(self) -> bool:
        return self.layout.projection.kind != LATITUDE_LONGITUDE

    @property
    def shape(self) -> tuple[int, int]:
        return self.layout.rows, self.layout.columns

    @cached_property
    def proj(self) -> pyproj.Proj:
        return _proj(self.mapping)

    def edges(self) -> tuple[Floats, Floats]:
        grid = self.layout
        x = grid.west + grid.cell_width * np.arange(grid.columns + 1, dtype=np.float64)
        y = grid.south + grid.cell_height * np.arange(grid.rows + 1, dtype=np.float64)
        return x.round(10), y.round(10)

    def centres(self) -> tuple[Floats, Floats]:
        x, y = self.edges()
        return ((x[1:] + x[:-1]) / 2).round(10), ((y[1:] + y[:-1]) / 2).round(10)

    @cached_property
    def degrees(self) -> tuple[Floats, Floats]:
        """The longitude and latitude of each cell's centre on a projected grid."""
        longitude, latitude = self.proj(*np.meshgrid(*self.centres()), inverse=True)
        return longitude, latitude

    def areas_m2(self) -> Floats:
        """Return each cell's area on the sphere, which on a projected grid is not its area on the map."""
        grid = self.layout
        if not self.is_projected:
            bands = np.diff(np.sin(np.radians(self.edges()[1].clip(-90, 90)))) * math.radians(grid.cell_width)
            return np.broadcast_to(self.mapping["earth_radius"] ** 2 * bands[:, None], self.shape)
        # Row by row, since pyproj returns twelve arrays.
        scales = np.array([self.proj.get_factors(*row).areal_scale for row in zip(*self.degrees, strict=True)])
        if not (np.isfinite(scales) & (scales > 0)).all():
            raise InputError(f"Grid {grid.name} reaches beyond its map projection.\nCheck its corner and cell size.")
        return grid.cell_width * grid.cell_height / scales.reshape(self.shape)

    def cells(self, longitude: Floats, latitude: Floats) -> Integers:
        """Number the cells that hold the places, row by row from the south-west; -1 is outside the grid."""
        grid = self.layout
        if self.is_projected:
            # pyproj takes an array of one for a scalar.
            x, y = (np.asarray(axis)[:-1] for axis in self.proj(np.append(longitude, 0), np.append(latitude, 0)))
            column = np.floor((x - grid.west) / grid.cell_width)
            row = np.floor((y - grid.south) / grid.cell_height)
        else:
            column = np.floor((longitude - grid.west + _EDGE_TOLERANCE * grid.cell_width) % 360 / grid.cell_width)
            row = np.floor((latitude - grid.south) / grid.cell_height + _EDGE_TOLERANCE)
        inside = (column >= 0) & (column < grid.columns) & (row >= 0) & (row < grid.rows)
        cells = np.full(len(inside), -1, np.int64)
        cells[inside] = row[inside] * grid.columns + column[inside]
        return cells


def degree_grid(resolution: float, with_alaska: bool = False, past_180: bool = False) -> ModelGrid:
    """Cover the contiguous states, and Alaska if asked, with edges on multiples of the resolution."""
    if not MIN_DEGREES <= resolution <= MAX_DEGREES:
        raise InputError(
            f"--resolution {resolution:g} is out of range: for netcdf it is in degrees.\n"
            f"Give a number from {MIN_DEGREES} to {MAX_DEGREES}, or name a projected grid with --grid."
        )
    box = (ALASKA_BOX[0] if past_180 else -180, *CONUS_BOX[1:3], ALASKA_BOX[3]) if with_alaska else CONUS_BOX
    west, south = (math.floor(edge / resolution + _EDGE_TOLERANCE) for edge in box[:2])
    east, north = (math.ceil(edge / resolution - _EDGE_TOLERANCE) for edge in box[2:])
    if (cells := (east - west) * (north - south)) > MAX_CELLS:
        raise InputError(
            f"With Alaska the grid would have {cells:,} cells, and the limit is {MAX_CELLS:,}.\n"
            "Give a --resolution of 0.02 or more."
        )
    layout = GridDescription(
        f"{resolution:g} degrees",
        Projection(LATITUDE_LONGITUDE, 0, 0, 0, 0, 0),
        west * resolution,
        south * resolution,
        resolution,
        resolution,
        east - west,
        north - south,
    )
    return ModelGrid(layout, {"grid_mapping_name": "latitude_longitude", "earth_radius": AUTHALIC_RADIUS_M})


def named_grid(name: str, griddesc: Path | None) -> ModelGrid:
    file = BUILT_IN if griddesc is None else InputFile(griddesc, str(griddesc))
    layout = read_grid(file, name)
    if layout.columns * layout.rows > MAX_CELLS:
        raise InputError(
            f"Grid {layout.name} has {layout.columns:,} by {layout.rows:,} cells, and the limit is {MAX_CELLS:,}.\n"
            f"Check NCOLS and NROWS in {file.name}, or use a smaller grid."
        )
    if layout.projection.kind == LATITUDE_LONGITUDE:
        north = layout.south + layout.rows * layout.cell_height
        # Global grids may centre their first and last rows on the poles.
        if max(-layout.south, north) - layout.cell_height >= 90 or layout.columns * layout.cell_width > 360.001:
            raise file.error(f"grid {layout.name} is larger than the globe", "Give its corner and cells in degrees.")
        return ModelGrid(layout, {"grid_mapping_name": "latitude_longitude", "earth_radius": CMAQ_RADIUS_M})
    mapping = _mapping(file, layout) | {"earth_radius": CMAQ_RADIUS_M}
    try:
        x, y = _proj(mapping)(layout.projection.origin_longitude, layout.projection.origin_latitude, errcheck=True)
    except pyproj.exceptions.ProjError as error:
        raise file.error(f"the projection of grid {layout.name} is impossible", "Check its five angles.") from error
    # GRIDDESC measures from (XCENT, YCENT), which need not lie on the central meridian.
    return ModelGrid(layout, mapping | {"false_easting": 0.0 - round(x, 6), "false_northing": 0.0 - round(y, 6)})


def _proj(mapping: dict[str, Any]) -> pyproj.Proj:
    # Naming the meridian spares pyproj a slow search of its database.
    return pyproj.Proj(pyproj.CRS.from_cf(mapping | {"longitude_of_prime_meridian": 0.0}))


def _mapping(file: InputFile, layout: GridDescription) -> dict[str, Any]:
    projection = layout.projection
    if projection.kind in (LAMBERT, ALBERS):
        return {
            "grid_mapping_name": "lambert_conformal_conic"
            if projection.kind == LAMBERT
            else "albers_conical_equal_area",
            "standard_parallel": [projection.alpha, projection.beta],
            "longitude_of_central_meridian": projection.gamma,
            "latitude_of_projection_origin": projection.origin_latitude,
        }
    if projection.kind == POLAR:
        return {
            "grid_mapping_name": "polar_stereographic",
            "latitude_of_projection_origin": math.copysign(90, projection.alpha),
            "standard_parallel": projection.beta,
            "straight_vertical_longitude_from_pole": projection.gamma,
        }
    if projection.kind == MERCATOR:
        return {
            "grid_mapping_name": "mercator",
            "standard_parallel": projection.alpha,
            "longitude_of_projection_origin": projection.gamma,
        }
    raise file.error(
        f"grid {layout.name} has a projection of type {projection.kind}, which is not supported",
        "Use type 1 (latitude-longitude), 2 (Lambert), 6 (polar stereographic), 7 (Mercator) or 9 (Albers).",
    )
