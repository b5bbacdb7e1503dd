int order(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
int numbers[] = {3, 1, 2};
qsort(numbers, 3, sizeof(int), order);
print(numbers[0]); // expect: 1
