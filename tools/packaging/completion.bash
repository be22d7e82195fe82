# shellcheck shell=bash disable=SC2190
# Bash completion for slotmend @RELEASE@, which needs the package bash-completion.

_slotmend() {
  # "COMMAND" has its arguments, "COMMAND -" its flags and "COMMAND --FLAG" that flag's values: a
  # list of words, or -f for files, or -d for folders.
  local -A offers=(@BASH_OFFERS@)
  # shellcheck disable=SC2034 # _init_completion sets them all.
  local cur prev words cword split list
  _init_completion -s || return

  if ((cword == 1)); then
    list="${offers[help]} --help --version"
  elif [[ -n ${offers["${words[1]} $prev"]+known} && $prev == --* ]]; then
    list=${offers["${words[1]} $prev"]}
  elif [[ $cur == -* ]]; then
    list=${offers["${words[1]} -"]-}
  else
    list=${offers["${words[1]}"]-}
  fi

  case $list in
    -f) _filedir ;;
    -d) _filedir -d ;;
    *) mapfile -t COMPREPLY < <(compgen -W "$list" -- "$cur") ;;
  esac
  [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace
}

complete -F _slotmend slotmend
