# shellcheck shell=bash
# What tools/run, tools/test and .ci/run share; they source it by its absolute path. The set-up
# prints to stderr only, and reads no input.

root=${BASH_SOURCE[0]%/tools/setup.sh}
# shellcheck disable=SC2034  # The scripts that source this one use it.
release=${COVERKIT_BUILD_DIR:-$root/build-release}
venv=${COVERKIT_VENV:-$root/build-venv}

# Runs a command and shows what it printed only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || { printf '%s\n' "$output"; return 1; }
}

# listed_packages LIST GROUP…: prints the packages of those groups, one a line.
listed_packages() {
  awk -v groups=" ${*:2} " \
    'index(groups, " " $1 " ") && NF { for (i = 2; i <= NF; i++) print $i }' "$root/tools/$1"
}

# Prints the packages of the given groups that are not installed.
missing_packages() {
  local wanted installed
  mapfile -t wanted < <(listed_packages packages.txt "$@")
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "${wanted[@]}" 2>/dev/null |
    sed -n 's/^installed //p') || true
  printf '%s\n' "${wanted[@]}" | grep -vxF -- "$installed" || true
}

# Installs what is missing of the given groups. Without apt, CMake will name what it cannot find.
install_packages() (
  command -v apt-get >/dev/null || return 0
  [[ -n $(missing_packages "$@") ]] || return 0
  # Two checkouts may be at it at once, and `apt-get update` does not wait for its own lock.
  exec 8</var/lib/apt
  flock 8
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]} > 0)) || return 0
  echo "coverkit: installing ${missing[*]}"
  apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  quietly "${apt[@]}" update || true
  quietly "${apt[@]}" install -y --no-install-recommends "${missing[@]}" || {
    echo "coverkit: as root, run: apt-get install ${missing[*]}"
    return 1
  }
) </dev/null >&2

# Makes the virtual environment, and installs into it what is missing of the given groups.
install_python_packages() (
  mkdir -p "$venv" && exec 7<"$venv" && flock 7 || return
  # Its scripts name the place where it was made, so a moved one is made again.
  if ! grep -qsF -- "$venv/bin/" "$venv/bin/pip"; then
    # Debian's, whose headers the package list brings.
    python=/usr/bin/python3
    [[ -x $python ]] || python=python3
    [[ ! -f $venv/pyvenv.cfg ]] || rm -rf "${venv:?}"/{bin,lib,installed}
    quietly "$python" -m venv "$venv" || return
  fi
  touch "$venv/installed"
  mapfile -t wanted < <(listed_packages python-packages.txt "$@")
  printf '%s\n' "${wanted[@]}" | grep -qvxFf "$venv/installed" || return 0
  echo "coverkit: installing ${wanted[*]} in $venv"
  quietly "$venv/bin/pip" install --no-compile "${wanted[@]}" || return
  printf '%s\n' "${wanted[@]}" >"$venv/installed"
) </dev/null >&2

# build FOLDER TARGET [CMAKE OPTION…]: one at a time in each folder.
build() (
  folder=$1 target=$2
  shift 2
  mkdir -p "$folder" && exec 9<"$folder" && flock 9 || return
  # A checkout that was moved or copied has a cache that points at the old place.
  if [[ ! -f $folder/build.ninja ]] ||
    ! grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$folder/CMakeCache.txt"; then
    echo "coverkit: building in $folder; the first time takes a few minutes"
    quietly cmake --fresh -S "$root" -B "$folder" -G Ninja "$@" || return
  fi
  talk=()
  [[ -t 2 ]] || talk=(quietly)
  "${talk[@]}" cmake --build "$folder" --target "$target"
) </dev/null >&2

# build_release TARGET: through a cache and position-independent, so that the test of `pip install`
# need not compile the library a second time.
build_release() {
  local options=(-DCMAKE_POSITION_INDEPENDENT_CODE=ON)
  ! command -v ccache >/dev/null || options+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
  CCACHE_DIR=${CCACHE_DIR:-$release/ccache} CCACHE_BASEDIR=$release CCACHE_DEPEND=1 \
    CCACHE_MAXSIZE=${CCACHE_MAXSIZE:-300M} build "$release" "$1" "${options[@]}"
}

# run_tests FOLDER [CTEST OPTION…]
run_tests() {
  ctest --test-dir "$1" --output-on-failure --no-tests=error --timeout 900 \
    --parallel "$(nproc)" "${@:2}"
}
