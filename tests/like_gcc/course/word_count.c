/*
 * Word frequencies in a hash table with chaining, which grows.
 */
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Entry Entry;
struct Entry {
  char *word;
  unsigned count;
  Entry *next;
};

typedef struct {
  Entry **buckets;
  size_t size, used;
} Table;

static uint32_t hash(const char *s) {
  uint32_t h = 2166136261u;
  for (; *s; ++s) h = (h ^ (uint8_t)*s) * 16777619u;
  return h;
}

static void *checked(void *p) {
  if (!p) {
    fprintf(stderr, "out of memory\n");
    exit(1);
  }
  return p;
}

static Table make_table(size_t size) {
  Table t = {checked(calloc(size, sizeof(Entry *))), size, 0};
  return t;
}

static void link_entry(Table *t, Entry *e) {
  Entry **head = &t->buckets[hash(e->word) % t->size];
  e->next = *head;
  *head = e;
  t->used++;
}

static void grow(Table *t) {
  Table bigger = make_table(2 * t->size + 1);
  for (size_t i = 0; i < t->size; ++i) {
    for (Entry *e = t->buckets[i], *next; e; e = next) {
      next = e->next;
      link_entry(&bigger, e);
    }
  }
  free(t->buckets);
  *t = bigger;
}

static Entry *find_or_add(Table *t, const char *word) {
  for (Entry *e = t->buckets[hash(word) % t->size]; e; e = e->next)
    if (!strcmp(e->word, word)) return e;
  if (t->used >= t->size) grow(t);
  Entry *e = checked(malloc(sizeof *e));
  e->word = strcpy(checked(malloc(strlen(word) + 1)), word);
  e->count = 0;
  link_entry(t, e);
  return e;
}

static int by_count(const void *a, const void *b) {
  const Entry *x = *(Entry *const *)a, *y = *(Entry *const *)b;
  return x->count == y->count ? strcmp(x->word, y->word) : x->count < y->count ? 1 : -1;
}

int main(void) {
  Table table = make_table(3);
  char word[32];
  size_t length = 0;
  int c;
  do {
    c = getchar();
    if (isalpha(c) && length < sizeof word - 1) {
      word[length++] = tolower(c);
    } else if (length) {
      word[length] = '\0';
      find_or_add(&table, word)->count++;
      length = 0;
    }
  } while (c != EOF);

  Entry *all[table.used];
  size_t n = 0;
  for (size_t i = 0; i < table.size; ++i)
    for (Entry *e = table.buckets[i]; e; e = e->next) all[n++] = e;
  qsort(all, n, sizeof *all, by_count);
  printf("%zu words in %zu buckets\n", n, table.size);
  for (size_t i = 0; i < n; ++i) {
    printf("%3u %-10s %08x\n", all[i]->count, all[i]->word, hash(all[i]->word));
    free(all[i]->word);
    free(all[i]);
  }
  free(table.buckets);
  return 0;
}
// stdin: The caller saves the registers, and the callee may use them all.
// stdin: A frame holds the old frame pointer and THE return address.
