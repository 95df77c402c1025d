#!/bin/sh
# Installs what the Makefile's targets lack.
#   setup.sh qgis       QGIS and its Python bindings, through apt
#   setup.sh bench      those, and GNU time
#   setup.sh display    those, and a virtual screen
#   setup.sh venv DIR   those, PostGIS, and the test tools in a virtual environment
set -eu
PYTHON=${PYTHON:-/usr/bin/python3}

need() {
  missing=
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "This system has no apt. Install the equivalents of:$missing" >&2
    return 0
  fi
  echo "Installing$missing"
  if [ "$(id -u)" = 0 ]; then sudo=; else sudo=sudo; fi
  $sudo apt-get update -qq
  # shellcheck disable=SC2086
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
}

need qgis python3-qgis qgis-providers python3-gdal python3-numpy gdal-bin

[ "$1" != bench ] || need time
[ "$1" != display ] || need xvfb xauth fonts-dejavu-core

if [ "$1" = venv ]; then
  need python3-venv python3-pyproj git xvfb xauth fonts-dejavu-core
  need postgresql
  need "postgresql-$(ls /usr/lib/postgresql | sort -n | tail -n 1)-postgis-3"
  if ! cmp -s requirements-dev.txt "$2/installed.txt"; then
    "$PYTHON" -m venv --system-site-packages "$2"
    "$2/bin/python" -m pip install --quiet --disable-pip-version-check -r requirements-dev.txt
    cp requirements-dev.txt "$2/installed.txt"
  fi
fi
