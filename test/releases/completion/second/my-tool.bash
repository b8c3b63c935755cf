# Completion for bash
_complete_my_45_tool_ask() {
  { {
    "$@" & asked=$!
    { sleep 5; kill -9 $asked; } & timer=$!
    wait $asked; kill -9 $timer; echo; echo :reply-end:
  } & } 2>/dev/null </dev/null | LC_ALL=C sed "/^:reply-end:/q"
}
_complete_my_45_tool_files() {
  local word=${1#"$lead"} file ending
  # A lead that was typed with escapes is found by its last character.
  [[ $1 == "$lead"* ]] || word=${1##*"${lead: -1}"}
  if [[ ! $lead && ${#endings[@]} == 0 && ${#COMPREPLY[@]} == 0 ]]; then
    if [[ $files == folders ]]; then compopt -o dirnames; else compopt -o bashdefault -o default; fi
    return
  fi
  compopt -o filenames
  while IFS= read -r file; do
    COMPREPLY+=("$lead$file${lead:+/}")
  done < <(compgen -d -- "$word")
  # Readline cannot tell that a name after a lead is a folder's.
  [[ $lead && ${#COMPREPLY[@]} != 0 ]] && compopt -o nospace
  [[ $files == folders ]] && return
  while IFS= read -r file; do
    [[ $lead && -d $file ]] && continue
    for ending in "${endings[@]-}"; do
      [[ $file == *"$ending" ]] && COMPREPLY+=("$lead$file") && break
    done
  done < <(compgen -f -- "$word")
}
_complete_my_45_tool() {
  local program=$1 base=${1##*/} typed=${COMP_LINE:0:COMP_POINT} tool= letter_case=exact
  local line started= files= lead= endings=()
  if alias -- "$1" >/dev/null 2>&1; then
    local expansion=${BASH_ALIASES[$1]-}
    program=${expansion%% *}
    case ${program##*/} in
      'my-tool') base=${program##*/} typed=$expansion${typed#*"$1"} ;;
      *) program= ;;
    esac
  fi
  program=${program/#\~\//$HOME/}
  type -P -- "$program" >/dev/null || program='my-tool'
  [[ $(bind -v 2>/dev/null) == *'completion-ignore-case on'* ]] && letter_case=any
  COMPREPLY=()
  while IFS= read -r line; do
    case $started$line in
      :reply-begin:) started=+ ;;
      +:reply-end:) break ;;
      '+word '*) COMPREPLY+=("${line#* }") ;;
      '+option '*) compopt -o "${line#* }" 2>/dev/null ;;
      '+files '*) files=${line#* } ;;
      '+lead '*) lead=${line#* } ;;
      '+ending '*) endings+=("${line#* }") ;;
    esac
  done < <(_complete_my_45_tool_ask "$program" 'completion' --marked "--tool=$tool" "--ask=$typed" "--ask=$2" \
    "--ask=$letter_case" "--ask=${COMP_TYPE-}" "--ask=${COLUMNS-}" bash)
  [[ $files ]] && _complete_my_45_tool_files "$2" 2>/dev/null
  return 0
}
complete -F _complete_my_45_tool 'my-tool'
