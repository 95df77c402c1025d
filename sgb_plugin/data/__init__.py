"""Coordinate systems, the grid store, layers and reports. Uses qgis.core and GDAL."""
