# Completion for bash
#BEGIN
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
    [[ $file ]] && COMPREPLY+=("$lead$file${lead:+/}")
  done <<<"$(compgen -d -- "$word")"
  # Readline cannot tell that a name after a lead is a folder's.
  [[ $lead && ${#COMPREPLY[@]} != 0 ]] && compopt -o nospace
  [[ $files == folders ]] && return
  while IFS= read -r file; do
    [[ ! $file || $lead && -d $file ]] && continue
    for ending in "${endings[@]-}"; do
      [[ $file == *"$ending" ]] && COMPREPLY+=("$lead$file") && break
    done
  done <<<"$(compgen -f -- "$word")"
}
_complete_my_45_tool() {
  local program=$1 base=${1##*/} typed=${COMP_LINE:0:COMP_POINT} tool= letter_case=exact
  local replaced=$2 expansion reply line started= files= lead= endings=()
  if expansion=$(alias -- "$1" 2>/dev/null); then
    # Bash prints it as one quoted word, so nothing in it runs.
    eval "expansion=${expansion#*=}"
    program=${expansion%% *}
    case ${program##*/} in
      'my-tool') base=${program##*/} typed=$expansion${typed#*"$1"} ;;
      *) program= ;;
    esac
  fi
  program=${program/#\~\//$HOME/}
  type -P -- "$program" >/dev/null || program='my-tool'
  [[ $(bind -v 2>/dev/null) == *'completion-ignore-case on'* ]] && letter_case=any
  # Another function that calls this one, as for sudo, may pass a wrong $2: send the word breaks.
  { reply=$(_complete_my_45_tool_ask "$program" 'completion' --marked "--tool=$tool" "--ask=$typed" "--ask=$2" \
    "--ask=$letter_case" "--ask=${COMP_TYPE-}" "--ask=${COLUMNS-}" "--ask=$(type -t compopt)" \
    ${FUNCNAME[1]+${COMP_WORDBREAKS+"--ask=$COMP_WORDBREAKS"}} bash); } 2>/dev/null
  COMPREPLY=()
  while IFS= read -r line; do
    case $started$line in
      :reply-begin:) started=+ ;;
      +:reply-end:) break ;;
      '+word '*) COMPREPLY+=("${line#* }") ;;
      '+option '*) compopt -o "${line#* }" 2>/dev/null ;;
      '+replaced '*) replaced=${line#* } ;;
      '+files '*) files=${line#* } ;;
      '+lead '*) lead=${line#* } ;;
      '+ending '*) endings+=("${line#* }") ;;
    esac
  done <<<"$reply"
  [[ $files ]] && _complete_my_45_tool_files "$replaced" 2>/dev/null
  return 0
}
complete -F _complete_my_45_tool 'my-tool'
#END
