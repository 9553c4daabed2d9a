#!/usr/bin/env bash
# Usage: lint.sh format | lint.sh lint [PATTERN]. Called by ./run, which installs the tools.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

mapfile -t sources < <(find app core ui tests -name '*.cpp' -o -name '*.h')
if [[ $1 == format ]]; then
    exec clang-format -i "${sources[@]}"
fi

echo "lint: clang-format"
clang-format --dry-run --Werror "${sources[@]}"

echo "lint: shellcheck"
find run .ci cmake docs packaging resources tests -type f \( -name '*.sh' -o -name run \) -exec shellcheck {} +

mapfile -t scripts < <(find . -path ./build -prune -o -name '*.py' -print)
if ((${#scripts[@]})); then
    echo "lint: flake8 and mypy"
    /usr/bin/python3 -m flake8 --max-line-length 120 "${scripts[@]}"
    /usr/bin/python3 -m mypy --disallow-untyped-defs --ignore-missing-imports --no-site-packages \
        --cache-dir build/mypy "${scripts[@]}"
fi

echo "lint: translations"
/usr/bin/python3 translations/update.py --check

# clang-tidy spends its time in the headers of Qt and Eigen, so it reads each target as one unity file.
echo "lint: clang-tidy"
cmake -S . -B build/lint -G Ninja -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 \
    -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON >/dev/null
pattern=${2:-.}
ninja -C build/lint -t targets all | sed -n 's/^\([A-Za-z0-9_-]*_autogen\): phony$/\1/p' |
    { grep -E "$pattern" || true; } | xargs -r ninja -C build/lint >/dev/null
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' build/lint/compile_commands.json |
    grep -vE '_headers\.dir/|/qrc_|mocs_compilation|_init\.cpp$' | grep -E "$pattern" | sort -u |
    xargs -r -d '\n' -n 1 -P "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" \
        clang-tidy -p build/lint --quiet --config-file=.clang-tidy --extra-arg=-fno-caret-diagnostics
echo "lint: clean"
