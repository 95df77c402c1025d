"""The dialog, its map and its panels, and the actions that open it."""
