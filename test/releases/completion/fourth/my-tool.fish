# Completion for fish
#BEGIN
# Completion for fish
function _complete_my_45_tool_words
    set -l words (commandline -opc)
    set -g _complete_my_45_tool_line $words
    string match -qr '^(3|4\.0)\.' -- $version; or return
    # Before fish 4.1, that list has a redirection's target but not its operator. This one has both.
    commandline -pc | read -lzat tokens
    set -l is_target
    set _complete_my_45_tool_line
    for token in $tokens
        set -q words[1]; or break
        if test "$token" != "$words[1]"; and string match -qr -- '^(\d*|&)[<>]' $token
            set is_target 1
        else
            set -q is_target[1]; or set -a _complete_my_45_tool_line $words[1]
            set is_target
            set -e words[1]
        end
    end
end
function _complete_my_45_tool_files -a kind lead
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
    for file in (complete -C "_complete_my_45_tool_no_command $word" | string replace -r '\t.*' '')
        string match -qr -- "($pattern)\$" $file; and set -a _complete_my_45_tool_candidates "$lead$file"
    end
end
function _complete_my_45_tool
    _complete_my_45_tool_words
    set -l words $_complete_my_45_tool_line
    set -l program (string replace -r -- '^~/' "$HOME/" "$words[1]")
    set -l tool ''
    command -q -- $program; or set program 'my-tool'
    set -g _complete_my_45_tool_candidates
    type -q -- $program; or return 0
    set -e words[1]
    set -l current (commandline -ct | string unescape)
    set -l ask $program 'completion' --marked --tool=$tool --ask=$words "--ask=$current" fish
    functions -q -- $program; or set -p ask sh -c '{ {
    "$@" & asked=$!
    { sleep 5; kill -9 $asked; } & timer=$!
    wait $asked; kill -9 $timer; echo; echo :reply-end:
  } & } 2>/dev/null </dev/null | LC_ALL=C sed "/^:reply-end:/q"' sh
    set -l reply ($ask 2>/dev/null </dev/null)
    set -l first (contains -i -- :reply-begin: $reply); or return 0
    set -l last (contains -i -- :reply-end: $reply); or return 0
    set reply $reply[$first..$last]
    set _complete_my_45_tool_candidates (string replace -rf '^word ' '' -- $reply)
    set -l files (string replace -rf '^(files|lead|ending) ' '' -- $reply)
    set -q files[1]; or return 0
    if not set -q _complete_my_45_tool_candidates[1]; and string match -qr -- '^all (-[^=]*=)?$' "$files"
        return 1
    end
    _complete_my_45_tool_files $files
    return 0
end
complete -c 'my-tool' -e
complete -c 'my-tool' -f -k -n _complete_my_45_tool -a '$_complete_my_45_tool_candidates'
#END
