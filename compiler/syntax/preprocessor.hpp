// Carries out the directives, and gives the parser its tokens with the macros expanded.
#pragma once

#include <unordered_set>

#include "compiler/syntax/lexer.hpp"
#include "compiler/syntax/macros.hpp"
#include "text/result.hpp"

namespace rcma::compiler {

// Finds the file of an #include, adding it to the Sources if it is new.
class IncludeResolver {
public:
    virtual ~IncludeResolver() = default;
    virtual Result<FileIndex> resolve(std::string_view name, bool is_quoted, FileIndex from) = 0;
};

class Preprocessor {
public:
    Preprocessor(Context& context, IncludeResolver& resolver, FileIndex file, Language language);
    Preprocessor(const Preprocessor&) = delete;
    Preprocessor& operator=(const Preprocessor&) = delete;

    Token next() { return macros_.next(); }

private:
    struct OpenFile {
        Lexer lexer;
        Token ahead;
        std::size_t outer_conditionals;
    };

    struct Conditional {
        Span span;
        bool is_active = false;
        bool was_taken = false;  // Also set if the whole #if stands in a part that is left out.
        bool has_else = false;
    };

    void open(FileIndex file, Span place);
    Token take();
    Token next_from_files();
    bool is_active() const { return conditionals_.empty() || conditionals_.back().is_active; }

    void directive(Span hash);
    bool conditional_directive(std::string_view name, std::span<const Token> rest, Span span);
    bool holds(std::string_view name, std::span<const Token> rest, Span span);
    const Token& macro_name(std::span<const Token> rest, Span span);
    void include(std::span<const Token> rest, Span span);

    Context& context_;
    IncludeResolver& resolver_;
    Language language_;
    Macros macros_;
    std::vector<OpenFile> files_;
    std::vector<Conditional> conditionals_;
    std::unordered_set<FileIndex> included_once_;
};

}  // namespace rcma::compiler
