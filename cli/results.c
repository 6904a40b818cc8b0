#include "cli/results.h"

#include "cli/shared.h"
#include "io/formats/table.h"
#include "io/stream/gzip.h"

#include <string.h>
#include <strings.h>

const option OPTION_RESULTS_FORMAT = {"format", 0, RESULTS_FORMAT_NAMES,
                                      "the output's format (default: by its extension, or csv)"};

bool results_target_named(results_target *to, const char *path, const arguments *args,
                          failure *error)
{
    const char *extension = path ? strrchr(path, '.') : NULL;
    const bool json = extension && !strcasecmp(extension, ".json");
    *to = (results_target){.path = path, .format = json ? RESULTS_JSON : RESULTS_CSV};
    const bool packed = path && gzip_stem_length(path) < strlen(path);
    if (packed || (!json && format_for_output(NULL, path) != format_for_output("csv", NULL)))
        return FAIL_USAGE(error, "%s does not write a file such as '%s'; try .csv or .json",
                          args->command->name, path);
    return output_possible(path, error);
}

bool results_target_of(results_target *to, const arguments *args, failure *error)
{
    const char *path = argument(args, &OPTION_OUTPUT);
    int format = -1;
    if (!argument_choice(&format, args, &OPTION_RESULTS_FORMAT, error))
        return false;
    if (format < 0)
        return results_target_named(to, path, args, error);
    *to = (results_target){.path = path, .format = (results_format)format};
    return output_possible(path, error);
}
