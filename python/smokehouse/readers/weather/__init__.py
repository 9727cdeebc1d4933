"""Fuel moisture and weather, at stations and on grids."""
