"""Frames, grids, network areas and routes. Uses numpy, and neither Qt nor GDAL."""
