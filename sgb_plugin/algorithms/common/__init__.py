"""What the algorithms share. Each module of the parent package is one algorithm."""
