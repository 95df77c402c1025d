"""The benchmark: `inputs` makes the data, `jobs` lists the runs, and `measure` times each."""
