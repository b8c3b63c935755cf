// Which end of the line readline replaces with a candidate.

/** Bash's usual `COMP_WORDBREAKS`, less the `@` that bash-completion takes out. */
const USUAL_BREAKS = ' \t\n"\'><=;|&(:';

/**
 * Bash passes that part to the script. But after `sudo` or `nice` the caller is bash-completion,
 * which passes the line's last word instead. The script then sends the `breaks`; a saved script
 * does not, so there only a part that cannot be readline's is worked out anew.
 */
export function replacedPart(line: string, passed: string, breaks?: string): string {
  const { start, isQuoted } = wordStart(line, breaks ?? USUAL_BREAKS);
  const before = line.slice(0, line.length - passed.length);
  const isBreak = /^[=:]+$/.test(passed) && new RegExp('[\\p{L}\\d_./-]$', 'u').test(before);
  const isPlausible = breaks === undefined && line.endsWith(passed) && !isBreak;
  const holdsQuote = isQuoted && before.length < start;
  return isPlausible && !holdsQuote ? passed : line.slice(start);
}

/** As readline finds it: after a quote that is still open, or else after the last unquoted break. */
function wordStart(line: string, breaks: string) {
  let afterBreak = 0;
  let afterQuote = 0;
  let quote = '';
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    if (character === '\\' && quote !== "'") at++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (`'"`.includes(character)) [quote, afterQuote] = [character, at + 1];
    // These two stay part of the word, for host names and variables.
    else if (breaks.includes(character)) afterBreak = '@$'.includes(character) ? at : at + 1;
  }
  return { start: quote ? afterQuote : afterBreak, isQuoted: quote !== '' };
}
