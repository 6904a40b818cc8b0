/* Reading text that should be UTF-8 but may be any bytes. */
#ifndef SPINSHT_BASE_UTF8_H
#define SPINSHT_BASE_UTF8_H

/* Returns the character at *text, which ends with a NUL, and moves past it. A byte that starts no
 * well-formed character is returned alone, and so is read as Latin-1. */
static inline unsigned utf8_next(const char **text)
{
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *byte = (const unsigned char *)(*text)++;
    const int length = *byte < 0xc0 ? 1 : *byte < 0xe0 ? 2 : *byte < 0xf0 ? 3 : 4;
    if (length == 1 || *byte >= 0xf8)
        return *byte;
    unsigned c = *byte & 0x7fU >> length;
    for (int i = 1; i < length; i++) {
        if ((byte[i] & 0xc0) != 0x80)
            return *byte;
        c = c << 6 | (byte[i] & 0x3fU);
    }
    if (c < least[length] || c > 0x10ffff || (c >= 0xd800 && c < 0xe000))
        return *byte;
    *text += length - 1;
    return c;
}

#endif
