#pragma once
#include <stddef.h>
typedef struct __stream FILE;
typedef long fpos_t;
struct __argument;
#define stdin ((FILE *)1)
#define stdout ((FILE *)2)
#define stderr ((FILE *)3)
#define EOF (-1)
#define BUFSIZ 8192
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define L_tmpnam 24
#define TMP_MAX 238328
// Output always shows before a program waits for input, so these have nothing to do.
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#define setbuf(stream, buffer) ((void)(stream), (void)(buffer))
#define setvbuf(stream, buffer, mode, size) ((void)(stream), (void)(buffer), 0)
int printf(const char *format, ...);
int fprintf(FILE *stream, const char *format, ...);
int sprintf(char *target, const char *format, ...);
int snprintf(char *target, size_t capacity, const char *format, ...);
int scanf(const char *format, ...);
int fscanf(FILE *stream, const char *format, ...);
int sscanf(const char *text, const char *format, ...);
int putchar(int character);
int fputc(int character, FILE *stream);
int putc(int character, FILE *stream);
int puts(const char *text);
int fputs(const char *text, FILE *stream);
void perror(const char *text);
int getchar(void);
int fgetc(FILE *stream);
int getc(FILE *stream);
int ungetc(int character, FILE *stream);
char *fgets(char *target, int capacity, FILE *stream);
int fflush(FILE *stream);
int feof(FILE *stream);
int ferror(FILE *stream);
void clearerr(FILE *stream);
char *gets(char *target);
int vprintf(const char *format, struct __argument *list);
int vfprintf(FILE *stream, const char *format, struct __argument *list);
int vsprintf(char *target, const char *format, struct __argument *list);
int vsnprintf(char *target, size_t capacity, const char *format, struct __argument *list);
int vscanf(const char *format, struct __argument *list);
int vfscanf(FILE *stream, const char *format, struct __argument *list);
int vsscanf(const char *text, const char *format, struct __argument *list);
FILE *fopen(const char *name, const char *mode);
FILE *freopen(const char *name, const char *mode, FILE *stream);
int fclose(FILE *stream);
FILE *tmpfile(void);
char *tmpnam(char *target);
int remove(const char *name);
int rename(const char *old_name, const char *new_name);
size_t fread(void *target, size_t size, size_t count, FILE *stream);
size_t __read_records(void *target, size_t size, size_t count, FILE *stream);
size_t fwrite(const void *source, size_t size, size_t count, FILE *stream);
size_t __write_records(const void *source, size_t size, size_t count, FILE *stream);
int fseek(FILE *stream, long distance, int origin);
long ftell(FILE *stream);
void rewind(FILE *stream);
int fgetpos(FILE *stream, fpos_t *position);
int fsetpos(FILE *stream, const fpos_t *position);
#ifndef __STRICT_ANSI__
typedef long ssize_t;
typedef int errno_t;
ssize_t getline(char **line, size_t *capacity, FILE *stream);
ssize_t getdelim(char **line, size_t *capacity, int last, FILE *stream);
int putw(int number, FILE *stream);
int getw(FILE *stream);
int fileno(FILE *stream);
FILE *fdopen(int descriptor, const char *mode);
int printf_s(const char *format, ...);
int fprintf_s(FILE *stream, const char *format, ...);
int sprintf_s(char *target, size_t capacity, const char *format, ...);
int _snprintf(char *target, size_t capacity, const char *format, ...);
int scanf_s(const char *format, ...);
int fscanf_s(FILE *stream, const char *format, ...);
int sscanf_s(const char *text, const char *format, ...);
char *gets_s(char *target, size_t capacity);
errno_t fopen_s(FILE **stream, const char *name, const char *mode);
errno_t freopen_s(FILE **result, const char *name, const char *mode, FILE *stream);
#endif
