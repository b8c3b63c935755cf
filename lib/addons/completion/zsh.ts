import { splitShellLine } from '../shell-words.js';
import { FILES, type Shell, WORDS, functionName, posixQuote, reply } from './shell.js';

/** The script works both when it is sourced and as a file in `$fpath`. */
export const zsh: Shell = {
  script: (program, path) => `#compdef ${program}
${functionName(program)}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/} line started=
  local -a candidates
  whence -p -- "$program" >/dev/null || program=${posixQuote(program)}
  local -a question=("\${(@)words[2,CURRENT-1]}" "$QIPREFIX$IPREFIX$PREFIX")
  for line in "\${(@f)$("$program" ${path.map(posixQuote).join(' ')} "--ask=\${(@)^question}" zsh 2>/dev/null </dev/null)}"; do
    if [[ -n $started ]]; then
      candidates+=("$line")
    elif [[ $line == '${WORDS}' ]]; then
      started=1
    elif [[ $line == '${FILES}'* ]]; then
      [[ $line == '${FILES}' ]] || compset -P 1 '*='
      _files
      return
    fi
  done
  _describe -t values value candidates
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef ${functionName(program)} ${posixQuote(program)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${functionName(program)} "$@"
fi
`,

  async answer(quotedWords, complete) {
    const words = quotedWords.map((word) =>
      splitShellLine(word)
        .words.map(({ text }) => text)
        .join(' '),
    );
    const offer = await complete(words);
    const lines = offer.candidates.map(
      ({ value, description }) =>
        value.replace(/[\\:]/g, '\\$&') +
        (description && `:${description.replaceAll('\\', '\\\\')}`),
    );
    return reply(offer, lines);
  },
};
