import { splitShellLine } from '../shell-words.js';
import { FILES, type Shell, WORDS, functionName, posixQuote, reply } from './shell.js';

/**
 * Bash's own word list is cut at every `=` and `:`, so the script sends the line up to the cursor
 * and the part of it that readline will replace. Splitting and quoting happen here.
 */
export const bash: Shell = {
  script: (program, path) => `${functionName(program)}() {
  local program=\${1/#\\~\\//$HOME/} line started=
  type -P -- "$program" >/dev/null || program=${posixQuote(program)}
  COMPREPLY=()
  while IFS= read -r line; do
    if [[ $started ]]; then
      COMPREPLY+=("$line")
    elif [[ $line == '${WORDS}' ]]; then
      started=1
    elif [[ $line == '${FILES}'* ]]; then
      compopt -o default 2>/dev/null
    fi
  done < <("$program" ${path.map(posixQuote).join(' ')} "--ask=\${COMP_LINE:0:COMP_POINT}" "--ask=$2" bash 2>/dev/null </dev/null)
  return 0
}
complete -F ${functionName(program)} ${posixQuote(program)}
`,

  async answer([line = '', replaced = ''], complete) {
    const { words, endsInWord } = splitShellLine(line);
    const offer = await complete([
      ...words.slice(1).map(({ text }) => text),
      ...(endsInWord ? [] : ['']),
    ]);
    const kept = splitShellLine(line.slice(0, line.length - replaced.length));
    const keptLength = kept.endsInWord ? kept.words.at(-1)!.text.length : 0;
    const lines = offer.candidates.map(({ value }) =>
      escape(value.slice(keptLength), kept.openQuote),
    );
    return reply(offer, lines);
  },
};

/** Makes a text stay text when it is put on the line, inside the quote that is open there. */
function escape(text: string, quote: string): string {
  if (!quote) return text.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, '\\$&');
  const escaped =
    quote === "'"
      ? text.replaceAll("'", "'\\''")
      : text.replace(/["$`\\]/g, '\\$&').replaceAll('!', '"\\!"');
  // Readline takes a quote at either end for the opening or closing one.
  return (
    (escaped.startsWith(quote) ? quote : '') + escaped + (escaped.endsWith(quote) ? quote : '')
  );
}
