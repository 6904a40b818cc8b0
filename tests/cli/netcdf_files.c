#include "tests/cli/netcdf_files.h"

#include "config.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void needs_netcdf(void)
{
#ifndef HAVE_NETCDF
    test_skip("built without libnetcdf");
#endif
    NEEDS_PROGRAM("ncgen");
}

void make_netcdf(const char *name, const char *kind, const char *format, ...)
{
    static char text[1 << 17];
    size_t length = (size_t)snprintf(text, sizeof text, "netcdf made { ");
    va_list arguments;
    va_start(arguments, format);
    length += (size_t)vsnprintf(text + length, sizeof text - length, format, arguments);
    va_end(arguments);
    REQUIRE(length + sizeof " }" <= sizeof text);
    memcpy(text + length, " }", sizeof " }");
    scratch_write("made.cdl", text);
    REQUIRE(SUCCEEDS("ncgen -k %s -o %s made.cdl", kind, name)->status == 0);
}

number_list list_of(const double *values, size_t count)
{
    number_list list = {""};
    for (size_t i = 0, used = 0; i < count; i++) {
        used += (size_t)snprintf(list.text + used, sizeof list.text - used, "%s%.16e",
                                 i ? ", " : "", values[i]);
        REQUIRE(used < sizeof list.text);
    }
    return list;
}

void read_netcdf(double *values, size_t count, const char *name, const char *variable)
{
    char start[80];
    (void)snprintf(start, sizeof start, "\n %s =", variable);
    const char *text = strstr(SUCCEEDS("ncdump -p 9,17 -v %s %s", variable, name)->out, start);
    REQUIRE(text);
    text += strlen(start);
    for (size_t i = 0; i < count; i++) {
        char *end = NULL;
        values[i] = strtod(text, &end);
        REQUIRE(end != text);
        text = end + strspn(end, ", \n");
    }
    REQUIRE(*text == ';');
}

void check_dump(const char *name, ...)
{
    const char *dump = SUCCEEDS("ncdump %s", name)->out;
    va_list texts;
    va_start(texts, name);
    for (const char *text = NULL; (text = va_arg(texts, const char *));)
        CHECK(strstr(dump, text), "%s lacks '%s':\n%.2000s", name, text, dump);
    va_end(texts);
}
