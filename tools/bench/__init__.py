"""The benchmark: `inputs` makes the data, `measure` times one job in a process of its own."""
