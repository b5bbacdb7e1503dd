#pragma once
#include <stddef.h>
#define CLOCKS_PER_SEC 1000000L
#define TIME_UTC 1
typedef long time_t;
typedef long clock_t;
struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; };
struct timespec { time_t tv_sec; long tv_nsec; };
time_t time(time_t *target);
clock_t clock(void);
double difftime(time_t later, time_t earlier);
struct tm *gmtime(const time_t *seconds);
struct tm *localtime(const time_t *seconds);
time_t mktime(struct tm *time);
char *asctime(const struct tm *time);
char *ctime(const time_t *seconds);
size_t strftime(char *target, size_t capacity, const char *format, const struct tm *time);
int timespec_get(struct timespec *target, int base);
#ifndef __STRICT_ANSI__
#define CLK_TCK CLOCKS_PER_SEC
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2
struct tm *gmtime_r(const time_t *seconds, struct tm *target);
struct tm *localtime_r(const time_t *seconds, struct tm *target);
int gmtime_s(struct tm *target, const time_t *seconds);
int localtime_s(struct tm *target, const time_t *seconds);
int clock_gettime(int clock, struct timespec *target);
int nanosleep(const struct timespec *length, struct timespec *rest);
#endif
