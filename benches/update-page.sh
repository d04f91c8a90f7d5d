#!/bin/bash
# Reruns the commands of docs/performance.md and puts their output in place. Wants a quiet machine.
#
#     ./update-page.sh           # all of them
#     ./update-page.sh planar    # those that contain this text
#
# A command is the last line of a `sh` block, and its output lies between the two comments after it.
set -euo pipefail
cd "$(dirname "$0")"
page=../docs/performance.md
draft=$(mktemp)
trap 'rm "$draft"' EXIT

previous='' command='' stale=false
while IFS= read -r line; do
    case $line in
    '```') command=$previous ;;
    '<!-- end -->') stale=false ;;
    esac
    $stale || printf '%s\n' "$line"
    if [[ $line == '<!-- output -->' && $command == *"${1:-}"* ]]; then
        echo "$command" >&2
        output=$(bash -c "$command" </dev/null)
        printf '\n%s\n\n' "$output"
        stale=true
    fi
    previous=$line
done <"$page" >"$draft"
cat "$draft" >"$page"
