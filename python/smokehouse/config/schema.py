"""The configuration's keys, and the parts of the dbt project that they switch on.

The docstring under a key is its entry in docs/reference/configuration.md, which `make reference` writes.
"""

from typing import Annotated, Any, Literal

import pydantic
from pydantic import BeforeValidator, Field

from smokehouse.config.aircraft import Aircraft
from smokehouse.project import fofem_version

FIRE_INPUTS = ("mtbs_perimeters", "incident_perimeters", "mcd64_burn_dates", "fire_occurrences", "burn_scars")
DETECTION_INPUTS = ("active_fires", "goes_fires", "hms_fires")
PLOT_INPUTS = ("fuel_plots", "understory_loads", "fia_tables")
ANALYSIS_INPUTS = ("non_fire_emissions", "zones")
RANGELAND_INPUTS = ("vegetation_type", "vegetation_height", "vegetation_cover", "peak_ndvi", "soil_production")
SPREAD_INPUTS = ("herb_loading_cv", "shrub_loading_low", "shrub_loading_high")


def _as_list(value: Any) -> Any:
    return [] if value is None else value if isinstance(value, list) else [value]


def _as_mapping(value: Any) -> Any:
    return {} if value is None else value


def _lower(value: Any) -> Any:
    return value.strip().lower() if isinstance(value, str) else value


Paths = Annotated[list[Annotated[str, Field(min_length=1)]], BeforeValidator(_as_list)]
Legend = Literal["mflei", "forest_type_group", "fccs", "nlcd", "fbfm40", "landfire_evt", "flm"]
Regime = Literal["very_dry", "dry", "moderate", "moist"]


class _Section(pydantic.BaseModel):
    model_config = pydantic.ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True, use_attribute_docstrings=True
    )


class CoverLayer(_Section):
    path: Annotated[Paths, Field(min_length=1)]
    """The rasters of one layer."""
    legend: Annotated[Legend, BeforeValidator(_lower)]
    """What their codes mean. WFEIS takes `fccs`, and WFEI `fccs` with or without `flm`; only WFEI takes `flm`."""


class ZoneLayer(_Section):
    path: Annotated[Paths, Field(min_length=1)]
    """Polygons, in any coordinate system."""
    name_field: Annotated[str, Field(min_length=1)]
    """The attribute that names each polygon. Polygons of one name make one zone."""
    layer: Annotated[str, Field(min_length=1)] | None = None
    """What the tables call a layer of zones. Unset, it is the file's."""


