#include "compiler/syntax/macros.hpp"

#include <fmt/core.h>

#include "compiler/syntax/lexer.hpp"
#include "text/escapes.hpp"

namespace rcma::compiler {
namespace {

constexpr const char* size_message = "the source is larger than the limit of 16 MiB after macro expansion";

bool same_text(const Tokens& a, const Tokens& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const Token& x, const Token& y) { return x.text == y.text; });
}

}  // namespace

Macros::Macros(Context& context, Language language, std::function<Token()> source)
    : context_(context), language_(language), source_(std::move(source)) {
    // These have no body, because what they stand for depends on where they are used.
    by_name_["__LINE__"] = by_name_["__FILE__"] = by_name_["__COUNTER__"] = nullptr;
}

// define = name ("(" parameters ")")? token*
bool Macros::define(std::span<const Token> line) {
    const Token& name = line.front();
    std::span<const Token> rest = line.subspan(1);
    Macro macro{name.span};
    macro.takes_arguments = !rest.empty() && rest[0].is(TokenKind::left_paren) && !rest[0].follows_space;
    if (macro.takes_arguments && !read_parameters(macro, rest)) {
        context_.error("preprocessor", join(name.span, line.back().span),
                       "a macro's parameters are different names, between commas and closed by ')'");
        return false;
    }
    macro.body.assign(rest.begin(), rest.end());
    if (!check_body(macro)) return false;

    Macro*& slot = by_name_[name.text];
    if (slot != nullptr && !same_text(slot->body, macro.body) &&
        !context_.sources[name.span.file].built_in()) {
        context_.warning("redefinition", name.span, "the macro " + quote(name.text) + " is defined again")
            .note("the earlier definition is here", slot->span);
    }
    slot = &macros_.emplace_back(std::move(macro));
    return true;
}

void Macros::push(std::string_view name) {
    const auto found = by_name_.find(name);
    pushed_[name].push_back(found != by_name_.end() ? std::optional(found->second) : std::nullopt);
}

void Macros::pop(std::string_view name) {
    std::vector<std::optional<Macro*>>& earlier = pushed_[name];
    if (earlier.empty()) return;
    undefine(name);
    if (const std::optional<Macro*> macro = earlier.back()) by_name_[name] = *macro;
    earlier.pop_back();
}

void Macros::renumber(Span directive, int line, std::string_view name) {
    Numbering& numbering = numberings_[directive.file];
    numbering.line_shift = std::int64_t{line} - (context_.sources[directive.file].line_of(directive.end) + 1);
    if (!name.empty()) numbering.name = name;
}

// parameters = "(" (name ("," name)* (","? "...")? | "...")? ")", where gcc's `rest...` names the rest
// Takes them off the front of `rest`. Gives false if they are malformed.
bool Macros::read_parameters(Macro& macro, std::span<const Token>& rest) {
    rest = rest.subspan(1);
    if (!rest.empty() && rest[0].is(TokenKind::right_paren)) {
        rest = rest.subspan(1);
        return true;
    }
    while (rest.size() >= 2 && (rest[0].is_word() || rest[0].is(TokenKind::ellipsis))) {
        macro.is_variadic = rest[0].is(TokenKind::ellipsis);
        const std::string_view name = macro.is_variadic ? "__VA_ARGS__" : rest[0].text;
        if (!macro.parameters.emplace(name, macro.parameters.size()).second) return false;
        if (!macro.is_variadic && rest.size() >= 3 && rest[1].is(TokenKind::ellipsis)) {
            context_.extension(rest[1].span, "a name for the further arguments of a macro");
            macro.is_variadic = true;
            rest = rest.subspan(1);
        }
        const Token& after = rest[1];
        rest = rest.subspan(2);
        if (macro.is_variadic || !after.is(TokenKind::comma)) return after.is(TokenKind::right_paren);
    }
    return false;
}

bool Macros::check_body(const Macro& macro) {
    for (std::size_t index = 0; index < macro.body.size(); ++index) {
        const Token& token = macro.body[index];
        const bool is_last = index + 1 == macro.body.size();
        if (token.is(TokenKind::hash_hash) && (index == 0 || is_last)) {
            context_.error("preprocessor", token.span, "'##' needs a token on each side");
            return false;
        }
        if (token.is(TokenKind::hash) && macro.takes_arguments &&
            (is_last || !macro.parameters.contains(macro.body[index + 1].text))) {
            context_.error("preprocessor", token.span, "'#' must be followed by a parameter of the macro");
            return false;
        }
    }
    return true;
}

