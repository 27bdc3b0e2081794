#!/usr/bin/env bash
# pip.sh BUILD: installs the checkout with pip into a new environment, and tests the package there.
# The library's objects come from the cache of that build.
set -euxo pipefail
root=$(cd -- "$(dirname -- "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cached() { sed -n "s/^$1:[A-Z]*=//p" "$2/CMakeCache.txt"; }
"$root/tools/venv" python -m venv environment
install=(environment/bin/pip install --config-settings build-dir="$scratch/build" "$root")
CXX=$(cached CMAKE_CXX_COMPILER "$1")
CMAKE_CXX_COMPILER_LAUNCHER=$(cached CMAKE_CXX_COMPILER_LAUNCHER "$1")
export CXX CMAKE_CXX_COMPILER_LAUNCHER
export CCACHE_DIR=${CCACHE_DIR:-$1/ccache} CCACHE_BASEDIR=$scratch/build CCACHE_DEPEND=1

if PKG_CONFIG_LIBDIR=/nowhere "${install[@]}" >log 2>&1; then exit 1; fi
grep -q 'apt-get install .*libminizip-dev.* python3-dev' log
rm -r build
"${install[@]}"

# It needs no other package, and brings the command.
environment/bin/python -c 'import coverkit; assert coverkit.solve(coverkit.vertex_cover([(1, 2)])).value == 1'
[[ $(environment/bin/coverkit solve "$root/docs/examples/depots.json" --json) == *'"value": 26,'* ]]

packages=(environment/lib/python*/site-packages)
mkdir installed && ln -s "$scratch/${packages[0]}/coverkit" installed/
PYTHONPATH=$scratch/installed COVERKIT=$scratch/environment/bin/coverkit \
  "$root/tools/venv" pytest -q "$root/tests/python"
