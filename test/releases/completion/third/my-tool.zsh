#compdef my-tool
#BEGIN
#compdef my-tool
_complete_my_45_tool_ask() {
  setopt local_options no_bg_nice no_monitor
  { {
    "$@" & asked=$!
    { sleep 5; kill -9 $asked; } & timer=$!
    wait $asked; kill -9 $timer; echo; echo :reply-end:
  } & } 2>/dev/null </dev/null | LC_ALL=C sed "/^:reply-end:/q"
}
_complete_my_45_tool() {
  local program=${${(Q)words[1]}/#\~\//$HOME/} tool= line started= files= lead= result=1
  local -a question names values labels rows how endings expl
  whence -p -- "$program" >/dev/null || program='my-tool'
  question=("${(@)words[2,CURRENT-1]}" "$QIPREFIX$IPREFIX$PREFIX")
  for line in "${(@f)$(_complete_my_45_tool_ask "$program" 'completion' --marked "--tool=$tool" "--ask=${(@)^question}" zsh)}"; do
    case $started$line in
      :reply-begin:) started=+ ;;
      +:reply-end:) break ;;
      '+name '*) names+=("${line#* }") ;;
      '+value '*) values+=("${line#* }") ;;
      '+label '*) labels+=("${${line#* }[1,COLUMNS-1]}") ;;
      +rows) rows=(-l) ;;
      +add*)
        how=()
        [[ $line == *unfinished* ]] && how=(-S '')
        if [[ $line == *home* && -z $compstate[quote] ]]; then
          values=('~'${(q)^values#?})
          how+=(-Q)
        fi
        _description -V values expl value
        compadd "$expl[@]" "$rows[@]" "$how[@]" -d labels -a values && result=0
        values=() labels=() ;;
      '+files '*) files=${line#* } ;;
      '+lead '*) lead=${line#* } ;;
      '+ending '*) endings+=("${line#* }") ;;
    esac
  done
  (( $#names )) && _describe -t values value names && result=0
  if [[ -n $files ]]; then
    compset -P "(${(b)lead}|${(b)${(q)lead}})"
    # When nothing fits a pattern, _files would fall back on every file.
    if [[ $files == folders ]]; then
      _wanted directories expl directory _path_files -/
    elif (( $#endings )); then
      _wanted files expl file _path_files -g "*(${(j:|:)${(@q)endings}})(^-/) *(-/)"
    else
      _files
    fi && result=0
  fi
  return result
}
(( ${+functions[compdef]} )) || { autoload -Uz compinit && compinit; }
compdef _complete_my_45_tool 'my-tool'
if [[ $ZSH_EVAL_CONTEXT == *loadautofunc ]]; then
  _complete_my_45_tool "$@"
fi
#END
