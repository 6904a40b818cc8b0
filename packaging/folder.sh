#!/bin/sh
# folder.sh install-data-local|uninstall-local SOURCE DESTINATION
# Installs or removes the files below SOURCE, and leaves others in DESTINATION alone.
set -eu

files=$(cd "$2" && find . -type f ! -name '*~' ! -name '.*')
printf '%s\n' "$files" | while IFS= read -r file; do
    case $1 in
    install*)
        $MKDIR_P "$3/${file%/*}"
        $INSTALL_DATA "$2/$file" "$3/$file"
        ;;
    *) rm -f "$3/$file" ;;
    esac
done
