// As POSIX has it, the options end at the first argument that is none.
#include <stdio.h>
#include <string.h>
#include <unistd.h>

char *optarg;
int optind = 1, opterr = 1, optopt;
static int place_in_word = 1;

static int refuse_option(char *const arguments[], const char *letters, const char *problem) {
    if (opterr && letters[0] != ':') fprintf(stderr, "%s: %s -- '%c'\n", arguments[0], problem, optopt);
    return '?';
}

int getopt(int count, char *const arguments[], const char *letters) {
    if (optind >= count || arguments[optind][0] != '-' || arguments[optind][1] == '\0') return -1;
    char *word = arguments[optind];
    if (strcmp(word, "--") == 0) {
        ++optind;
        return -1;
    }
    optopt = word[place_in_word++];
    char *rest = word + place_in_word;
    const char *known = optopt != ':' ? strchr(letters, optopt) : NULL;
    int takes_value = known != NULL && known[1] == ':';
    if (*rest == '\0' || takes_value) {
        ++optind;
        place_in_word = 1;
    }
    if (known == NULL) return refuse_option(arguments, letters, "invalid option");
    optarg = takes_value && *rest != '\0' ? rest : NULL;
    if (!takes_value || optarg != NULL || known[2] == ':') return optopt;
    if (optind == count) return letters[0] == ':' ? ':' : refuse_option(arguments, letters, "option requires an argument");
    optarg = arguments[optind++];
    return optopt;
}
