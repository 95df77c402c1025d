"""Unpacks the built ZIP into a QGIS profile, in place of an earlier copy."""

from __future__ import annotations

import shutil
import sys
import zipfile
from pathlib import Path

from .package import FOLDER, archive_path


def main(profile: Path) -> None:
    target = profile / "python" / "plugins" / FOLDER
    if target.is_symlink() or (target / ".git").exists():
        sys.exit(f"{target} is a link or a checkout. Remove it yourself to install over it.")
    shutil.rmtree(target, ignore_errors=True)
    with zipfile.ZipFile(archive_path()) as zipped:
        zipped.extractall(target.parent)
    print(f"Installed in {target}. Enable it in Plugins > Manage and Install Plugins.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
