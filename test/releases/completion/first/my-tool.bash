_complete_my_45_tool() {
  local program=${1/#\~\//$HOME/} line started=
  type -P -- "$program" >/dev/null || program='my-tool'
  COMPREPLY=()
  while IFS= read -r line; do
    if [[ $started ]]; then
      COMPREPLY+=("$line")
    elif [[ $line == ':words:' ]]; then
      started=1
    elif [[ $line == ':files:'* ]]; then
      compopt -o default 2>/dev/null
    fi
  done < <("$program" 'completion' "--ask=${COMP_LINE:0:COMP_POINT}" "--ask=$2" bash 2>/dev/null </dev/null)
  return 0
}
complete -F _complete_my_45_tool 'my-tool'
