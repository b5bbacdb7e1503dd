// These two are written in C, so that the checker follows the block that they hand to the program.
#include <stdio.h>
#include <stdlib.h>

ssize_t getdelim(char **line, size_t *capacity, int last, FILE *stream) {
    if (*line == NULL || *capacity == 0) *line = realloc(*line, *capacity = 120);
    size_t length = 0;
    for (int character; *line != NULL && (character = fgetc(stream)) != EOF;) {
        (*line)[length++] = character;
        if (length == *capacity) *line = realloc(*line, *capacity *= 2);
        if (character == last) break;
    }
    if (*line == NULL || length == 0) return -1;
    (*line)[length] = '\0';
    return length;
}

ssize_t getline(char **line, size_t *capacity, FILE *stream) {
    return getdelim(line, capacity, '\n', stream);
}
