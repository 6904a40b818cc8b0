"""The spinsht command, as pip installs it."""
import ctypes
import locale
import os
import signal
import sys

from ._library import function


def main() -> int:
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and C would leave it so
    words = [b"spinsht", *map(os.fsencode, sys.argv[1:])]
    locale.setlocale(locale.LC_ALL, "C")
    vector = (ctypes.c_char_p * (len(words) + 1))(*words)
    return int(function("spinsht_private_main")(len(words), vector))


if __name__ == "__main__":
    sys.exit(main())
