#!/usr/bin/env bash
# Usage: docs/examples/test.sh [--standalone]
# Builds both examples in a workspace outside the checkout, which fetches Slotmend by git URL.
#
# Bazel compiles Slotmend afresh for such a workspace. So unless --standalone is given, it builds
# there only what solve_in_code needs, and the examples' own sources. The other programs are linked
# as packages of Slotmend's workspace, to reuse its objects.
#
# The examples of release 0.1.0 join that workspace with their own BUILD files.
set -euo pipefail
examples=$(dirname "$(realpath "$0")")
root=$(realpath "$examples/../..")
export PATH=$root/tools/bazel/path:$PATH
case "$*" in
  "") standalone=false ;;
  --standalone) standalone=true ;;
  *) echo "Usage: $0 [--standalone]" >&2 && exit 1 ;;
esac

# The same folder each time, so that a second run compiles only what has changed.
outside=${XDG_CACHE_HOME:-$HOME/.cache}/slotmend/outside
mkdir -p "$outside"
exec 3>"$outside/lock"
flock 3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Unoptimised, which compiles fastest.
outside_bazel() {
  (cd "$outside/workspace" && bazel --batch "$1" --compilation_mode=dbg --copt=-g0 "${@:2}" 3>&-)
}

# Usage: expect FILE PATTERN
expect() {
  grep -qE "$2" "$1" && return
  echo "$1 does not match: $2" >&2
  head -c 4000 "$1" >&2
  exit 1
}

# The checkout as it stands, uncommitted changes too, becomes a repository of one commit.
make_workspace() (
  rm -rf "$outside/slotmend.git" "$outside/workspace"
  git init --quiet --bare --initial-branch=main "$outside/slotmend.git"
  cp -r "$examples/library" "$outside/workspace"
  cp -r "$examples/custom_rule" "$outside/workspace"
  mkdir "$outside/workspace/released"
  cp -r "$root"/testdata/release-0.1.0/{custom_rule,library} "$outside/workspace/released"
  rm "$outside"/workspace/{custom_rule,released/*}/WORKSPACE
  export GIT_DIR=$outside/slotmend.git GIT_WORK_TREE=$root
  git add --all
  git -c user.name=test -c user.email=test@localhost -c commit.gpgSign=false \
    commit --quiet --no-verify --message=Snapshot
  sed -i "s|file:///path/to/slotmend|file://$GIT_DIR|; s|branch = .*|commit = \"$(git rev-parse HEAD)\",|" \
    "$outside/workspace/WORKSPACE"
)

build() {
  outside_bin=$(outside_bazel info bazel-bin)
  if $standalone; then
    outside_bazel test //...
    solve_file=$outside_bin/solve_file our_slotmend=$outside_bin/custom_rule/our_slotmend
    after_a_change=$outside_bin/after_a_change
    return
  fi
  outside_bazel build --output_groups=compilation_outputs //...
  outside_bazel build //:solve_in_code
  (cd "$examples/custom_rule" && bazel --batch build --nobuild //... 3>&-)
  (cd "$root" && bazel test --package_path="%workspace%:$examples" //custom_rule:all //library:all 3>&-)
  solve_file=$root/bazel-bin/library/solve_file our_slotmend=$root/bazel-bin/custom_rule/our_slotmend
  after_a_change=$root/bazel-bin/library/after_a_change
}

try_library() {
  # Annealing proves nothing, so only cancelling can end it within the hour.
  timeout 300 "$outside_bin/solve_in_code" annealing >in_code.txt
  expect in_code.txt "^best so far: 0 hard"
  expect in_code.txt "^cancelled with 0 hard, 0 firm, 7 soft"
  expect in_code.txt "^Fri [12]: Maths"

  "$solve_file" "$root/testdata/tiny.ctt" tiny.sol
  "$our_slotmend" check "$root/testdata/tiny.ctt" tiny.sol >/dev/null
}

try_a_change() {
  "$after_a_change" >change.txt
  expect change.txt "^no timetable costs less than 7$"
  expect change.txt "^a chain of 2 moves leaves 0 hard, 0 firm, 14 soft"
  expect change.txt "^mended with 0 hard, 0 firm, 14 soft"
  expect change.txt "^2 moved, and at least 2 must"
  expect change.txt "^  Ann is unavailable .*at Wed 1"
  expect change.txt "^No timetable can keep these rules together"
  expect change.txt "^  Maths has 3 lessons"
}

try_custom_rule() {
  local school=$examples/custom_rule/school.textproto
  "$our_slotmend" rules >rules.txt
  expect rules.txt most_early_starts
  expect rules.txt "Mended by +start_later"

  "$our_slotmend" solve "$school" --iterations=20000 --threads=1 --self_check \
    --output=timetable.csv --summary=summary.json
  expect summary.json '"soft_cost": "?5\b'

  "$our_slotmend" check "$school" timetable.csv --report=report.html >check.txt
  expect check.txt "(Ann|Bob): early starts too many: 1"
  expect report.html "early starts too many"
}

try_proofs_of_custom_rule() {
  local status=0
  "$our_slotmend" bound "$examples/custom_rule/school.textproto" >bound.txt
  expect bound.txt "^Lower bound 5\b"

  "$our_slotmend" explain "$examples/custom_rule/strict_school.textproto" >why.txt || status=$?
  echo "exit $status" >>why.txt
  expect why.txt "^exit 2$"
  expect why.txt "^  Ann and Bob each have the first period on at most 1 day"
  expect why.txt 'Change "(Ann|Bob) has the first period on at most 1 day" to ".* at most 2 days"'
}

make_workspace
build
cd "$work"
try_library
try_a_change
try_custom_rule
try_proofs_of_custom_rule
