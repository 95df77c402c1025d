"""The data side of the tools that identify, compare, map, fit and change epochs."""
