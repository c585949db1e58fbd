#!/usr/bin/env bash
# Builds the two fuzzers in FOLDER and runs each on one core. Their corpora stay there, so each run goes on from
# the last, and so does any input that fails. Usage: run.sh FOLDER SECONDS
set -euo pipefail

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
folder=$1

cmake -S "$root" -B "$folder" -G Ninja -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 \
  -DPINCER_FUZZ=ON -DPINCER_SANITIZE=ON -DPINCER_TESTS=OFF -DPINCER_DASHBOARD=OFF -DCMAKE_UNITY_BUILD=ON \
  -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG='-O1 -gline-tables-only' >/dev/null
cmake --build "$folder" --target tournament_fuzzer reply_fuzzer --parallel "$(nproc)"

mkdir -p "$folder/corpus" "$folder/replies"
for file in "$root"/tournaments/*.yaml "$root"/tests/{fuzz,frozen/1.1/study}/*.yaml; do
  # Changes to comments would take up most of the tries.
  printf '%s\n\f%s\n\fseed=2' "$(sed -E 's/(^| +)#.*//' "$file")" "$(<"$root/tournaments/tour-starts.csv")" \
    >"$folder/corpus/${file##*/}"
done
options=(-max_total_time="$2" -max_len=2048 -timeout=10 -artifact_prefix="$folder/" -print_final_stats=1)
status=0
"$folder/tests/fuzz/reply_fuzzer" "$folder/replies" "${options[@]}" &
"$folder/tests/fuzz/tournament_fuzzer" "$folder/corpus" "${options[@]}" -dict="$root/tests/fuzz/words.dict" || status=$?
wait $! || status=$?
exit "$status"
