import { FILES, type Shell, WORDS, functionName, reply } from './shell.js';

const quote = (word: string) => `'${word.replace(/['\\]/g, '\\$&')}'`;

/** The function is the rule's condition: when it fails, fish falls back on file names. */
export const fish: Shell = {
  script(program, path) {
    const name = functionName(program);
    return `function ${name}
    set -l words (commandline -opc)
    set -l program (string replace -r -- '^~/' "$HOME/" $words[1])
    command -q -- $program; or set program ${quote(program)}
    set -g ${name}_candidates
    type -q -- $program; or return 0
    set -e words[1]
    set -l current (commandline -ct | string unescape)
    set -l started
    for line in ($program ${path.map(quote).join(' ')} --ask=$words "--ask=$current" fish 2>/dev/null </dev/null)
        if set -q started[1]
            set -a ${name}_candidates $line
        else if test "$line" = '${WORDS}'
            set started 1
        else if string match -q -- '${FILES}*' $line
            return 1
        end
    end
    return 0
end
complete -c ${quote(program)} -e
complete -c ${quote(program)} -f -n ${name} -a '$${name}_candidates'
`;
  },

  async answer(words, complete) {
    const offer = await complete(words);
    const lines = offer.candidates.map(({ value, description }) => `${value}\t${description}`);
    return reply(offer, lines);
  },
};
