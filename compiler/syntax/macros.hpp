// Macro definitions and their expansion.
#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "compiler/syntax/context.hpp"
#include "compiler/syntax/token.hpp"
#include "text/language.hpp"

namespace rcma::compiler {

using Tokens = std::vector<Token>;

class Macros {
public:
    // `source` gives the tokens of the files, with the directives taken out.
    Macros(Context& context, Language language, std::function<Token()> source);

    // `line` is what follows #define, and is not empty. Gives false after reporting an error in it.
    bool define(std::span<const Token> line);
    void undefine(std::string_view name) { by_name_.erase(name); }
    bool is_defined(std::string_view name) const { return by_name_.contains(name); }

    // These two are for `#pragma push_macro` and `#pragma pop_macro`.
    void push(std::string_view name);
    void pop(std::string_view name);
    // From the line after `directive` on, __LINE__ counts from `line`. A `name` that is not empty is the
    // string literal for __FILE__. Messages go on naming the real places, which an editor can show.
    void renumber(Span directive, int line, std::string_view name);

    // The next token of the source after expansion.
    Token next();
    Tokens expand(std::span<const Token> tokens);

    // Adds to the size of the program after expansion, and gives up at the limit.
    void count_size(std::ptrdiff_t bytes, Span place);

private:
    struct Macro {
        Span span;
        bool takes_arguments = false;
        bool is_variadic = false;
        bool is_expanding = false;
        std::unordered_map<std::string_view, std::size_t> parameters;
        Tokens body;
    };

    // Tokens that are read before the source goes on.
    struct Pending {
        Tokens tokens;
        std::size_t position = 0;
        Macro* macro = nullptr;
    };

    // One place where a macro is used. An argument is expanded only when the body first needs that.
    struct Use {
        const Macro& macro;
        Span span;
        std::vector<Tokens> arguments;
        std::vector<std::optional<Tokens>> expanded_arguments;
    };

    // What #line has said about a file.
    struct Numbering {
        std::int64_t line_shift = 0;
        std::string_view name;
    };

    bool read_parameters(Macro& macro, std::span<const Token>& rest);
    bool check_body(const Macro& macro);

    Token take();
    bool start_expansion(Macro& macro, const Token& name);
    bool read_arguments(Use& use, const Token& name);
    Tokens substitute(Use& use);
    void paste(Tokens& result, std::span<const Token> right, const Use& use);
    Token stringize(const Tokens& tokens, Span span);
    Token computed_token(const Token& name);
    void count_work(std::size_t work, Span place);

    Context& context_;
    Language language_;
    std::function<Token()> source_;
    std::deque<Macro> macros_;  // Never shrinks: #undef may come while a macro's arguments are read.
    std::unordered_map<std::string_view, Macro*> by_name_;
    std::unordered_map<std::string_view, std::vector<std::optional<Macro*>>> pushed_;
    std::unordered_map<FileIndex, Numbering> numberings_;
    int counter_ = 0;
    std::vector<Pending> pending_;
    int argument_depth_ = 0;
    std::ptrdiff_t size_ = 0;
    std::size_t work_ = 0;
};

}  // namespace rcma::compiler
