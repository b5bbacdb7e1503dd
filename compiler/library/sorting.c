// The library functions that call back into the program, and therefore run on the R-CMa itself.
// Every scalar takes one cell, so a long can carry any cell unchanged.

typedef int (*comparison)(const void *, const void *);

// A merge sort, as in glibc, so that equal elements come out in the same order as there.
static void merge_sort(long *first, long count, long size, comparison compare, long *spare) {
    if (count < 2) return;
    long *middle = first + count / 2 * size, *end = first + count * size;
    merge_sort(first, count / 2, size, compare, spare);
    merge_sort(middle, count - count / 2, size, compare, spare);
    long *left = first, *right = middle, *merged = spare;
    while (left < middle) {
        if (right == end || compare(left, right) <= 0) {
            for (long *stop = left + size; left < stop; ++left, ++merged) *merged = *left;
        } else {
            for (long *stop = right + size; right < stop; ++right, ++merged) *merged = *right;
        }
    }
    for (; spare < merged; ++spare, ++first) *first = *spare;
}

void qsort(void *first, unsigned long count, unsigned long size, comparison compare) {
    long spare[count * size];
    merge_sort(first, count, size, compare, spare);
}

void *bsearch(const void *key, const void *first, unsigned long count, unsigned long size, comparison compare) {
    unsigned long low = 0;
    while (low < count) {
        unsigned long middle = (low + count) / 2;
        long *element = (long *)first + middle * size;
        int order = compare(key, element);
        if (order == 0) return element;
        if (order < 0) count = middle;
        else low = middle + 1;
    }
    return 0;
}
