"""Monte Carlo kernels. docs/methods/uncertainty.md states the model."""
