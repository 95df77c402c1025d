"""What the Makefile runs. None of it is shipped in the plugin."""
