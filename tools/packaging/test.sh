#!/usr/bin/env bash
# Builds the package, has dpkg install it under a scratch folder, and uses it there.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "$0:$LINENO failed: $BASH_COMMAND" >&2' ERR
set -o errtrace

package=$("$(dirname "$(realpath "$0")")/../package" "$work/a folder" | tail -n 1)
usr=$work/root/usr
mkdir -p "$work"/root/var/lib/dpkg "$work/home"
cd "$work/home"
PATH=$usr/bin:$PATH:/usr/sbin:/sbin

install_package() {
  dpkg --root="$work/root" --log=/dev/null --force-depends,not-root --path-include='*' \
    --install "$package" 2>dpkg.log || { cat dpkg.log && false; }
  [[ $(command -v slotmend) == "$usr/bin/slotmend" ]]
  [[ $(slotmend --version) == "slotmend $(dpkg-deb --field "$package" Version)" ]]
}

check_dependencies() {
  local depends library owner count=0
  apt-get install --simulate --no-install-recommends "$package" >/dev/null
  depends=" $(dpkg-deb --field "$package" Depends | tr -d ,) "
  for library in $(objdump -p "$usr/bin/slotmend" | awk '$1 == "NEEDED" { print $2 }'); do
    owner=$(dpkg-query --search "/*lib/*-linux-gnu/$library" | sed -n '1s/:.*//p')
    [[ $depends == *" $owner "* ]]
    count=$((count + 1))
  done
  ((count > 0))
}

check_samples() {
  local sample
  for sample in "$usr"/share/slotmend/testdata/{exams,school,school.textproto,tiny.{ctt,ectt,tim,exam,fet}}; do
    slotmend solve "$sample" --stop_when_feasible --time_limit=60s --report=week.html >/dev/null
    grep -q '<html' week.html
  done
  slotmend experiment "$usr/share/slotmend/testdata/experiment.textproto" --output=results >/dev/null
  [[ -f $usr/share/doc/slotmend/docs/first-school.md ]]
  [[ -f $usr/share/doc/slotmend/testdata/school/classes.csv ]]
}

check_manual_page() {
  local commands command flag
  zcat "$usr/share/man/man1/slotmend.1.gz" | groff -man -ww -Tascii -P-cbou >page.txt 2>groff.log
  diff /dev/null groff.log
  commands=$(slotmend --help | sed -nE 's/^  ([a-z]+) .*/\1/p')
  [[ $commands == solve* ]]
  for command in $commands; do
    grep -q "^   $command " page.txt
    for flag in $(slotmend "$command" --help | awk '/^  --/ { print $1 }'); do
      grep -qF -- "$flag" page.txt
    done
  done
  sed -n "/^EXAMPLES/,/^FILES/{s| /usr| $usr|; /^ *\(cp\|slotmend\) /p}" page.txt >examples.sh
  bash -e examples.sh >/dev/null
  [[ -s week.csv ]]
}

# Prints the line as it stands after a Tab in a real shell.
completed() {
  printf '%s\t\001echo line: \nexit\n' "$1" |
    HOME=$PWD TERM=dumb script --quiet --command "bash --noprofile --rcfile bashrc" /dev/null |
    tr -d '\r' | sed -n 's/^line: //p'
}

check_completion() {
  local typed expected
  printf 'source %q\n' /usr/share/bash-completion/bash_completion \
    "$usr/share/bash-completion/completions/slotmend" >bashrc
  touch 'my week.ctt'
  while IFS='|' read -r typed expected; do
    diff <(echo "slotmend $expected") <(completed "slotmend $typed")
  done <<'END'
so|solve
solve my|solve my week.ctt
solve x --time_l|solve x --time_limit=
check x --time_l|check x --time_l
solve x --method=qui|solve x --method=quikfix
solve x --start my|solve x --start my week.ctt
solve x --seed=my|solve x --seed=my
generate u|generate university
rules lunch|rules lunch_break
END
}

install_package
check_dependencies
check_samples
check_manual_page
check_completion
