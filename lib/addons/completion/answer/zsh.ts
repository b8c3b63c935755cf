import { unquote } from './bash-line.js';
import { type Candidate, type Offer, isUnfinished } from './offer.js';
import { BEGIN, END, fileLines, markedReply, unmarkedReply } from './reply.js';
import {
  ASK,
  type Shell,
  type Target,
  functionName,
  markedScript,
  posixQuote,
  posixWords,
} from './shell.js';

/** Zsh matches the candidates again by the user's styles, so it gets them in either case. */
export const zsh: Shell = {
  script,

  async answer(words, complete) {
    const offer = await complete(words.map(unquote), true);
    const isPlain = !offer.isOrdered && !offer.candidates.some(({ value }) => isUnfinished(value));
    return markedReply([
      ...(isPlain ? describeItems(offer).map((item) => `name ${item}`) : valueLines(offer)),
      ...fileLines(offer, offer.prefix),
    ]);
  },

  async answerUnmarked(words, complete) {
    const offer = await complete(words.map(unquote), true);
    return unmarkedReply(offer, describeItems(offer));
  },
};

/** For `_describe`, which puts a flag's spellings on one row but does not keep the order. */
function describeItems({ prefix, candidates }: Offer): string[] {
  return candidates.map(
    ({ value, description }) =>
      (prefix + value).replace(/[\\:]/g, '\\$&') +
      (description && `:${description.replaceAll('\\', '\\\\')}`),
  );
}

/** For `compadd`, which takes each run of candidates that need the same options at an `add`. */
function valueLines({ prefix, candidates }: Offer): string[] {
  const longest = candidates.reduce((most, { value }) => Math.max(most, value.length), 0);
  const addOf = ({ value }: Candidate) =>
    `add${isUnfinished(value) ? ' unfinished' : ''}${(prefix + value).startsWith('~/') ? ' home' : ''}`;
  const lines = candidates.flatMap((each, at) => {
    const { value, description } = each;
    const next = candidates[at + 1];
    return [
      `value ${prefix}${value}`,
      `label ${description ? `${value.padEnd(longest)}  -- ${description}` : value}`,
      ...(next && addOf(next) === addOf(each) ? [] : [addOf(each)]),
    ];
  });
  return candidates.some(({ description }) => description) ? ['rows', ...lines] : lines;
}

/**
 * It works both when it is sourced and as a file in `$fpath`. The functions run under the completion
 * system's options, but the whole is parsed, and the last lines run, under the user's.
 */
function script({ names, program, path, tools, toolbox }: Target): string {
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
