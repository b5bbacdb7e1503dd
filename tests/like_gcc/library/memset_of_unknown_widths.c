// memset gives each scalar the value of its bytes, also where the call does not show the type.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

struct mixed {
    char letter;
    unsigned char byte;
    short small;
    unsigned short count;
    int number;
    unsigned flags;
    long wide;
    enum { first, second } choice;
};

void fill(void *target, int byte, size_t size) { memset(target, byte, size); }

void fill_as_chars(void *target, int byte, size_t size) {
    char *bytes = target;
    memset(bytes, byte, size);
}

void show(struct mixed m) {
    printf("%d %d %d %d %d %u %ld %d\n", m.letter, m.byte, m.small, m.count, m.number, m.flags, m.wide, m.choice);
}

int main(void) {
    int distances[3];
    fill(distances, 0x3f, sizeof distances);
    printf("%d %d %d\n", distances[0], distances[1] == 0x3f3f3f3f, distances[2] > 0x3f3f3f3e);
    distances[0]++;
    distances[1] /= 2;
    printf("%d %d %ld\n", distances[0], distances[1], (long)distances[2]);
    fill_as_chars(distances, 0x80, sizeof distances);
    printf("%d %d\n", distances[2], distances[2] < 0);

    struct mixed m;
    for (int byte = 0; byte < 256; byte += 51) {
        memset(&m, byte, sizeof m);
        show(m);
    }
    memset(&m, 0x11, sizeof m);
    m.letter++;
    m.count += 2;
    show(m);

    bool seen[2];
    fill(seen, 1, sizeof seen);
    printf("%d %d\n", seen[1], seen[0] == true);

    char line[6] = "";
    fill(line, 'A', 5);
    printf("%s %d %d %d %d\n", line, (int)strlen(line), strcmp(line, "AAAAA"), strcasecmp(line, "aaaaa"),
           memcmp(line, "AAAAA", 5));
    fill(line, '7', 2);
    printf("%d %d %d\n", atoi(line), (int)(strchr(line, 'A') - line), line[0] == '7');

    void *(*set)(void *, int, size_t) = memset;
    short *block = malloc(2 * sizeof(short));
    set(block, 2, 2 * sizeof(short));
    printf("%d\n", block[1]);
    free(block);
}