class Inputs(_Section):
    mtbs_perimeters: Paths = []
    """Burned area boundaries of Monitoring Trends in Burn Severity (MTBS; USGS and Forest Service). Vector."""
    mtbs_severity: Paths = []
    """MTBS: a fire's `dnbr6`, or the yearly burn severity mosaics. Raster."""
    incident_perimeters: Paths = []
    """NIFC's WFIGS and historic GeoMAC perimeters, CAL FIRE's FRAP, or your own polygons. Vector."""
    mcd64_burn_dates: Paths = []
    """MODIS MCD64A1 monthly burned area, from NASA's LP DAAC. HDF4 (`.hdf`) or raster."""
    fire_occurrences: Paths = []
    """The Fire Program Analysis fire-occurrence database (FPA FOD), from the Forest Service Research Data
    Archive. Table or vector."""
    burn_scars: Paths = []
    """Your own provisional scar pixels, for WFEI. Table or vector."""
    active_fires: Paths = []
    """MODIS and VIIRS detections from NASA FIRMS, archive or near real time; NASA FEDS text files. Table or vector."""
    goes_fires: Paths = []
    """NOAA's GOES ABI fire scans (FDC), for hourly emissions and top-down. netCDF."""
    hms_fires: Paths = []
    """NOAA's Hazard Mapping System fire points, for hourly emissions and top-down. Table or vector."""
    feer_coefficients: Paths = []
    """NASA FEER's 1 degree map of smoke emission coefficients, for top-down. Table."""
    burned_pixels: Paths = []
    """The cell table of the Missoula Fire Lab Emission Inventory (MFLEI), from the Forest Service Research Data
    Archive. It gives each cell's date, fuel, severity and moisture, in place of burned area and land cover."""
    land_cover: Annotated[list[CoverLayer], BeforeValidator(_as_list)] = []
    """LANDFIRE, NLCD or Forest Service forest type groups. The first layer that gives a cell a fuel wins. Raster."""
    rangeland_loading: Paths = []
    """Any map of rangeland fuel, in g/m2. Raster."""
    vegetation_type: Paths = []
    """LANDFIRE's EVT, for rebuilt herb and shrub loads. Raster."""
    vegetation_height: Paths = []
    """LANDFIRE's EVH, for rebuilt shrub loads. Raster."""
    vegetation_cover: Paths = []
    """LANDFIRE's EVC, for rebuilt shrub loads. Raster."""
    peak_ndvi: Paths = []
    """Peak NDVI, for rebuilt herb loads. A raster per year, with the year in its name."""
    soil_production: Paths = []
    """Yearly production by site, such as SSURGO's, for rebuilt herb loads. Table."""
    fuel_moisture: Paths = []
    """1000-hour moisture: the Forest Service's WFAS listings or FEMS NFDR daily summaries, the Climatology Lab's
    gridMET `fm1000`, or your own. Table, `.nc` or `.nc4`."""
    weather: Paths = []
    """Daily weather to compute moisture from: FW13, FEMS summaries, gridMET or your own. `.fw13`, table or `.nc`."""
    ecoregions: Annotated[list[ZoneLayer], BeforeValidator(_as_list)] = []
    """Any named polygons to krige moisture to. Vector."""
    fuel_plots: Paths = []
    """Surface fuel by plot, as in MFLEI's supplements, for the uncertainty. Table."""
    understory_loads: Paths = []
    """Understory loads, as in MFLEI's supplements, for the uncertainty. Table."""
    fia_tables: Paths = []
    """The Forest Inventory and Analysis (FIA) DataMart, for the uncertainty and rebuilt forest fuel. A table
    per state and FIA table."""
    understory_carbon: Paths = []
    """The Forest Service's understory carbon in Mg/ha, for rebuilt herb and shrub loads of forest. Raster."""
    forest_type_map: Paths = []
    """The Forest Service's forest type groups, beside `understory_carbon`. Raster."""
    herb_loading_cv: Paths = []
    """The coefficient of variation of herb loads, for the uncertainty. Raster."""
    shrub_loading_low: Paths = []
    """The lower bound of shrub loads in g/m2, for the uncertainty. Raster."""
    shrub_loading_high: Paths = []
    """The upper bound of shrub loads in g/m2, for the uncertainty. Raster."""
    non_fire_emissions: Paths = []
    """The state table of EPA's Air Pollutant Emissions Trends Data, to set fire against other sources."""
    fccs_loadings: Paths = []
    """The Forest Service's Fuel Characteristic Classification System (FCCS) loadings, for WFEIS, WFEI and
    `consume_cases`. Table."""
    fccs_summary: Paths = []
    """FCCS's crown fire potentials, which give each fuelbed its canopy share under WFEIS. Table."""
    consume_cases: Paths = []
    """Your own cases for Consume. Table."""
    flights: Paths = []
    """In situ merges of NASA's airborne campaigns. ICARTT 1001 or table."""
    lidar_curtains: Paths = []
    """The flights' lidar profiles; without them there are emission factors but no fluxes. netCDF or HDF5."""
    zones: Annotated[list[ZoneLayer], BeforeValidator(_as_list)] = []
    """Any named polygons to sum by. Vector."""


class Defaults(_Section):
    moisture_regime: Annotated[Regime, BeforeValidator(_lower)] = "dry"
    """The regime of a cell for which no moisture is known."""
    detection_window_days: int = Field(default=120, ge=0, le=366)
    """How long a fire with no containment date may burn."""


class Stations(_Section):
    max_distance_km: float = Field(default=300, gt=0)
    """A station further off does not serve."""
    max_gap_days: int = Field(default=31, ge=0, le=366)
    """A longer gap in a station's observed moisture is not interpolated."""


class Moisture(_Section):
    interpolation: Annotated[Literal["nearest", "kriging"], BeforeValidator(_lower)] = "nearest"
    """The nearest station's value, or one kriged to `inputs.ecoregions`."""
    climate_class: int = Field(default=2, ge=1, le=4)
    """NFDRS's class for all sites of `inputs.weather`, from 1 (arid) to 4 (wet)."""


class MonteCarlo(_Section):
    samples: Literal[256, 512, 1024, 2048, 4096, 8192, 16384] = 2048
    """Draws per cell-day and total. More give a smaller error and take longer."""
    min_fia_plots: int = Field(default=10, ge=1)
    """A forest type with fewer FIA plots takes the fallback spread."""


