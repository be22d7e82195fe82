# shellcheck shell=bash
# Shows how far a long command is. tools/packages.sh sources it.

readonly SECONDS_BETWEEN_LINES=10
readonly END_OF_OUTPUT="slotmend: end of output"

# Takes a line of Bazel's or of apt's. If that only tells progress, sets the caller's `step`, and
# `is_busy` if it shows real work. Otherwise fails.
read_step() {
  local bazel='^\[([0-9,]+) / ([0-9,]+)\] ([^;]*)'
  local apt='^(dl|pm)status:[^:]*(:[a-z][a-z0-9]*)?:([0-9]+)[0-9.,]*:(.*)'
  if [[ $1 =~ $bazel ]]; then
    step="step ${BASH_REMATCH[1]} of ${BASH_REMATCH[2]}: ${BASH_REMATCH[3]}"
    # Bazel tells these even if all is up to date.
    [[ $1 =~ BazelWorkspaceStatusAction|checking\ cached|no\ actions? ]] || is_busy=true
  elif [[ $1 =~ $apt ]]; then
    step="${BASH_REMATCH[3]}%: ${BASH_REMATCH[4]}" is_busy=true
  elif [[ $1 =~ ^(Loading|Analyzing): ]]; then
    step="finding what to build"
  elif [[ $1 == "Another command"* ]]; then
    step="waiting for another Bazel command" is_busy=true
  else
    return 1
  fi
}

# Usage: follow_output LABEL
# Tells on standard error how far the output on standard input is, and prints its other lines.
follow_output() {
  local label=$1 line="" piece status step=starting is_busy=false text columns=0
  local start=$SECONDS told=$SECONDS is_on_screen=false
  if [[ -t 2 && ${TERM-} != dumb ]]; then
    columns=$(stty size <&2 2>/dev/null | cut -d ' ' -f 2) || true
    ((columns > 1)) || columns=80
  fi
  while true; do
    status=0
    IFS= read -r -t 1 piece || status=$?
    line+=$piece
    if ((status == 0)); then
      [[ $line != "$END_OF_OUTPUT" ]] || break
      [[ -z $line ]] || read_step "$line" || printf '%s\n' "$line"
      line=""
    elif ((status <= 128)); then # Any higher, and only the second has passed.
      break
    fi
    ((SECONDS - start < 2 * SECONDS_BETWEEN_LINES)) || is_busy=true
    $is_busy || continue
    printf -v text '%s (%d:%02d), %s' "$label" $(((SECONDS - start) / 60)) \
      $(((SECONDS - start) % 60)) "$step"
    if ((columns)); then
      printf '\r%s\033[K' "${text:0:columns-1}" >&2
      is_on_screen=true
    elif ((SECONDS - told >= SECONDS_BETWEEN_LINES)); then
      printf '%s\n' "$text" >&2
      told=$SECONDS
    fi
  done
  if $is_on_screen; then printf '\r\033[K' >&2; fi
}

# Usage: with_progress LABEL COMMAND...
# Runs Bazel or apt with a live line on a terminal, and otherwise a line now and then. What else the
# command says is shown only if it fails. Leaves standard input and output alone.
with_progress() {
  local label=$1 log status=0
  shift
  # A service that apt starts may keep the pipe open, so a last line marks the end.
  log=$(
    set -o pipefail
    {
      "$@" 2>&1 </dev/null || status=$?
      printf '\n%s\n' "$END_OF_OUTPUT"
      exit "$status"
    } | follow_output "$label"
  ) || status=$?
  if ((status)) && [[ $log ]]; then printf '%s\n' "$log" >&2; fi
  return "$status"
}

# Builds targets of the workspace in the current folder.
build_with_progress() {
  with_progress "Building Slotmend" \
    bazel build --curses=no --color=no --show_progress_rate_limit=0.5 "$@"
}
