# The manual page, from the output of help.sh and the variables version, pkgdatadir and docdir.

function roff(text) {
    gsub(/\\/, "&e", text)
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    return text ~ /^\./ ? "\\&" text : text
}

function item(term, text) {
    print ".TP\n\\fB" roff(term) "\\fR"
    if (text != "")
        print roff(text)
}

function heading(title) {
    if (part == "Examples")
        print ".EE"
    part = title
}

BEGIN {
    print ".TH SPINSHT 1 \"\" \"spinsht " version "\" \"User Commands\"\n.nh\n.ad l"
    print ".SH NAME\nspinsht \\- spin spherical harmonic transforms in double and arbitrary precision"
}

/^Usage: / {
    heading("")
    if (++pages == 2)
        print ".SH COMMANDS"
    print (pages == 1 ? ".SH SYNOPSIS" : ".SS " roff($3)) "\n.B " roff(substr($0, 8))
    if (pages == 1)
        print ".SH DESCRIPTION"
    blank = 0
    opening = pages == 1
    next
}

/^$/ { blank = 1; next }

blank && /^[A-Z][^.]*:$/ {
    heading(substr($0, 1, length($0) - 1))
    if (pages > 1)
        print ".PP"
    else
        print (part ~ /^(Options|Examples)$/ ? ".SH " toupper(part) : ".SS " roff(part))
    if (part == "Examples")
        print ".EX"
    blank = 0
    next
}

part == "Examples" { print roff(substr($0, 3)); next }

part != "" && /^(  |      )[^ ]/ {
    sub(/^ +/, "")
    gap = index($0, "  ")
    text = gap ? substr($0, gap) : ""
    sub(/^ +/, "", text)
    item(gap ? substr($0, 1, gap - 1) : $0, text)
    next
}

{
    if (blank && !opening)
        print ".PP"
    blank = opening = 0
    sub(/^ +/, "")
    print roff($0)
}

END {
    heading("")
    print ".SH ENVIRONMENT"
    item("OMP_NUM_THREADS", "the default number of threads")
    item("SPINSHT_DATA", "a folder in which to look for data:NAME first")
    print ".SH FILES"
    item(pkgdatadir, "the files that data:NAME names")
    item(docdir, "the manual, and examples")
}
