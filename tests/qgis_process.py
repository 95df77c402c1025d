"""A new QGIS profile, and the real qgis_process in it."""

import json
import os
import shutil
import subprocess

# Debian 12's wrapper passes a flag that the program rejects.
PROGRAM = shutil.which("qgis_process.bin") or shutil.which("qgis_process")


class Profile:
    def __init__(self, home):
        self.home = home
        self.folder = home / "profiles" / "default"
        self.plugins = self.folder / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        hidden = ("SGB_GRIDS_DIR", "PYTHONPATH", "VIRTUAL_ENV")
        self.environment = {name: v for name, v in os.environ.items() if name not in hidden}
        self.environment |= {"QGIS_CUSTOM_CONFIG_PATH": str(home), "PATH": "/usr/bin:/bin"}

    def call(self, *arguments):
        return subprocess.run(
            [PROGRAM, *map(str, arguments)],
            env=self.environment,
            cwd=self.home,
            capture_output=True,
            text=True,
            timeout=300,
        )

    def enable(self, plugin):
        done = self.call("plugins", "enable", plugin)
        assert done.returncode == 0, done.stderr

    def run(self, algorithm, **parameters):
        pairs = [f"{name}={value}" for name, value in parameters.items()]
        done = self.call("run", algorithm, "--json", "--", *pairs)
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
