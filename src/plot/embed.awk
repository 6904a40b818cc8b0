# Turns gnuplot scripts into C. FOLDER/NAME.gp becomes FOLDER_NAME_gp, a picture_script. A line
# "load 'PATH'" is replaced by that file, so that the script stands alone. Run it in the top folder.

function quoted(text,    result, i, c) {
    result = ""
    for (i = 1; i <= length(text); i++) {
        c = substr(text, i, 1)
        result = result (index("\\\"?", c) ? "\\" : "") c  # ?? could start a trigraph
    }
    return "\"" result "\""
}

function print_lines(path,    line, status) {
    while ((status = (getline line < path)) > 0)
        if (line ~ /^load '.*'$/)
            print_lines(substr(line, 7, length(line) - 7))
        else
            print "    " quoted(line) ","
    if (status < 0) {
        print "embed.awk: cannot read " path | "cat >&2"
        exit 1
    }
    close(path)
}

BEGIN {
    print "/* Made from .gp files by src/plot/embed.awk. */"
    print "#include \"plot/picture.h\""
    for (k = 1; k < ARGC; k++) {
        n = split(ARGV[k], part, "[/.]")
        print "\npicture_script " part[n - 2] "_" part[n - 1] "_gp = {"
        print_lines(ARGV[k])
        print "    NULL};"
    }
}
