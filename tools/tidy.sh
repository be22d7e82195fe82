#!/usr/bin/env bash
# The clang-tidy step of tools/lint. Takes .cc and .h files, relative to the workspace root.
#
# clang-tidy spends about six seconds on the library headers of any translation unit, so each
# top-level folder is checked as two units: its tests, and the rest.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Prints main() and the names that a source declares in its anonymous namespace.
own_names() {
  sed -nE '/^int main\(/p; /^namespace \{$/,/^\}  \/\/ namespace$/{/^(template|namespace|using enum)/!{/^[A-Za-z]/p}}' "$1" |
    sed -nE 's/^(class|struct|enum class|enum|using) (\w+)( [^:].*| : .*)$/\2/p; t
      s/^[^(={]*[ &*](\w+)(\(| =|\[|\{).*/\1/p' | sort -u
}

# Copies the sources of one unit so that what each keeps to itself cannot collide. An anonymous
# namespace that runs to the end, as in a test, gets a name; in other files, the names that another
# file uses too get a number.
copy_sources() {
  local file name edits number=0
  for file; do
    [[ $file == *.cc ]] || continue
    mkdir -p "$work/copy/$(dirname "$file")"
    edits="" number=$((number + 1))
    if awk 'closed && !/^(}  \/\/ namespace.*)?$/ { exit 1 } /^}  \/\/ namespace$/ { closed = 1 }' "$file"; then
      edits="s/^namespace \\{\$/namespace file$number {/"
    else
      for name in $(own_names "$file"); do
        (($(grep -lE "^[A-Za-z][^(={]*\\b$name\\b" "$@" | wc -l) > 1)) || continue
        # A qualified use may or may not mean this name.
        ! grep -qE "::$name\b" "$file" || continue
        edits+="/^#/!s/(^|[^.>_[:alnum:]])$name\\b/\\1${name/#main/Main}$number/g;"
      done
    fi
    sed -E "$edits" "$file" >"$work/copy/$file"
  done
}

# Checks files as one unit. If they do not compile together, splits them and tries again.
check() {
  local unit file flags=() clashing=() others=() status=0
  unit=$(mktemp --tmpdir="$work" --suffix=.cc)
  for file; do
    # An example's includes start from its own folder.
    [[ $file != docs/* ]] || flags+=(-iquote "$(dirname "$file")")
    [[ $file == *.h || $# == 1 ]] || file=$work/copy/$file
    echo "#include \"$file\"  // NOLINT"
  done >"$unit"
  clang-tidy --quiet --config-file=.clang-tidy --header-filter="(^|/)($(IFS='|' && echo "$*"))\$" \
    "$unit" -- "${common_flags[@]}" "${flags[@]}" >"$unit.log" 2>&1 || status=1

  if (($# > 1)) && grep 'clang-diagnostic-error' "$unit.log" >"$unit.errors"; then
    for file; do
      if grep -qF "/$file:" "$unit.errors"; then clashing+=("$file"); else others+=("$file"); fi
    done
    if ((${#clashing[@]} == 0 || ${#others[@]} == 0)); then
      clashing=("${@:1:$#/2}") others=("${@:$#/2+1}")
    fi
    check "${clashing[@]}"
    check "${others[@]}"
  elif ((status)); then
    sed -E "s|$work/copy/||; /^[0-9]+ (warning|error).* generated/d" "$unit.log"
    touch "$work/failed"
  fi
}

quiet_bazel() {
  bazel "$@" 2>"$work/bazel.log" || { cat "$work/bazel.log" >&2 && return 1; }
}

generated=$(quiet_bazel query 'kind("protoc rule", //...)')
mapfile -t targets <<<"@system//:absl${generated:+$'\n'$generated}"
quiet_bazel build "${targets[@]}"
common_flags=(-std=c++20 -ferror-limit=0 -iquote "$PWD" -isystem bazel-bin)
for folder in "$(quiet_bazel info output_base)"/external/system/include/*/*; do
  common_flags+=(-isystem "$folder")
done

declare -A units
for file; do
  if [[ $file == *_test.cc ]]; then kind=tests; else kind=sources; fi
  folder=${file%%/*}
  # The program and the benchmark of explanations both have a main() and flags.
  [[ $file != tools/cli/* ]] || folder=tools/cli
  units[$folder $kind]+=" $file"
done
for unit in "${units[@]}"; do
  while (($(jobs -pr | wc -l) >= $(nproc))); do wait -n || true; done
  read -ra files <<<"$unit"
  { { copy_sources "${files[@]}" && check "${files[@]}"; } || touch "$work/failed"; } &
done
wait
[[ ! -e $work/failed ]]
