// Strings by hand: a text is made, split into words, and these are counted in a hash table.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define SLOTS 4096

char text[60001];
char words[SLOTS][8];
int counts[SLOTS];

int slot_of(const char *word) {
    int slot = 0;
    for (const char *p = word; *p != '\0'; p++) slot = (slot * 31 + *p) % SLOTS;
    while (counts[slot] > 0 && strcmp(words[slot], word) != 0) slot = (slot + 1) % SLOTS;
    return slot;
}

int main(void) {
    int seed = 1, length = 0, most = 0, kinds = 0;
    for (int i = 0; i < 60000; i++) {
        seed = (seed * 75 + 74) % 65537;
        int ends = length == 5 || (length > 1 && seed % 7 == 0);
        text[i] = ends ? ' ' : "aeTns"[seed % 4 + (length == 0)];
        length = ends ? 0 : length + 1;
    }
    for (int round = 0; round < 80; round++) {
        char word[8];
        length = 0;
        for (int i = 0; text[i] != '\0'; i++) {
            if (isalpha(text[i])) {
                word[length++] = tolower(text[i]);
                continue;
            }
            word[length] = '\0';
            length = 0;
            int slot = slot_of(word);
            if (counts[slot]++ == 0) {
                strcpy(words[slot], word);
                kinds++;
            }
            if (counts[slot] > most) most = counts[slot];
        }
    }
    printf("%d %d\n", kinds, most);
    return 0;
}
