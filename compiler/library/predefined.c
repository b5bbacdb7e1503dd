// Every source starts with these macros.
#define __STDC__ 1
#define __STDC_VERSION__ 201710L
#define __STDC_HOSTED__ 1
#define __STDC_NO_ATOMICS__ 1
#define __STDC_NO_COMPLEX__ 1
#define __STDC_NO_THREADS__ 1
#define __RCMA__ 1
// Results are those of gcc on Linux, so a program that asks takes the same branches.
#define __linux__ 1
#define __unix__ 1
// Every run starts at this time, so it is also that of every compilation.
#define __DATE__ "Jan  1 2019"
#define __TIME__ "00:00:00"

// These are the spellings of gcc and of Visual Studio.
#define __FUNCTION__ __func__
#define __PRETTY_FUNCTION__ __func__
#define __inline inline
#define __inline__ inline
#define __forceinline inline
#define __restrict restrict
#define __restrict__ restrict
#define __const const
#define __volatile__ volatile
#define __signed__ signed
#define __typeof __typeof__
#define __alignof__ _Alignof
#define __int64 long long
#define __extension__
#define __cdecl
#define __declspec(what)
#define __builtin_expect(value, likely) ((long)(value))
#define __builtin_popcount(bits) __builtin_popcountll((unsigned)(bits))
#define __builtin_popcountl(bits) __builtin_popcountll(bits)
#define __builtin_clz(bits) (__builtin_clzll((unsigned)(bits)) - 32)
#define __builtin_clzl(bits) __builtin_clzll(bits)
#define __builtin_ctz(bits) __builtin_ctzll(bits)
#define __builtin_ctzl(bits) __builtin_ctzll(bits)

// An editor's completion offers these, so students use them in place of those of limits.h and float.h.
#define __CHAR_BIT__ 8
#define __SCHAR_MAX__ 127
#define __SHRT_MAX__ 32767
#define __INT_MAX__ 2147483647
#define __LONG_MAX__ 9223372036854775807L
#define __LONG_LONG_MAX__ 9223372036854775807LL
#define __INT8_MAX__ 127
#define __INT16_MAX__ 32767
#define __INT32_MAX__ 2147483647
#define __INT64_MAX__ 9223372036854775807L
#define __UINT32_MAX__ 4294967295U
#define __UINT64_MAX__ 18446744073709551615UL
#define __FLT_MAX__ 3.40282346638528859812e+38F
#define __DBL_MAX__ 1.79769313486231570815e+308