void Macros::count_size(std::ptrdiff_t bytes, Span place) {
    size_ += bytes;
    if (size_ > static_cast<std::ptrdiff_t>(max_source_bytes)) context_.give_up("limit", place, size_message);
}

// Macros can take any amount of work and still expand to nothing, so the work has a limit too.
void Macros::count_work(std::size_t work, Span place) {
    work_ += work;
    if (work_ > max_source_bytes) context_.give_up("limit", place, size_message);
}

// The next token before expansion: from the innermost expansion that has one left, or else the source.
Token Macros::take() {
    for (; !pending_.empty(); pending_.pop_back()) {
        Pending& top = pending_.back();
        if (top.position < top.tokens.size()) return top.tokens[top.position++];
        if (top.macro != nullptr) top.macro->is_expanding = false;
    }
    return source_();
}

// An expansion is read again like the source, since it may use further macros. While that goes on the
// macro itself is switched off, which is what ends `#define x x + 1`.
Token Macros::next() {
    for (;;) {
        Token token = take();
        const auto found =
            token.is_word() && !token.is_unexpandable ? by_name_.find(token.text) : by_name_.end();
        if (found != by_name_.end()) {
            if (found->second == nullptr) return computed_token(token);
            token.is_unexpandable = found->second->is_expanding;
            if (!token.is_unexpandable && start_expansion(*found->second, token)) continue;
        }
        const bool is_expanded =
            !pending_.empty() && pending_.back().macro != nullptr && argument_depth_ == 0;
        if (is_expanded) count_size(static_cast<std::ptrdiff_t>(token.text.size()) + 1, token.span);
        return token;
    }
}

Tokens Macros::expand(std::span<const Token> tokens) {
    if (tokens.empty()) return {};
    const Nesting nesting(context_, argument_depth_, tokens.front().span, "macro arguments");
    pending_.push_back({Tokens(tokens.begin(), tokens.end())});
    pending_.back().tokens.emplace_back();  // An `end`, so that nothing reads past the given tokens.
    Tokens result;
    for (Token token = next(); !token.is(TokenKind::end); token = next()) result.push_back(token);
    return result;
}

// False if the name of a macro with parameters is not followed by arguments.
bool Macros::start_expansion(Macro& macro, const Token& name) {
    Use use{macro, name.span};
    const bool is_in_source = pending_.empty();
    if (macro.takes_arguments && !read_arguments(use, name)) return false;
    // The expansion takes the place of the use, so the use no longer counts towards the size.
    if (is_in_source) count_size(-static_cast<std::ptrdiff_t>(use.span.end - use.span.begin), use.span);

    Tokens tokens = substitute(use);
    for (Token& token : tokens) token.starts_line = false;
    if (!tokens.empty()) {
        tokens.front().starts_line = name.starts_line;
        tokens.front().follows_space = name.follows_space;
    }
    macro.is_expanding = true;
    pending_.push_back({std::move(tokens), 0, &macro});
    return true;
}

// Splits the arguments at the commas that stand outside inner parentheses. Gives false, and puts the
// token back, if no `(` follows the name.
bool Macros::read_arguments(Use& use, const Token& name) {
    Token token = take();
    if (!token.is(TokenKind::left_paren)) {
        pending_.push_back({{token}});
        return false;
    }
    const std::size_t wanted = use.macro.parameters.size();
    use.arguments.emplace_back();
    int depth = 0;
    for (token = take(); depth > 0 || !token.is(TokenKind::right_paren); token = take()) {
        if (token.is(TokenKind::end)) {
            context_.give_up("preprocessor", name.span,
                             "the arguments of " + quote(name.text) + " lack their ')'");
        }
        count_work(1, name.span);
        if (token.is(TokenKind::left_paren) && ++depth > max_nesting) {
            context_.give_up(
                "limit", token.span,
                fmt::format("macro arguments are nested deeper than the limit of {}", max_nesting));
        }
        if (token.is(TokenKind::right_paren)) --depth;
        const bool in_last = use.macro.is_variadic && use.arguments.size() == wanted;
        if (token.is(TokenKind::comma) && depth == 0 && !in_last) {
            use.arguments.emplace_back();
        } else {
            use.arguments.back().push_back(token);
        }
    }
    use.span = join(name.span, token.span);
    // `F()` has one empty argument, unless F takes none; and the arguments for `...` may be left out.
    if (wanted == 0 && use.arguments.size() == 1 && use.arguments[0].empty()) use.arguments.clear();
    if (use.macro.is_variadic && use.arguments.size() + 1 == wanted) use.arguments.emplace_back();
    if (use.arguments.size() != wanted) {
        context_
            .error("preprocessor", use.span,
                   fmt::format("the macro {} takes {}, but gets {}", quote(name.text),
                               counted(static_cast<long long>(wanted), "argument"), use.arguments.size()))
            .note("it is defined here", use.macro.span);
        // With the right number of arguments the expansion is likely to parse, so no false errors follow.
        const Token zero{.kind = TokenKind::number, .span = use.span, .text = "0"};
        if (use.arguments.back().empty()) use.arguments.pop_back();
        use.arguments.resize(wanted, {zero});
    }
    use.expanded_arguments.resize(wanted);
    return true;
}

