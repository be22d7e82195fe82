# shellcheck shell=bash
# Every Debian package that Slotmend uses. The scripts source it, and so also get the right Bazel.

tools=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tools/progress.sh
source "$tools/progress.sh"
export PATH=$tools/bazel/path:$PATH

declare -rA PACKAGES=(
  [build]="bazel-bootstrap bazel-rules-java default-jdk-headless g++ pkg-config protobuf-compiler
    libabsl-dev libgflags-dev libgmock-dev libgoogle-glog-dev libgtest-dev libprotobuf-dev
    libuchardet-dev libutf8proc-dev python3
    coinor-libcbc-dev libboost-math-dev libcadical-dev libpugixml-dev"
  [extras]="bash-completion chromium fet git groff-base iproute2 munge slurm-client slurmctld
    slurmd"
  [lint]="clang-format clang-tidy git shellcheck"
  [sanitizers]="clang libclang-rt-dev llvm"
  [npm]="ca-certificates npm"
  [package]="dpkg-dev"
  [python]="mypy pyflakes3"
)

# Debian starts a service as it installs it, but the tests start their own. Takes the packages that
# were just installed, and the caller's as_root.
stop_new_services() {
  local package
  for package; do
    [[ $package =~ ^(munge|slurmctld|slurmd)$ ]] || continue
    "${as_root[@]}" service "$package" stop || true
    "${as_root[@]}" update-rc.d "$package" disable || true
  done >/dev/null 2>&1
}

# Installs what is missing from the named groups, leaving standard input and output alone.
install_packages() {
  local group package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive) installed
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian: assuming that you have what tools/packages.sh lists." >&2
    return
  fi
  installed=$(dpkg-query --show --showformat='${db:Status-Status} ${Package}\n')$'\n'
  for group; do
    for package in ${PACKAGES[$group]}; do
      [[ $'\n'$installed == *$'\n'"installed $package"$'\n'* ]] || missing+=("$package")
    done
  done
  ((${#missing[@]})) || return 0

  echo "Installing missing Debian packages: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
  local apt=(-qq --option APT::Status-Fd=1)
  # Any password is asked for first, since the live line would overwrite the question.
  if "${as_root[@]}" true </dev/null; then
    # One unreachable source fails the update, though the others may have all that is needed.
    with_progress "Fetching the lists of packages" "${as_root[@]}" apt-get update "${apt[@]}" || true
    if with_progress Installing \
      "${as_root[@]}" apt-get install "${apt[@]}" --no-install-recommends "${missing[@]}"; then
      stop_new_services "${missing[@]}" </dev/null
      return
    fi
  fi
  echo "Could not install them. As root, run: apt-get install ${missing[*]}" >&2
  return 1
}
