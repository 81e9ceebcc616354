#!/bin/sh
# Installs what is missing on Debian 12 or 13: QGIS, and a virtual environment with the development tools.
set -eu
cd "$(dirname "$0")/.."
venv=${VENV:-.venv}

packages="qgis python3-qgis qgis-providers python3-geopandas python3-scipy python3-venv xvfb xauth
qttools5-dev-tools fonts-dejavu-core poppler-utils git make"
# The EPANET engine of the tests has no wheel for newer Pythons, and is compiled there.
/usr/bin/python3 -c 'import sys; sys.exit(sys.version_info >= (3, 13))' 2>/dev/null || packages="$packages g++ python3-dev swig"
missing=""
for package in $packages; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q "ok installed" || missing="$missing $package"
done
if [ -n "$missing" ]; then
    [ "$(id -u)" = 0 ] && sudo="" || sudo=sudo
    $sudo apt-get update
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
fi

if ! cmp -s requirements-dev.txt "$venv/requirements-dev.txt"; then
    # PyQGIS belongs to the system's Python, and is built against its numpy, which pip must leave alone.
    /usr/bin/python3 -m venv --system-site-packages "$venv"
    /usr/bin/python3 -c 'import numpy, scipy; print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' >"$venv/pins.txt"
    "$venv/bin/pip" install --quiet -c "$venv/pins.txt" -r requirements-dev.txt
    cp requirements-dev.txt "$venv/"
fi
# Each numpy release types its arrays differently, so mypy always reads the stubs of Debian 12's.
if ! grep -q '^numpy==1\.24\.' "$venv/pins.txt" && [ ! -d "$venv/stubs/numpy" ]; then
    "$venv/bin/pip" install --quiet --target "$venv/stubs" --no-deps --only-binary :all: --python-version 3.11 numpy==1.24.2
fi
# The checkout under its package name, whatever its folder is called.
mkdir -p "$venv/source" "$venv/share"
ln -sfn "$PWD" "$venv/source/sewer_design"
# Debian 13's pyproj looks for its data under the environment.
ln -sfn /usr/share/proj "$venv/share/proj"
