// What the phases of one compilation share: the files, the diagnostics, and the memory of the tree.
#pragma once

#include <set>

#include "compiler/syntax/arena.hpp"
#include "compiler/syntax/unsupported.hpp"
#include "text/diagnostic.hpp"
#include "text/limits.hpp"

namespace rcma::compiler {

// A phase throws this to end early, after an error that makes going on pointless, such as a limit.
// What the phase has finished by then is kept.
struct GiveUp {};

class Context {
public:
    explicit Context(Sources& files, bool is_strict = false) : sources(files), is_strict_(is_strict) {}

    // The result serves to add notes. Past the limit on errors, error() gives up.
    Diagnostic& error(std::string_view code, Span span, std::string message);
    Diagnostic& warning(std::string_view code, Span span, std::string message);
    // This is for what C17 forbids and gcc takes with a warning. In a strict compilation it is an error.
    Diagnostic& tolerate(std::string_view code, Span span, std::string message);
    // This is for what gcc adds to C17 on purpose. Only a strict compilation speaks of it.
    void extension(Span span, std::string_view what);
    // Reports a feature that we lack, but each only once. `name` is what the source has used of it, if that
    // needs saying.
    void refuse(Span span, Unsupported feature, std::string_view name = {});
    [[noreturn]] void give_up(std::string_view code, Span span, std::string message);
    [[noreturn]] void refuse_nesting(Span span, std::string_view what);

    // Some warnings are worth giving only once in each file. This is true the first time that it is asked.
    bool is_first_warning(std::string_view code, FileIndex file) {
        return warned_.emplace(code, file).second;
    }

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
    bool is_strict_;
    std::set<Unsupported> refused_;
    std::set<std::pair<std::string_view, FileIndex>> warned_;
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
