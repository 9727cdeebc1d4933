"""Measurements from flights through plumes."""
