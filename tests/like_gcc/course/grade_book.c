/* Exercise 6: a grade book with structs, qsort and formatted tables. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_STUDENTS 20
#define EXAMS 3

typedef struct {
    char name[16];
    int id;
    int points[EXAMS];
    int total;
} Student;

static Student students[MAX_STUDENTS];
static int count = 0;

static int read_student(Student *s)
{
    int i;
    if (scanf("%15s %d", s->name, &s->id) != 2)
        return 0;
    s->total = 0;
    for (i = 0; i < EXAMS; i++) {
        if (scanf("%d", &s->points[i]) != 1)
            return 0;
        s->total += s->points[i];
    }
    return 1;
}

static char grade(int total)
{
    switch (total / EXAMS / 10) {
    case 10:
    case 9:
        return 'A';
    case 8:
        return 'B';
    case 7:
        return 'C';
    case 6:
    case 5:
        return 'D';
    default:
        return 'F';
    }
}

static int by_total(const void *a, const void *b)
{
    const Student *x = a, *y = b;
    if (x->total != y->total)
        return y->total - x->total;
    return strcmp(x->name, y->name);
}

static int by_id(const void *a, const void *b)
{
    return ((const Student *)a)->id - ((const Student *)b)->id;
}

static void print_table(const char *title)
{
    int i, j;
    printf("== %s ==\n%-10s %6s", title, "name", "id");
    for (j = 0; j < EXAMS; j++)
        printf("  E%d", j + 1);
    puts("  avg  grade");
    for (i = 0; i < count; i++) {
        const Student *s = &students[i];
        int tenths = s->total * 10 / EXAMS;
        printf("%-10s %06d", s->name, s->id);
        for (j = 0; j < EXAMS; j++)
            printf(" %3d", s->points[j]);
        printf(" %3d.%d %c\n", tenths / 10, tenths % 10, grade(s->total));
    }
}

int main(void)
{
    int histogram['F' - 'A' + 1] = {0};
    int i;
    while (count < MAX_STUDENTS && read_student(&students[count]))
        count++;
    qsort(students, count, sizeof(Student), by_total);
    print_table("ranking");
    qsort(students, count, sizeof students[0], by_id);
    print_table("register");
    for (i = 0; i < count; i++)
        histogram[grade(students[i].total) - 'A']++;
    for (i = 0; i < 6; i++)
        printf("%c %.*s\n", 'A' + i, histogram[i], "********************");
    return EXIT_SUCCESS;
}
// stdin: ash 4711 91 88 100
// stdin: birch 12 40 55 38
// stdin: cedar 900 70 71 79
// stdin: elm 77 79 70 71
// stdin: fir 31337 85 80 82
