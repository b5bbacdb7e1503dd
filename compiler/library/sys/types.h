#pragma once
#include <stddef.h>
typedef long ssize_t, off_t, time_t;
typedef int pid_t;
typedef unsigned mode_t, useconds_t;
