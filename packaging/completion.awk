# The tables of the bash completion, from the output of help.sh. A row is "COMMAND OPTION VALUE",
# where VALUE is as in the help, or empty.

/^Usage: / {
    command = ++pages == 1 ? "spinsht" : $3
    if (pages > 1)
        rows = rows "spinsht " command "\n"
}

/^[A-Z].*:$/ { in_options = $0 == "Options:" }

in_options && /^(  -[^-],|     ) --/ {
    sub(/^ +/, "")
    sub(/  .*/, "")
    letter = sub(/,/, "")
    for (i = 1; i <= 1 + letter; i++)
        rows = rows command " " $i " " $(2 + letter) "\n"
}

END { printf "\n_spinsht_words() {\n    cat <<'END'\n%sEND\n}\n", rows }
