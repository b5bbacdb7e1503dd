#include "text/assertion.hpp"

#include <cstdio>
#include <cstdlib>

namespace rcma {

void fail_assertion(const char* claim, const char* file, int line) {
    std::fprintf(stderr,
                 "rcma: internal error at %s:%d: it should hold that %s.\n"
                 "This is a mistake in rcma, not in your program. Please report it.\n",
                 file, line, claim);
    std::abort();
}

}  // namespace rcma
