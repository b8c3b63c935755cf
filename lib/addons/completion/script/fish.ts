import { BEGIN, END } from '../shells.js';
import { ASK, functionName, markedScript } from './parts.js';
import type { Target } from './target.js';

export const fishQuote = (word: string) => `'${word.replace(/['\\]/g, '\\$&')}'`;
const quoteAll = (words: readonly string[]) => words.map(fishQuote).join(' ');

/** The main function is the rule's condition: when it fails, fish falls back on file names. */
export function fishScript({ names, program, path, tools, toolbox }: Target): string {
  const name = functionName(names[0]);
  const toolCase = `
    set -l base (string replace -r -- '.*/' '' $program)
    contains -- "$base" ${quoteAll(tools)}; and set tool $base; and set program ${fishQuote(toolbox)}`;
  const rules = names.map(
    (each) => `complete -c ${fishQuote(each)} -e
complete -c ${fishQuote(each)} -f -k -n ${name} -a '$${name}_candidates'
`,
  );
  return markedScript(
    '# Completion for fish',
    `function ${name}_words
    set -l words (commandline -opc)
    set -g ${name}_line $words
    string match -qr '^(3|4\\.0)\\.' -- $version; or return
    # Before fish 4.1, that list has a redirection's target but not its operator. This one has both.
    commandline -pc | read -lzat tokens
    set -l is_target
    set ${name}_line
    for token in $tokens
        set -q words[1]; or break
        if test "$token" != "$words[1]"; and string match -qr -- '^(\\d*|&)[<>]' $token
            set is_target 1
        else
            set -q is_target[1]; or set -a ${name}_line $words[1]
            set is_target
            set -e words[1]
        end
    end
end
function ${name}_files -a kind lead
    set -l word (commandline -ct)
    set -l length (string length -- "$lead")
    if test "$lead" = (string sub -l $length -- "$word")
        set word (string sub -s (math $length + 1) -- "$word")
    else
        set word (string unescape -- $word | string sub -s (math $length + 1) | string escape -n)
    end
    set -l pattern (string escape --style=regex -- / $argv[3..-1] | string join '|')
    test $kind = all -a (count $argv) = 2; and set pattern ''
    # A command that has no rules gets fish's own file names.
    for file in (complete -C "${name}_no_command $word" | string replace -r '\\t.*' '')
        string match -qr -- "($pattern)\\$" $file; and set -a ${name}_candidates "$lead$file"
    end
end
function ${name}
    ${name}_words
    set -l words $${name}_line
    set -l program (string replace -r -- '^~/' "$HOME/" "$words[1]")
    set -l tool ''${tools.length ? toolCase : ''}
    command -q -- $program; or set program ${fishQuote(program)}
    set -g ${name}_candidates
    type -q -- $program; or return 0
    set -e words[1]
    set -l current (commandline -ct | string unescape)
    set -l ask $program ${quoteAll(path)} --marked --tool=$tool --ask=$words "--ask=$current" fish
    functions -q -- $program; or set -p ask sh -c ${fishQuote(ASK)} sh
    set -l reply ($ask 2>/dev/null </dev/null)
    set -l first (contains -i -- ${BEGIN} $reply); or return 0
    set -l last (contains -i -- ${END} $reply); or return 0
    set reply $reply[$first..$last]
    set ${name}_candidates (string replace -rf '^word ' '' -- $reply)
    set -l files (string replace -rf '^(files|lead|ending) ' '' -- $reply)
    set -q files[1]; or return 0
    if not set -q ${name}_candidates[1]; and string match -qr -- '^all (-[^=]*=)?$' "$files"
        return 1
    end
    ${name}_files $files
    return 0
end
${rules.join('')}`,
  );
}
