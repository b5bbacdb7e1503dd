#include <errno.h>
#include <stdio.h>
#include <string.h>

struct student { char name[12]; int age; double mark; };

static void show(const char *name) {
    FILE *file = fopen(name, "r");
    if (file == NULL) {
        printf("%s: %s\n", name, strerror(errno));
        return;
    }
    for (int c; (c = fgetc(file)) != EOF;) putchar(c ? c : '_');
    printf("| %d %d\n", feof(file) != 0, ferror(file) != 0);
    fclose(file);
}

static void use_text(void) {
    show("notes.txt");
    FILE *file = fopen("notes.txt", "w");
    fprintf(file, "%d %.2f word\n", 12, 2.5);
    fputs("second\n", file);
    printf("%ld ", ftell(file));
    printf("%d ", fgetc(file));
    printf("%d\n", ferror(file) != 0);
    fclose(file);

    file = fopen("./notes.txt", "a+");
    int number;
    float real;
    char word[20];
    printf("%d ", fscanf(file, "%d %f %s ", &number, &real, word));
    printf("%d %g %s ", number, real, word);
    ungetc('S', file);
    printf("%s", fgets(word, sizeof word, file));
    rewind(file);
    fputs("third", file);
    fclose(file);

    file = fopen("notes.txt", "r+");
    fputc('9', file);
    fseek(file, 2, SEEK_END);
    fputc('!', file);
    printf("%d\n", fseek(file, -100, SEEK_CUR));
    fclose(file);
    show("notes.txt");

    printf("%d ", fopen("notes.txt", "wx") == NULL);
    printf("%d ", rename("notes.txt", "old.txt"));
    printf("%d ", remove("notes.txt"));
    printf("%d\n", remove("old.txt"));
    show("old.txt");
}

static void use_records(void) {
    struct student all[] = {{"Ada", 20, 1.3}, {"Grace", -300, 2.7}, {"Alan", 70000, 1.0}}, one;
    FILE *file = tmpfile();
    printf("%zu ", fwrite(all, sizeof all[0], 3, file));
    printf("%ld\n", ftell(file) / (long)sizeof one);
    fseek(file, -2 * (long)sizeof one, SEEK_END);
    fpos_t place;
    fgetpos(file, &place);
    while (fread(&one, sizeof one, 1, file) == 1) printf("%s %d %g\n", one.name, one.age, one.mark);
    fsetpos(file, &place);
    fwrite(&all[0], sizeof one, 1, file);
    rewind(file);
    printf("%zu ", fread(all, sizeof one, 3, file));
    puts(all[1].name);
    fclose(file);
}

int main(void) {
    use_text();
    use_records();
    printf("%d %d\n", fputs("x", stdin), fgetc(stdout));

    FILE *file = fopen("input.txt", "w");
    fputs("41\n", file);
    fclose(file);
    freopen("input.txt", "r", stdin);
    int number;
    scanf("%d", &number);
    printf("%d\n", number + 1);
    return remove("input.txt");
}
