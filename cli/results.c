#include "cli/results.h"

#include "cli/shared.h"
#include "io/formats/table.h"

#include <string.h>
#include <strings.h>

const option OPTION_RESULTS_FORMAT = {"format", 0, RESULTS_FORMAT_NAMES,
                                      "the output's format (default: by its extension, or csv)"};

bool results_target_of(results_target *to, const arguments *args, failure *error)
{
    const char *path = argument(args, &OPTION_OUTPUT);
    const char *extension = path ? strrchr(path, '.') : NULL;
    int format = extension && !strcasecmp(extension, ".json") ? RESULTS_JSON : RESULTS_CSV;
    if (!argument_choice(&format, args, &OPTION_RESULTS_FORMAT, error))
        return false;
    *to = (results_target){.path = path, .format = (results_format)format};
    if (format == RESULTS_CSV && !argument(args, &OPTION_RESULTS_FORMAT) &&
        format_for_output(NULL, path) != format_for_output("csv", NULL))
        return FAIL_USAGE(error, "%s does not write a file such as '%s'; try .csv or .json",
                          args->command->name, path);
    return output_possible(path, error);
}
