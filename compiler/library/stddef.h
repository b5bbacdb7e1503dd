#pragma once
#define NULL ((void *)0)
#define offsetof(type, member) ((size_t)&((type *)1)->member - 1)
typedef unsigned long size_t;
typedef long ptrdiff_t;
typedef int wchar_t;
typedef long max_align_t;
