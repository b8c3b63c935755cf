function _complete_my_45_tool
    set -l words (commandline -opc)
    set -l program (string replace -r -- '^~/' "$HOME/" $words[1])
    command -q -- $program; or set program 'my-tool'
    set -g _complete_my_45_tool_candidates
    type -q -- $program; or return 0
    set -e words[1]
    set -l current (commandline -ct | string unescape)
    set -l started
    for line in ($program 'completion' --ask=$words "--ask=$current" fish 2>/dev/null </dev/null)
        if set -q started[1]
            set -a _complete_my_45_tool_candidates $line
        else if test "$line" = ':words:'
            set started 1
        else if string match -q -- ':files:*' $line
            return 1
        end
    end
    return 0
end
complete -c 'my-tool' -e
complete -c 'my-tool' -f -n _complete_my_45_tool -a '$_complete_my_45_tool_candidates'
