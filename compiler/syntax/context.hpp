// What the phases of one compilation share: the files, the diagnostics, and the memory of the tree.
#pragma once

#include "compiler/syntax/arena.hpp"
#include "text/diagnostic.hpp"
#include "text/limits.hpp"

namespace rcma::compiler {

// A phase throws this to end early, after an error that makes going on pointless, such as a limit.
// What the phase has finished by then is kept.
struct GiveUp {};

class Context {
public:
    explicit Context(Sources& files) : sources(files) {}

    // The result serves to add notes. Past the limit on errors, error() gives up.
    Diagnostic& error(std::string_view code, Span span, std::string message);
    Diagnostic& warning(std::string_view code, Span span, std::string message);
    [[noreturn]] void give_up(std::string_view code, Span span, std::string message);
    [[noreturn]] void refuse_nesting(Span span, std::string_view what);

    // After a phase has given up, the later ones still work on the part that there is, so that an
    // editor gets a tree and symbols. But their complaints would be about the missing rest, so from
    // this call on nothing more is reported.
    void mute();
    // An error that nobody will see. It takes the notes that the caller adds.
    Diagnostic& unreported(Span span);

    bool has_errors() const { return diagnostics_.has_errors(); }
    // Everything reported so far, in the order of the source.
    std::vector<Diagnostic> diagnostics() const { return Diagnostics(diagnostics_).take(); }

    Sources& sources;
    Arena arena;

private:
    Diagnostics diagnostics_;
    bool is_muted_ = false;
    Diagnostic unreported_;
    std::size_t unreported_count_ = 0;
};

// Counts one level of a recursion for as long as it lives, and gives up beyond the limit on nesting.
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
