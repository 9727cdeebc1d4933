"""The configuration file."""

from smokehouse.config.load import EMPTY_CONFIG, Config, load_config
from smokehouse.config.schema import ANALYSIS_INPUTS, DETECTION_INPUTS, FIRE_INPUTS, PLOT_INPUTS, Inputs

__all__ = [
    "ANALYSIS_INPUTS",
    "DETECTION_INPUTS",
    "EMPTY_CONFIG",
    "FIRE_INPUTS",
    "PLOT_INPUTS",
    "Config",
    "Inputs",
    "load_config",
]
