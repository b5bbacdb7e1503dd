// What the phases of one compilation share.
#pragma once

#include "compiler/syntax/arena.hpp"
#include "text/diagnostic.hpp"
#include "text/limits.hpp"

namespace rcma::compiler {

// Thrown after an error that makes going on pointless, such as a missing header or a limit.
struct GiveUp {};

struct Context {
    Sources& sources;
    Diagnostics diagnostics;
    Arena arena;

    Diagnostic& error(std::string_view code, Span span, std::string message);
    [[noreturn]] void give_up(std::string_view code, Span span, std::string message);
    [[noreturn]] void refuse_nesting(Span span, std::string_view what);
};

// Counts one level of a recursion for as long as it lives.
class Nesting {
public:
    Nesting(Context& context, int& depth, Span span, std::string_view what) : depth_(depth) {
        if (depth >= max_nesting) context.refuse_nesting(span, what);
        ++depth_;
    }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth_; }

private:
    int& depth_;
};

}  // namespace rcma::compiler
