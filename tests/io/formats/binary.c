#include "tests/io/formats/binary.h"

#include "tests/support/test.h"

size_t binary_load(char bytes[BINARY_CAPACITY], const char *name)
{
    char path[4096];
    (void)snprintf(path, sizeof path, SOURCE_DIR "/tests/io/corpus/%s", name);
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    const size_t size = fread(bytes, 1, BINARY_CAPACITY, file);
    (void)fclose(file);
    return size;
}

const outcome *binary_read(file_content content, const char *name, int spin)
{
    static char bytes[BINARY_CAPACITY];
    read_options options = READ_OPTIONS_INIT;
    options.spin = spin;
    return read_bytes(content, bytes, binary_load(bytes, name), &options);
}
