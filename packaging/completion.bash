# Bash completion for spinsht. The build appends _spinsht_words, made from the program's --help,
# which prints lines of "COMMAND WORD VALUE": what may follow a command, and what that takes.

_spinsht_shipped() {
    local file
    for file in $(_spinsht_data); do
        # Bash completes only what follows the colon, unless the user has told it otherwise.
        if [[ $COMP_WORDBREAKS == *:* ]]; then echo "$file"; else echo "data:$file"; fi
    done
}

_spinsht() {
    local current=${COMP_WORDS[COMP_CWORD]} at=$COMP_CWORD command=spinsht
    local owner word value words='' takes='' choices=''
    ((at == 1)) || command=${COMP_WORDS[1]}
    # Bash splits --grid=mw into three words.
    if [[ $current == = ]]; then current=; elif [[ ${COMP_WORDS[at - 1]} == = ]]; then at=$((at - 1)); fi
    while read -r owner word value; do
        [[ $owner == "$command" ]] || continue
        [[ $word == -? ]] || words+=" $word"
        [[ $word != "${COMP_WORDS[at - 1]}" ]] || takes=$value
    done < <(_spinsht_words)

    if [[ ${COMP_LINE:0:COMP_POINT} =~ \ data:[^\ ]*$ ]]; then
        choices=$(_spinsht_shipped)
        [[ $current != : ]] || current=
    elif [[ $takes == *'|'* ]]; then
        choices=${takes//|/ }
    elif [[ -z $takes && ($current == -* || $command == spinsht) ]]; then
        choices=$words
    elif [[ -z $takes || $takes == FILE || $takes == DIR ]]; then
        compopt -o default 2>/dev/null
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}

complete -F _spinsht spinsht
