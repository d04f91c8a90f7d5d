#!/bin/bash
# Prints the build times and the size of a program that reads a Qd and prints its sine.
# Needs binutils. Downloads are not timed.
set -euo pipefail
cd "$(dirname "$0")"
CARGO_TARGET_DIR=$(mktemp -d)
export CARGO_TARGET_DIR
trap 'rm -r "$CARGO_TARGET_DIR"' EXIT
cargo fetch --quiet

# Prints the seconds elapsed and those of processor time.
build() {
    local TIMEFORMAT='%R %U %S'
    { time cargo build --quiet --offline "$@" 2>&3; } 3>&2 2>&1 |
        awk '{ printf "%.1f s (%.1f s of processor time)", $1, $2 + $3 }'
}

# Prints the kilobytes of code and constants.
kilobytes() {
    size "$CARGO_TARGET_DIR/release/$1" | awk 'NR == 2 { print int(($1 + $2) / 1000) }'
}

debug=$(build --bin sine)
release=$(build --bin sine --release)
cargo clean --quiet --release --package footprint
again=$(build --bin sine --release)
cargo build --quiet --release --bin plain
crates=$(cargo tree --quiet --prefix none --edges normal,build | awk '{ print $1 }' | sort -u)
ours=$(grep -c '^multiword' <<<"$crates")

cat <<EOF
| | |
|---|---|
| clean build, debug | $debug |
| clean build, release | $release |
| the program alone, release | $again |
| code and constants | $(kilobytes sine) kB, against $(kilobytes plain) kB with \`f64\` |
| crates | $ours of multiword's and $(($(wc -l <<<"$crates") - ours - 1)) others |
EOF
