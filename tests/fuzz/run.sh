#!/bin/bash
# Fuzzes the parsers under ASan and UBSan, and fails if any finds a fault. It needs clang and
# libclang-rt-dev. Inputs, logs and findings stay in build/fuzz.
#
# Usage: tests/fuzz/run.sh SECONDS_EACH [TARGET...]
set -euo pipefail

cd "$(dirname "$0")/../.."
seconds=${1:?usage: tests/fuzz/run.sh SECONDS_EACH [TARGET...]}
targets=("${@:2}")
if ((${#targets[@]} == 0)); then
  targets=(json orlib rail steiner orlib-cap fimi dimacs pace metis hmetis mtx csv edgelist
    graphml gml dot gexf pajek node-link adjlist sif xlsx cnf lp mps wcnf opb detection
    vertex-table element-table table-options proof solution)
fi

work=build/fuzz
cmake -S tests/fuzz -B "$work" -G Ninja -DCMAKE_CXX_COMPILER=clang++ >/dev/null
cmake --build "$work" >&2

status=0
for target in "${targets[@]}"; do
  export FUZZ_TARGET=$target
  inputs=$work/inputs/$target
  log=$work/$target.log
  mkdir -p "$inputs"
  [[ $target != xlsx ]] || cp tests/samples/workbook.xlsx "$inputs"
  FUZZ_SEEDS=$inputs "$work/fuzz_readers"
  if "$work/fuzz_readers" "$inputs" -max_total_time="$seconds" -max_len=2000 -timeout=20 \
    -artifact_prefix="$work/$target-" 2>"$log"; then
    echo "$target: $(grep '^Done' "$log")"
  else
    echo "$target: FAILED, see $log"
    status=1
  fi
done
exit "$status"
