// A file of records
// fscanf reads text; fwrite stores cells.
// Watch the positions under Files, then
// step back: the files rewind too.
#include <stdio.h>

struct student {
    char name[8];
    float mark;
};

int main(void) {
    FILE *in, *best;
    in = fopen("parts/marks.txt", "r");
    best = fopen("best.dat", "w+b");
    if (!in || !best) return 1;
    struct student s = {0};
    while (fscanf(in, "%7s %f",
                  s.name, &s.mark) == 2)
        if (s.mark < 2)
            fwrite(&s, sizeof s, 1, best);
    fclose(in);

    rewind(best);
    while (fread(&s, sizeof s, 1, best))
        printf("%s %.1f\n",
               s.name, s.mark);
    fclose(best);
}