// The body with the arguments in place of the parameters. An argument is expanded first, except beside
// `#`, which makes a string of it, and `##`, which joins it to its neighbour.
Tokens Macros::substitute(Use& use) {
    const Tokens& body = use.macro.body;
    const auto next_is = [&](std::size_t index, TokenKind kind) {
        return index + 1 < body.size() && body[index + 1].is(kind);
    };
    Tokens result;
    bool left_is_empty = false;  // Then `##` has nothing to paste to.
    for (std::size_t index = 0; index < body.size(); ++index) {
        const bool is_pasted = body[index].is(TokenKind::hash_hash);
        if (is_pasted) ++index;
        Token single = body[index];
        single.span = use.span;
        std::span<const Token> piece(&single, 1);

        if (single.is(TokenKind::hash) && use.macro.takes_arguments) {
            single = stringize(use.arguments[use.macro.parameters.at(body[++index].text)], use.span);
        } else if (const auto parameter = use.macro.parameters.find(single.text);
                   parameter != use.macro.parameters.end()) {
            piece = use.arguments[parameter->second];
            if (!is_pasted && !next_is(index, TokenKind::hash_hash)) {
                std::optional<Tokens>& expanded = use.expanded_arguments[parameter->second];
                if (!expanded) expanded = expand(piece);
                piece = *expanded;
            }
        }
        count_work(piece.size() + 1, use.span);
        if (is_pasted && !left_is_empty) {
            paste(result, piece, use);
            continue;
        }
        result.insert(result.end(), piece.begin(), piece.end());
        if (!piece.empty()) result[result.size() - piece.size()].follows_space = body[index].follows_space;
        left_is_empty = piece.empty();
    }
    return result;
}

// Joins the last token of `result` and the first of `right` into one, and appends the others.
void Macros::paste(Tokens& result, std::span<const Token> right, const Use& use) {
    if (result.empty() || (use.macro.is_variadic && result.back().is(TokenKind::comma))) {
        // gcc's `, ## __VA_ARGS__` drops the comma when no argument follows.
        if (!result.empty() && right.empty()) result.pop_back();
    } else if (!right.empty()) {
        Token& left = result.back();
        count_work(left.text.size() + right[0].text.size(), use.span);
        const std::string_view text = context_.arena.text(std::string(left.text).append(right[0].text));
        const Token joined = Lexer(text, no_file, language_).next();
        if (joined.span.begin != 0 || joined.span.end != text.size() || joined.is(TokenKind::end)) {
            context_.error("preprocessor", use.span,
                           "'##' gives " + quote(text) + ", which is not one token");
        } else {
            left = {.kind = joined.kind,
                    .follows_space = left.follows_space,
                    .span = use.span,
                    .text = joined.text};
        }
        right = right.subspan(1);
    }
    result.insert(result.end(), right.begin(), right.end());
}

Token Macros::stringize(const Tokens& tokens, Span span) {
    std::string text;
    for (const Token& token : tokens) {
        count_work(token.text.size(), span);
        if (token.follows_space && !text.empty()) text += ' ';
        text += token.text;
    }
    return {.kind = TokenKind::string, .span = span, .text = context_.arena.text(escape(text))};
}

// __LINE__, __FILE__ or __COUNTER__
Token Macros::computed_token(const Token& name) {
    Token token = name;
    const Numbering numbering = numberings_[name.span.file];
    if (name.text == "__FILE__") {
        token.kind = TokenKind::string;
        token.text = !numbering.name.empty()
                         ? numbering.name
                         : context_.arena.text(escape(context_.sources[name.span.file].name()));
    } else {
        token.kind = TokenKind::number;
        token.text = context_.arena.text(std::to_string(
            name.text == "__LINE__" ? context_.sources.line_of(name.span) + numbering.line_shift
                                    : counter_++));
    }
    count_work(token.text.size(), name.span);
    return token;
}

}  // namespace rcma::compiler