class Consume(_Section):
    factors: Annotated[Literal["sera", "legacy"], BeforeValidator(_lower)] = "sera"
    """The set of emission factors, for WFEIS and `inputs.consume_cases`. Only `legacy` has NMHC."""
    fm_1000hr_pct: float | None = Field(default=None, ge=0, le=140)
    """One 1000-hour moisture for every cell. Unset, each has its own."""
    fm_duff_pct: float | None = Field(default=None, ge=0, le=200)
    """One duff moisture for every cell. Unset, each has its own."""
    fm_litter_pct: float | None = Field(default=None, ge=0, le=100)
    """One litter moisture for every cell. Unset, each has its own."""
    canopy_consumption_pct: float | None = Field(default=None, ge=0, le=100)
    """One share of canopy for every cell, under WFEIS. Unset, it follows `inputs.fccs_summary`, or is 50."""
    shrub_blackened_pct: float = Field(default=50.0, ge=0, le=100)
    """The share of shrubs that is blackened."""


class Wfeis(_Section):
    burned_area: Annotated[Literal["mtbs", "mcd64a1", "mtbs_progression"] | None, BeforeValidator(_lower)] = None
    """The burned-area product. Unset, it is the one that the inputs allow."""


class Wfei(_Section):
    fofem: bool | None = None
    """True demands FOFEM and false leaves it out. Unset, it runs where it is installed."""
    canopy_consumption_pct: float = Field(default=0.0, ge=0, le=100)
    """The share of tree crowns that burns. The scenario of the paper's Appendix C is 25."""


FactorGroup = Literal["western_northern_forest", "southern_forest", "rangeland"]


class TopDown(_Section):
    coefficient_kg_mj: float | None = Field(default=None, gt=0, le=1)
    """Total particulate per radiated energy, wherever no FEER map gives it."""
    factor_group: Annotated[FactorGroup, BeforeValidator(_lower)] = "western_northern_forest"
    """Whose emission factors all fires take."""


Origin = Annotated[Literal["published", "rebuilt"], BeforeValidator(_lower)]


class Tables(_Section):
    surface_fuel: Origin = "published"
    """Forest surface and understory loads. `rebuilt` needs `inputs.fia_tables` or `inputs.understory_carbon`."""
    canopy_fuel: Origin = "published"
    """Canopy loads. `rebuilt` needs `inputs.fia_tables`, with the table TREE."""
    emission_factors: Origin = "published"
    """`rebuilt` takes the factors that are fitted to the field measurements."""
    completeness: Annotated[Literal["published", "rebuilt", "continuous"], BeforeValidator(_lower)] = "published"
    """`rebuilt` burns logs by Consume 3.0's equations, and `continuous` does so at each cell's own moisture."""
    min_plots: int = Field(default=30, ge=1)
    """A class with fewer plots keeps the published values. The default is the paper's smallest class in Table 4."""


