#pragma once
#include <stddef.h>
typedef struct __stream FILE;
#define stdin ((FILE *)1)
#define stdout ((FILE *)2)
#define stderr ((FILE *)3)
#define EOF (-1)
#define BUFSIZ 8192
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
