# shellcheck shell=bash
# Completion for foretrace, which itself says what the word may be.

_foretrace() {
    # Bash has split the line at each = and : too, so split it again, at blanks alone.
    local line=${COMP_LINE:0:COMP_POINT} words offer files=
    # shellcheck disable=SC2162 # a backslash does quote a blank
    read -a words <<< "$line"
    [[ $line == *[^\\]' ' ]] && words+=('')
    local typed=${words[-1]}
    local kept=${typed%"${typed##*[=:]}"} # Readline replaces only what follows it

    COMPREPLY=()
    while IFS= read -r offer; do
        if [[ $offer == :files ]]; then
            files=1
        else
            COMPREPLY+=("${offer#"$kept"}")
        fi
    done < <("${1/#\~/$HOME}" complete -- "${words[@]:1}" 2> /dev/null)
    [[ -n $files && ${#COMPREPLY[@]} == 0 ]] && compopt -o default
    [[ ${COMPREPLY[0]-} == *= ]] && compopt -o nospace
    return 0
}

complete -F _foretrace foretrace
