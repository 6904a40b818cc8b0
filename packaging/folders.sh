#!/bin/sh
# folders.sh install-data-local|uninstall-local [SOURCE DESTINATION]...
# Installs or removes the files below each SOURCE, and leaves others in its DESTINATION alone.
set -eu

action=$1
shift
while [ $# -gt 0 ]; do
    files=$(cd "$1" && find . -type f ! -name '*~' ! -name '.*')
    printf '%s\n' "$files" | while IFS= read -r file; do
        if [ "$action" = install-data-local ]; then
            $MKDIR_P "$2/${file%/*}"
            $INSTALL_DATA "$1/$file" "$2/$file"
        else
            rm -f "$2/$file"
        fi
    done
    shift 2
done
