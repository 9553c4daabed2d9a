#!/usr/bin/env bash
# Usage: run_fuzzers.sh BUILD SECONDS [NAME...]. Called by ./run fuzz, which builds the fuzzers.
# BUILD/fuzz/NAME keeps the corpus, the log and each faulty input; BUILD/bin/NAME_fuzzer INPUT repeats a fault.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$1
seconds=$2
shift 2
if [[ ! $seconds =~ ^[1-9][0-9]*$ ]]; then
    echo "fuzz: \"$seconds\" is not a whole number of seconds" >&2
    exit 2
fi
names=("$@")
((${#names[@]})) || mapfile -t names < <(basename -s _fuzzer.cpp "$here"/*_fuzzer.cpp)

# Every input becomes a file, so memory is much faster than a disk. A fuzzer that crashes cannot clean up.
TMPDIR=$(mktemp -d -p /dev/shm 2>/dev/null || mktemp -d)
export TMPDIR UBSAN_OPTIONS=print_stacktrace=1
# Recording who allocated each block costs much time; repeating a fault shows it.
export ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=64
trap 'rm -rf "$TMPDIR"' EXIT

status=0
for name in "${names[@]}"; do
    work=$build/fuzz/$name
    mkdir -p "$work/corpus"
    options=(-max_total_time="$seconds" -timeout=20 -rss_limit_mb=3072 -malloc_limit_mb=1024 -print_final_stats=1
        -artifact_prefix="$work/")
    [[ ! -f $here/$name.dict ]] || options+=(-dict="$here/$name.dict")
    if NASION_FUZZ_SEEDS=$work/corpus "$build/bin/${name}_fuzzer" "${options[@]}" "$work/corpus" &>"$work/log"; then
        echo "fuzz: $name: no fault; $(grep -a '^Done ' "$work/log")"
    else
        echo "fuzz: $name: FAULT; see $work/log"
        grep -aE '^(SUMMARY|broken promise)|Test unit written' "$work/log" || true
        status=1
    fi
done
exit $status
