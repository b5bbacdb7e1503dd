#include <stdio.h>

#define larger(a, b) ({ __typeof__(a) x_ = (a); __typeof__(b) y_ = (b); x_ > y_ ? x_ : y_; })
#define kind(x) _Generic((x), int: "int", float: "float", double: "double", char *: "text", default: "other")

struct empty {};
enum later;
enum later { one = 1 };
struct __attribute__((packed)) item { int id; } __attribute__((unused));

static const char *sort(int c) {
    switch (c) {
    case '0' ... '9': return "digit";
    case 'a' ... 'z': return "letter";
    default: return __FUNCTION__;
    }
}

int main(void) <%
    int marks<:6:> = {[1 ... 3] = 7, [5] = one};
    for (int i = 0; i < 6; i++) printf("%d", marks[i]);
    printf(" %g %d\n", larger(1, 2.5), 1 + ({ int sum = 0; for (int i = 0; i < 4; i++) sum += i; sum; }));
    const int fixed = 1;
    printf("%s %s %s %s %s\n", kind(fixed), kind(1.f), kind(1.f + 1.), kind("a"), kind(1L));
    printf("%s %s %s %d\n", sort('4'), sort('z'), sort('?'), __builtin_popcount(0xF0F));
    int größe = 0b101;
    printf("%d %d %d %d\n", größe, L'é', L"aé"[1], u"€"[0]);
#line 500 "elsewhere.c"
    printf("%d %s\n", __LINE__, __FILE__);
%>
