"""Satellites' fire detections and radiative power."""
