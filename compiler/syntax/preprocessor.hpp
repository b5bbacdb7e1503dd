// Carries out the directives, and gives the parser its tokens with the macros expanded.
#pragma once

#include <unordered_set>

#include "compiler/syntax/dialect.hpp"
#include "compiler/syntax/includes.hpp"
#include "compiler/syntax/lexer.hpp"
#include "compiler/syntax/macros.hpp"

namespace rcma::compiler {

// Says whether the condition of an #if holds, or reports why it is malformed. `defined` and the macros
// have been replaced in `tokens`. A condition is a C expression, and typing those is the job of a later
// phase, so the preprocessor is handed this function: see semantics/if_condition.hpp.
using ConditionEvaluator = std::function<std::optional<bool>(std::span<const Token> tokens, Span directive)>;

class Preprocessor final : public TokenSource {
public:
    // `definitions` is a file that is read before the source, with the macros of the command line.
    Preprocessor(Context& context, Includes& includes, ConditionEvaluator evaluate_condition, FileIndex file,
                 Dialect dialect, FileIndex definitions = no_file);
    Preprocessor(const Preprocessor&) = delete;
    Preprocessor& operator=(const Preprocessor&) = delete;

    Token next() override;
    bool lacks_declarations() const override { return lacks_declarations_; }

private:
    struct OpenFile {
        Lexer lexer;
        Token ahead;
        std::size_t outer_conditionals;  // So many were open at its start. It cannot close those.
    };

    // An #if whose #endif has not come yet.
    struct Conditional {
        Span span;
        bool is_active = false;
        // No later branch can be chosen. That is also so if the whole #if is left out.
        bool was_taken = false;
        bool has_else = false;
    };

    void open(FileIndex file, Span place);
    Token take();
    Token next_from_files();
    bool is_active() const { return conditionals_.empty() || conditionals_.back().is_active; }

    void directive(Span hash);
    bool conditional_directive(std::string_view name, std::span<const Token> rest, Span span);
    bool holds(std::string_view name, std::span<const Token> rest, Span span);
    std::optional<bool> value_of_condition(std::string_view name, std::span<const Token> rest, Span span);
    std::optional<std::string_view> macro_name(std::span<const Token> rest, Span span);
    void include(std::span<const Token> rest, Span span);
    void line(std::span<const Token> rest, Span span);
    void pragma(std::span<const Token> rest, Span span);
    Tokens in_parentheses(const Token& keyword);
    void attribute(const Token& keyword);
    void pragma_operator(const Token& keyword);

    Context& context_;
    Includes& includes_;
    ConditionEvaluator evaluate_condition_;
    Dialect dialect_;
    Macros macros_;
    std::vector<OpenFile> files_;
    std::vector<Conditional> conditionals_;
    std::unordered_set<FileIndex> included_once_;
    bool lacks_declarations_ = false;
    bool has_given_up_ = false;
};

}  // namespace rcma::compiler
