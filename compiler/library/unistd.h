#pragma once
#include <sys/types.h>
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
extern char *optarg;
extern int optind, opterr, optopt;
unsigned sleep(unsigned seconds);
int usleep(useconds_t microseconds);
ssize_t read(int descriptor, void *target, size_t count);
ssize_t write(int descriptor, const void *source, size_t count);
off_t lseek(int descriptor, off_t distance, int origin);
int close(int descriptor);
int access(const char *name, int mode);
int unlink(const char *name);
int isatty(int descriptor);
pid_t getpid(void);
void _exit(int status);
int getopt(int count, char *const arguments[], const char *letters);
