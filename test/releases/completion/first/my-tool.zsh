#compdef my-tool
_complete_my_45_tool() {
  local program=${${(Q)words[1]}/#\~\//$HOME/} line started=
  local -a candidates
  whence -p -- "$program" >/dev/null || program='my-tool'
  local -a question=("${(@)words[2,CURRENT-1]}" "$QIPREFIX$IPREFIX$PREFIX")
  for line in "${(@f)$("$program" 'completion' "--ask=${(@)^question}" zsh 2>/dev/null </dev/null)}"; do
    if [[ -n $started ]]; then
      candidates+=("$line")
    elif [[ $line == ':words:' ]]; then
      started=1
    elif [[ $line == ':files:'* ]]; then
      [[ $line == ':files:' ]] || compset -P 1 '*='
      _files
      return
    fi
  done
  _describe -t values value candidates
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _complete_my_45_tool 'my-tool'
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _complete_my_45_tool "$@"
fi
