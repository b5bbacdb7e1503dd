// The caller of a variadic function puts the further arguments side by side into its own frame, and the
// function gets their address as __further_arguments. A va_list is a pointer that walks along them.
#pragma once
typedef struct __argument { long cell; } *va_list;
#define va_start(list, last) ((void)((list) = __further_arguments))
#define va_arg(list, type) (*(__typeof__(type) *)(void *)(((list) += sizeof(type)) - sizeof(type)))
#define va_copy(target, source) ((void)((target) = (source)))
#define va_end(list) ((void)0)