class Settings(_Section):
    method: Annotated[Literal["mflei", "wfeis", "wfei", "top_down"], BeforeValidator(_lower)] = "mflei"
    """How emissions are estimated. A snapshot holds one method."""
    seed: int = Field(default=1, ge=0, lt=2**63)
    """Fixes every random draw."""
    day_boundary: Annotated[Literal["utc", "local"], BeforeValidator(_lower)] = "utc"
    """Days in UTC, or in the standard time where the fire is."""
    # From MTBS's own pixel to the blocks by which touching cells make one fire.
    cell_size_m: int = Field(default=250, ge=30, le=1000)
    """The side of a cell. Not for WFEI, whose cells are 500 m, nor beside `burned_pixels`, whose cells are 250 m."""
    uncertainty: bool = True
    """Whether to draw ranges. Only MFLEI has them."""
    non_fire_year: int | None = Field(default=None, ge=1970, le=2069)
    """One year of `inputs.non_fire_emissions` for all years. Unset, each takes the nearest."""
    inputs: Annotated[Inputs, BeforeValidator(_as_mapping)] = Inputs()
    """The files to build from."""
    defaults: Annotated[Defaults, BeforeValidator(_as_mapping)] = Defaults()
    """What stands in for a missing observation."""
    stations: Annotated[Stations, BeforeValidator(_as_mapping)] = Stations()
    """Which moisture and weather stations serve a cell."""
    moisture: Annotated[Moisture, BeforeValidator(_as_mapping)] = Moisture()
    """How weather and stations give moisture."""
    monte_carlo: Annotated[MonteCarlo, BeforeValidator(_as_mapping)] = MonteCarlo()
    """The draws behind MFLEI's ranges."""
    consume: Annotated[Consume, BeforeValidator(_as_mapping)] = Consume()
    """How Consume burns fuel, under WFEIS and WFEI."""
    wfeis: Annotated[Wfeis, BeforeValidator(_as_mapping)] = Wfeis()
    """For `method: wfeis`."""
    wfei: Annotated[Wfei, BeforeValidator(_as_mapping)] = Wfei()
    """For `method: wfei`."""
    top_down: Annotated[TopDown, BeforeValidator(_as_mapping)] = TopDown()
    """For `method: top_down`."""
    tables: Annotated[Tables, BeforeValidator(_as_mapping)] = Tables()
    """Which of MFLEI's tables are the paper's, and which are rebuilt from field data."""
    aircraft: Annotated[Aircraft, BeforeValidator(_as_mapping)] = Aircraft()
    """How `inputs.flights` and `inputs.lidar_curtains` are read."""
    seeds: Annotated[dict[str, str], BeforeValidator(_as_mapping)] = {}
    """Your own tables of coefficients: a seed's name, and the file that takes its place."""

    @property
    def used_cell_size_m(self) -> int:
        """WFEI is defined on MODIS's 500 m pixels."""
        return 500 if self.method == "wfei" else self.cell_size_m

    @property
    def wfeis_burned_area(self) -> str:
        """The burned-area product that WFEIS was given, or else the one that the inputs allow."""
        if self.method != "wfeis":
            return "none"
        if self.wfeis.burned_area:
            return self.wfeis.burned_area
        if self.inputs.mcd64_burn_dates and not (self.inputs.mtbs_perimeters or self.inputs.incident_perimeters):
            return "mcd64a1"
        return "mtbs_progression" if self.inputs.active_fires else "mtbs"

    @property
    def fofem_state(self) -> Literal["on", "off", "missing"]:
        if self.method != "wfei" or self.wfei.fofem is False:
            return "off"
        return "on" if fofem_version() else "missing"

    @property
    def parts(self) -> list[str]:
        """The parts of the dbt project that these inputs need."""
        return [part for part, is_on in self.part_switches.items() if is_on]

    @property
    def part_switches(self) -> dict[str, Any]:
        """Each part that a model may name, and whether it is on."""
        inputs = self.inputs
        is_mapped = any(getattr(inputs, key) for key in FIRE_INPUTS) and not inputs.burned_pixels
        is_mapped = is_mapped and self.method != "top_down"
        is_top_down = self.method == "top_down" and any(getattr(inputs, key) for key in DETECTION_INPUTS)
        has_inventory = is_mapped or is_top_down or bool(inputs.burned_pixels)
        is_mflei = has_inventory and self.method == "mflei"
        has_fuelbeds = is_mapped and self.method in ("wfeis", "wfei")
        return {
            "inventory": has_inventory,
            "cell_table": inputs.burned_pixels,
            "mapping": is_mapped,
            "incidents": (is_mapped or is_top_down) and inputs.incident_perimeters,
            "mcd64": is_mapped and inputs.mcd64_burn_dates,
            "occurrences": is_mapped and inputs.fire_occurrences,
            "detections": (is_mapped or is_top_down) and inputs.active_fires,
            "observed_moisture": is_mapped and inputs.fuel_moisture,
            "scars": is_mapped and self.method == "wfei" and inputs.burn_scars,
            "top_down": is_top_down,
            "mflei": is_mflei,
            "mflei_mapping": is_mflei and is_mapped,
            "continuous": is_mflei and is_mapped and self.tables.completeness == "continuous",
            "rangeland": is_mflei and is_mapped and any(getattr(inputs, key) for key in RANGELAND_INPUTS),
            "uncertainty": is_mflei and self.uncertainty,
            "plots": any(getattr(inputs, key) for key in PLOT_INPUTS) or inputs.understory_carbon,
            "understory": inputs.understory_carbon,
            "trees": inputs.fia_tables,
            "non_fire": has_inventory and inputs.non_fire_emissions,
            "power": has_inventory and (inputs.goes_fires or inputs.hms_fires),
            "zones": has_inventory and inputs.zones,
            "consume": has_fuelbeds or inputs.consume_cases,
            "consume_cases": inputs.consume_cases,
            "aircraft": inputs.flights,
            "fuelbeds": has_fuelbeds,
            "weather": inputs.weather and not inputs.burned_pixels,
            "cell_weather": is_mapped and inputs.weather,
            "kriging": is_mapped and self.moisture.interpolation == "kriging",
            "wfeis": has_fuelbeds and self.method == "wfeis",
            "wfeis_zones": has_fuelbeds and self.method == "wfeis" and inputs.zones,
            "wfei": has_fuelbeds and self.method == "wfei",
        }
