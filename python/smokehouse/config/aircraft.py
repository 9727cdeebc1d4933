"""The `aircraft` section of the configuration."""

from datetime import date
from typing import Annotated, Literal

import pydantic
from pydantic import Field

Text = Annotated[str, Field(min_length=1)]
Measurement = Literal[
    "altitude", "pressure", "temperature", "wind_speed", "ground_speed", "co", "co2", "ch4",
    "oa", "sulfate", "nitrate", "ammonium", "bc", "extinction", "smoke_age",
]  # fmt: skip
Unitless = Literal[
    "timestamp", "seconds", "stop_seconds", "date", "latitude", "longitude", "wind_direction",
    "oa_to_oc", "smoke_flag", "fire",
]  # fmt: skip
LidarVariable = Literal["time", "altitude", "ground", "backscatter", "extinction"]
_STRICT = pydantic.ConfigDict(
    extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True, use_attribute_docstrings=True
)


class SampledFire(pydantic.BaseModel):
    model_config = _STRICT

    name: Text
    """The fire's name in `fct_transects`."""
    longitude: float = Field(ge=-180, le=180)
    """Of the smoke's source, in degrees."""
    latitude: float = Field(le=90)
    """Of the smoke's source, in degrees."""
    label: Text | None = None
    """What the flights' fire column calls it, if not by its name."""
    first_date: date | None = None
    """The first UTC day on which it was sampled."""
    last_date: date | None = None
    """The last UTC day on which it was sampled."""

    @pydantic.model_validator(mode="after")
    def _is_not_swapped(self) -> "SampledFire":
        if self.latitude < -60:
            raise ValueError(f"latitude and longitude are swapped (latitude is {self.latitude:g}); exchange them")
        return self

    @pydantic.model_validator(mode="after")
    def _dates_are_in_order(self) -> "SampledFire":
        if self.first_date and self.last_date and self.first_date > self.last_date:
            raise ValueError("first_date is after last_date")
        return self


class Aircraft(pydantic.BaseModel):
    model_config = _STRICT

    columns: dict[Literal[Measurement, Unitless], Text] = {}
    """A measurement's column in the flights, tried before the default names."""
    units: dict[Measurement, Text] = {}
    """A measurement's unit, where the file gives none that is known."""
    lidar_variables: dict[LidarVariable, Text] = {}
    """A variable's name in the curtains, such as `DataProducts/532_bsc`."""
    lidar_units: dict[LidarVariable, Text] = {}
    """A variable's unit, where the file gives none that is known."""
    fires: list[SampledFire] = []
    """The fires that were sampled."""
    use_smoke_flags: bool = True
    """Whether a file's smoke flags, if it has any, mark its transects."""
    min_co_excess_ppb: float = Field(default=200.0, gt=0)
    """Without flags, the CO above clean air that marks a transect."""
    backscatter_threshold_km_sr: float = Field(default=1.0, gt=0)
    """The backscatter above which a bin is smoke. The default is as Wiggins et al. (2021) print it, which hardly
    any smoke reaches: set it just above your curtain's background."""
