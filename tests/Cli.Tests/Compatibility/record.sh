#!/usr/bin/env bash
# Records what a released tool does with the inputs and commands in a folder, for LastReleaseTests to hold later ones to.
# Usage: record.sh RELEASED_CELL Fixtures/VERSION. It needs cbc and glpsol. Never record a version a second time.
set -euo pipefail
cell=$(realpath "$1")
folder=$(realpath "$2")
[ "$("$cell" --version)" = "$(basename "$folder")" ] || { echo "$1 is not release $(basename "$folder")" >&2; exit 1; }

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$folder/outside" "$folder/results"

# Exports with their name maps, and what outside solvers made of them.
cd "$folder/outside"
"$cell" export ../inputs/valves.cell --model relocation -o moves.mps
"$cell" export ../inputs/valves.cell --model base --formulation ql -o ql.lp
cbc moves.mps solve solu cbc.sol >/dev/null
glpsol --freemps moves.mps --write glpk.sol >/dev/null
cbc ql.lp solve solu ql-cbc.sol >/dev/null

# For each command, its exit code and its JSON; and for an export, the digest of each file that it wrote.
number=0
while read -r command; do
  number=$((number + 1))
  result=$folder/results/$(printf %02d $number)
  cd "$(mktemp -d -p "$work")"
  cp -r "$folder"/inputs/* .
  cp -p "$folder"/outside/* .
  find . -type f | sort >"$work/before"
  status=0
  eval "\"\$cell\" ${command//DIR\//}" >"$work/out" 2>/dev/null </dev/null || status=$?
  echo "$status"
  case $command in
    *--json*) tr -d '\n' <"$work/out" | tr -s ' ' >"$result.json" ;;
    export*) find . -type f | sort | comm -13 "$work/before" - | xargs -r sha256sum >"$result.sha256" ;;
  esac
done <"$folder/commands.txt" >"$folder/results/exit-codes.txt"

for command in init check solve export evaluate fmt lsp; do
  "$cell" "$command" --help | grep -oP '^  (-., )*--[\w-]+' | grep -oP -- '-[-\w?]+' | sed "s/^/$command /"
done >"$folder/options.txt"
