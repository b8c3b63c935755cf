import { BEGIN, END } from '../shells.js';
import { ASK, functionName, markedScript, posixQuote, posixWords } from './parts.js';
import type { Target } from './target.js';

/**
 * It works both when it is sourced and as a file in `$fpath`. The functions run under the completion
 * system's options, but the whole is parsed, and the last lines run, under the user's.
 */
export function zshScript({ names, program, path, tools, toolbox }: Target): string {
  const name = functionName(names[0]);
  const toolCase = `
  case \${program:t} in
    ${tools.map(posixQuote).join('|')}) tool=\${program:t} program=${posixQuote(toolbox)} ;;
  esac`;
  return markedScript(
    `#compdef ${names.join(' ')}`,
    `${name}_ask() {
  setopt local_options no_bg_nice no_monitor
  ${ASK}
}
${name}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/} tool= line started= files= lead= result=1
  local -a question names values labels rows how endings expl${tools.length ? toolCase : ''}
  whence -p -- "$program" >/dev/null || program=${posixQuote(program)}
  question=("\${(@)words[2,CURRENT-1]}" "$QIPREFIX$IPREFIX$PREFIX")
  for line in "\${(@f)$(${name}_ask "$program" ${posixWords(path)} --marked "--tool=$tool" "--ask=\${(@)^question}" zsh)}"; do
    case $started$line in
      ${BEGIN}) started=+ ;;
      +${END}) break ;;
      '+name '*) names+=("\${line#* }") ;;
      '+value '*) values+=("\${line#* }") ;;
      '+label '*) labels+=("\${\${line#* }[1,COLUMNS-1]}") ;;
      +rows) rows=(-l) ;;
      +add*)
        how=()
        [[ $line == *unfinished* ]] && how=(-S '')
        if [[ $line == *home* && -z $compstate[quote] ]]; then
          values=('~'\${(q)^values#?})
          how+=(-Q)
        fi
        _description -V values expl value
        compadd "$expl[@]" "$rows[@]" "$how[@]" -d labels -a values && result=0
        values=() labels=() ;;
      '+files '*) files=\${line#* } ;;
      '+lead '*) lead=\${line#* } ;;
      '+ending '*) endings+=("\${line#* }") ;;
    esac
  done
  (( $#names )) && _describe -t values value names && result=0
  if [[ -n $files ]]; then
    compset -P "(\${(b)lead}|\${(b)\${(q)lead}})"
    # When nothing fits a pattern, _files would fall back on every file.
    if [[ $files == folders ]]; then
      _wanted directories expl directory _path_files -/
    elif (( $#endings )); then
      _wanted files expl file _path_files -g "*(\${(j:|:)\${(@q)endings}})(^-/) *(-/)"
    else
      _files
    fi && result=0
  fi
  return result
}
(( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit; }
compdef ${name} ${posixWords(names)}
if [[ $ZSH_EVAL_CONTEXT == *loadautofunc ]]; then
  ${name} "$@"
fi
`,
  );
}
