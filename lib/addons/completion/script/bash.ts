import { BEGIN, END } from '../shells.js';
import { ASK, functionName, markedScript, posixQuote, posixWords } from './parts.js';
import type { Target } from './target.js';

/**
 * Bash's own word list is cut at every `=` and `:`, so the script sends the line up to the cursor
 * and the part of it that readline will replace. It must also run on the bash 3.2 of macOS, which
 * has no `compopt`, no `BASH_ALIASES` and, in posix mode, no process substitution. Bash itself
 * loses track of the command after `2>&1` or `&>`, and on a continued line after Enter.
 */
export function bashScript({ names, program, path, tools, toolbox }: Target): string {
  const name = functionName(names[0]);
  const ownNames = [...new Set([program, ...names])].map(posixQuote).join('|');
  const toolCase = `
  case $base in
    ${tools.map(posixQuote).join('|')}) tool=$base program=${posixQuote(toolbox)} ;;
  esac`;
  return markedScript(
    '# Completion for bash',
    `${name}_ask() {
  ${ASK}
}
${name}_files() {
  local word=\${1#"$lead"} file ending
  # A lead that was typed with escapes is found by its last character.
  [[ $1 == "$lead"* ]] || word=\${1##*"\${lead: -1}"}
  if [[ ! $lead && \${#endings[@]} == 0 && \${#COMPREPLY[@]} == 0 ]]; then
    if [[ $files == folders ]]; then compopt -o dirnames; else compopt -o bashdefault -o default; fi
    return
  fi
  compopt -o filenames
  while IFS= read -r file; do
    [[ $file ]] && COMPREPLY+=("$lead$file\${lead:+/}")
  done <<<"$(compgen -d -- "$word")"
  # Readline cannot tell that a name after a lead is a folder's.
  [[ $lead && \${#COMPREPLY[@]} != 0 ]] && compopt -o nospace
  [[ $files == folders ]] && return
  while IFS= read -r file; do
    [[ ! $file || $lead && -d $file ]] && continue
    for ending in "\${endings[@]-}"; do
      [[ $file == *"$ending" ]] && COMPREPLY+=("$lead$file") && break
    done
  done <<<"$(compgen -f -- "$word")"
}
${name}() {
  local program=$1 base=\${1##*/} typed=\${COMP_LINE:0:COMP_POINT} tool= letter_case=exact
  local replaced=$2 expansion reply line started= files= lead= endings=()
  if expansion=$(alias -- "$1" 2>/dev/null); then
    # Bash prints it as one quoted word, so nothing in it runs.
    eval "expansion=\${expansion#*=}"
    program=\${expansion%% *}
    case \${program##*/} in
      ${ownNames}) base=\${program##*/} typed=$expansion\${typed#*"$1"} ;;
      *) program= ;;
    esac
  fi
  program=\${program/#\\~\\//$HOME/}${tools.length ? toolCase : ''}
  type -P -- "$program" >/dev/null || program=${posixQuote(program)}
  [[ $(bind -v 2>/dev/null) == *'completion-ignore-case on'* ]] && letter_case=any
  # Another function that calls this one, as for sudo, may pass a wrong $2: send the word breaks.
  { reply=$(${name}_ask "$program" ${posixWords(path)} --marked "--tool=$tool" "--ask=$typed" "--ask=$2" \\
    "--ask=$letter_case" "--ask=\${COMP_TYPE-}" "--ask=\${COLUMNS-}" "--ask=$(type -t compopt)" \\
    \${FUNCNAME[1]+\${COMP_WORDBREAKS+"--ask=$COMP_WORDBREAKS"}} bash); } 2>/dev/null
  COMPREPLY=()
  while IFS= read -r line; do
    case $started$line in
      ${BEGIN}) started=+ ;;
      +${END}) break ;;
      '+word '*) COMPREPLY+=("\${line#* }") ;;
      '+option '*) compopt -o "\${line#* }" 2>/dev/null ;;
      '+replaced '*) replaced=\${line#* } ;;
      '+files '*) files=\${line#* } ;;
      '+lead '*) lead=\${line#* } ;;
      '+ending '*) endings+=("\${line#* }") ;;
    esac
  done <<<"$reply"
  [[ $files ]] && ${name}_files "$replaced" 2>/dev/null
  return 0
}
complete -F ${name} ${posixWords(names)}
`,
  );
}
