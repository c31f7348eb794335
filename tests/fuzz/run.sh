#!/bin/sh
# run.sh BUILD_FOLDER [SECONDS [TARGET]]: runs each fuzzer from its seeds in corpus/.
# An input that fails is left in the build folder: add it to corpus/, which every run replays.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
for source in "$here"/${3:-*}.c; do
    name=$(basename "$source" .c)
    work=$1/work/$name
    mkdir -p "$work"
    # The sanitizers of clang 14 cannot place their memory under the widest address randomization.
    if ! setarch -R "$1/tests/fuzz_$name" -max_total_time="${2:-10}" -seed=1 -timeout=20 \
        -artifact_prefix="$1/$name-" "$work" "$here/corpus/$name" >"$work.log" 2>&1; then
        tail -n 60 "$work.log"
        exit 1
    fi
    echo "$name: $(tail -n 1 "$work.log")"
done
