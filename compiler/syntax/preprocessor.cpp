#include "compiler/syntax/preprocessor.hpp"

#include <fmt/core.h>

#include <charconv>
#include <utility>

#include "compiler/syntax/unsupported.hpp"
#include "text/spelling.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

constexpr std::string_view directive_names[] = {"include", "define", "undef", "if",    "ifdef",
                                                "ifndef",  "elif",   "else",  "endif", "error",
                                                "warning", "pragma", "line"};

// Nearly all pragmas and attributes only steer warnings or optimisation. These would change what a program
// does.
constexpr std::string_view meaningful_pragmas[] = {
    "omp", "acc", "pack", "weak", "startup", "exit", "redefine_extname", "scalar_storage_order"};
constexpr std::string_view meaningful_attributes[] = {"alias", "cleanup", "constructor",       "destructor",
                                                      "mode",  "packed",  "transparent_union", "vector_size",
                                                      "weak"};

bool is_among(std::string_view word, std::span<const std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

// What an #include counts for at least, so that a swarm of empty files meets the size limit too.
constexpr std::ptrdiff_t include_cost = 128;

}  // namespace

Preprocessor::Preprocessor(Context& context, Includes& includes, ConditionEvaluator evaluate_condition,
                           FileIndex file, Dialect dialect, FileIndex definitions)
    : context_(context),
      includes_(includes),
      evaluate_condition_(std::move(evaluate_condition)),
      dialect_(dialect),
      macros_(context, dialect.language, [this] { return next_from_files(); }) {
    if (dialect.is_strict) macros_.define(Tokens{{.kind = TokenKind::identifier, .text = "__STRICT_ANSI__"}});
    // The file that is opened last is read first.
    open(file, {});
    if (definitions != no_file) open(definitions, {});
    open(includes.built_in("predefined.c"), {});
}

// After giving up, the source seems to end there. So the parser still finishes what it has begun.
Token Preprocessor::next() {
    try {
        while (!has_given_up_) {
            const Token token = macros_.next();
            if (!token.is(TokenKind::identifier) || token.text[0] != '_') return token;
            if (token.text == "__attribute__" || token.text == "__attribute") {
                attribute(token);
            } else if (token.text == "_Pragma") {
                pragma_operator(token);
            } else {
                return token;
            }
        }
    } catch (const GiveUp&) {
        has_given_up_ = true;
        context_.mute();
    }
    return {.kind = TokenKind::end, .starts_line = true};
}

void Preprocessor::open(FileIndex file, Span place) {
    const SourceFile& source = context_.sources[file];
    if (!source.built_in()) macros_.count_size(static_cast<std::ptrdiff_t>(source.text().size()), place);
    Lexer lexer(source.text(), file, dialect_.language);
    const Token first = lexer.next();
    files_.push_back({lexer, first, conditionals_.size()});
}

Token Preprocessor::take() {
    return std::exchange(files_.back().ahead, files_.back().lexer.next());
}

// The next token that is neither part of a directive nor left out by an #if.
Token Preprocessor::next_from_files() {
    for (;;) {
        const Token token = take();
        if (token.is(TokenKind::hash) && token.starts_line) {
            directive(token.span);
        } else if (token.is(TokenKind::end)) {
            if (conditionals_.size() > files_.back().outer_conditionals) {
                context_.error("preprocessor", conditionals_.back().span, "this has no matching #endif");
                // If the rest of the file has been left out, all that is missing would be an error too.
                if (!is_active()) context_.mute();
                conditionals_.resize(files_.back().outer_conditionals);
            }
            if (files_.size() == 1) return token;
            files_.pop_back();
        } else if (is_active()) {
            return token;
        }
    }
}

void Preprocessor::directive(Span hash) {
    Tokens words;
    while (!files_.back().ahead.starts_line) words.push_back(take());
    if (words.empty()) return;
    const std::string_view name = words[0].text;
    const std::span<const Token> rest = std::span(words).subspan(1);
    const Span span = join(hash, words.back().span);

    if (conditional_directive(name, rest, span) || !is_active()) return;
    if (name == "include") {
        include(rest, span);
    } else if (name == "define") {
        if (macro_name(rest, span) && !macros_.define(rest)) lacks_declarations_ = true;
    } else if (name == "undef") {
        if (const auto macro = macro_name(rest, span)) macros_.undefine(*macro);
    } else if (name == "error") {
        context_.error("preprocessor", span, abbreviate(context_.sources.text_of(span), 200));
    } else if (name == "warning") {
        context_.warning("preprocessor", span, abbreviate(context_.sources.text_of(span), 200));
    } else if (name == "pragma") {
        pragma(rest, span);
    } else if (name == "line") {
        line(rest, span);
    } else if (words[0].is(TokenKind::number)) {
        line(words, span);  // This is how the output of gcc -E writes it.
    } else {
        NearestName nearest(name);
        for (const std::string_view known : directive_names) nearest.consider(known);
        context_.error("preprocessor", words[0].span, "unknown directive " + quote(name))
            .note(nearest.hint().value_or("comments start with //"));
    }
}

// False if `name` is none of #if and its relatives.
bool Preprocessor::conditional_directive(std::string_view name, std::span<const Token> rest, Span span) {
    if (name == "if" || name == "ifdef" || name == "ifndef") {
        const bool is_chosen = is_active() && holds(name, rest, span);
        conditionals_.push_back({span, is_chosen, is_chosen || !is_active()});
        return true;
    }
    if (name != "elif" && name != "else" && name != "endif") return false;
    if (conditionals_.size() == files_.back().outer_conditionals) {
        context_.error("preprocessor", span, "this has no matching #if");
        return true;
    }
    if (name == "endif") {
        conditionals_.pop_back();
        return true;
    }
    Conditional& current = conditionals_.back();
    if (current.has_else) context_.error("preprocessor", span, "only #endif can follow #else");
    current.has_else = current.has_else || name == "else";
    current.is_active = !current.was_taken && (current.has_else || holds(name, rest, span));
    current.was_taken = current.was_taken || current.is_active;
    return true;
}

// A malformed condition counts as false, which may leave out declarations that the rest needs.
bool Preprocessor::holds(std::string_view name, std::span<const Token> rest, Span span) {
    const std::optional<bool> value = value_of_condition(name, rest, span);
    if (!value) lacks_declarations_ = true;
    return value.value_or(false);
}

std::optional<bool> Preprocessor::value_of_condition(std::string_view name, std::span<const Token> rest,
                                                     Span span) {
    if (name == "ifdef" || name == "ifndef") {
        const std::optional<std::string_view> macro = macro_name(rest, span);
        if (!macro) return std::nullopt;
        return macros_.is_defined(*macro) == (name == "ifdef");
    }
    // `defined X` and `defined(X)` are replaced first, or else X itself would be expanded.
    Tokens tokens;
    while (!rest.empty()) {
        Token token = rest[0];
        rest = rest.subspan(1);
        if (token.text == "defined") {
            const bool has_parentheses =
                rest.size() >= 3 && rest[0].is(TokenKind::left_paren) && rest[2].is(TokenKind::right_paren);
            const std::optional<std::string_view> macro =
                macro_name(rest.subspan(has_parentheses ? 1 : 0), span);
            if (!macro) return std::nullopt;
            token.kind = TokenKind::number;
            token.text = macros_.is_defined(*macro) ? "1" : "0";
            rest = rest.subspan(has_parentheses ? 3 : 1);
        }
        tokens.push_back(token);
    }
    return evaluate_condition_(macros_.expand(tokens), span);
}

std::optional<std::string_view> Preprocessor::macro_name(std::span<const Token> rest, Span span) {
    if (!rest.empty() && rest[0].is_word()) return rest[0].text;
    context_.error("preprocessor", span, "expected the name of a macro");
    return std::nullopt;
}

// include = "\"" name "\"" | "<" name ">", or macros that expand to one of the two
void Preprocessor::include(std::span<const Token> rest, Span span) {
    Tokens tokens =
        !rest.empty() && rest[0].is_word() ? macros_.expand(rest) : Tokens(rest.begin(), rest.end());
    const auto last = std::find_if(tokens.begin(), tokens.end(), [](const Token& token) {
        return token.is(TokenKind::string) || token.is(TokenKind::greater);
    });
    if (last != tokens.end() && last + 1 != tokens.end() && dialect_.takes_old_c()) {
        context_.warning("old-c", (last + 1)->span, "what follows the name of an #include is ignored")
            .note("a directive ends with its line, and needs no ';'");
        tokens.erase(last + 1, tokens.end());
    }
    std::string written;
    for (const Token& token : tokens) written += token.text;
    const bool is_quoted = tokens.size() == 1 && tokens[0].is(TokenKind::string);
    if (!is_quoted && !(written.size() > 2 && written.front() == '<' && written.back() == '>')) {
        const bool is_stray = !tokens.empty() && tokens[0].is(TokenKind::invalid);
        context_.error("preprocessor", span,
                       is_stray ? invalid_token_message(tokens[0]) : "#include takes <name> or \"name\"");
        lacks_declarations_ = true;
        return;
    }
    const std::string name = written.substr(1, written.size() - 2);
    const Result<FileIndex> file = includes_.resolve(name, is_quoted, span.file);
    // All that could be said about the rest of the program would follow from the missing feature.
    if (const std::optional<Unsupported> feature = file ? std::nullopt : unsupported_header(name))
        context_.give_up("unsupported", span,
                         fmt::format("there is no <{}>: {}", name, refusal_of(*feature)));
    if (!file) {
        context_.error("include", span, file.error());
        lacks_declarations_ = true;
        return;
    }
    if (included_once_.contains(*file)) return;
    if (files_.size() > max_nesting) context_.refuse_nesting(span, "#include files");
    if (!context_.sources[*file].built_in()) macros_.count_size(include_cost, span);
    open(*file, span);
}

// line = number string?, or macros that expand to that
void Preprocessor::line(std::span<const Token> rest, Span span) {
    const Tokens tokens = macros_.expand(rest);
    const std::string_view digits = tokens.empty() ? "" : tokens[0].text;
    int number = 0;
    const auto [end, problem] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    const bool has_name = tokens.size() > 1 && tokens[1].is(TokenKind::string);
    if (problem != std::errc{} || end != digits.data() + digits.size() || (tokens.size() > 1 && !has_name)) {
        context_.error("preprocessor", span, "#line takes a number, and perhaps a name in double quotes");
        return;
    }
    macros_.renumber(span, number, has_name ? tokens[1].text : "");
}

void Preprocessor::pragma(std::span<const Token> rest, Span span) {
    const std::string_view name = rest.empty() ? "" : rest[0].text;
    if (name == "once") included_once_.insert(span.file);
    if (rest.size() > 2 && rest[2].is(TokenKind::string)) {
        const std::string_view macro = rest[2].text.substr(1, rest[2].text.size() - 2);
        if (name == "push_macro") macros_.push(macro);
        if (name == "pop_macro") macros_.pop(macro);
    }
    if (is_among(name, meaningful_pragmas))
        context_.warning(
            "preprocessor", span,
            fmt::format("'#pragma {}' is ignored, so the program may act otherwise on a PC", name));
}

// Takes the parentheses that follow the keyword, and gives what is between them.
Tokens Preprocessor::in_parentheses(const Token& keyword) {
    Tokens tokens;
    int depth = 0;
    do {
        const Token& token = tokens.emplace_back(macros_.next());
        depth += token.is(TokenKind::left_paren) ? 1 : token.is(TokenKind::right_paren) ? -1 : 0;
        if (token.is(TokenKind::end) || !tokens.front().is(TokenKind::left_paren))
            context_.give_up("syntax", keyword.span, quote(keyword.text) + " needs parentheses after it");
    } while (depth > 0);
    return {tokens.begin() + 1, tokens.end() - 1};
}

// gcc lets an attribute stand nearly anywhere, so they are taken out before the parser sees them.
void Preprocessor::attribute(const Token& keyword) {
    for (const Token& token : in_parentheses(keyword)) {
        std::string_view name = token.text;
        if (name.size() > 4 && name.starts_with("__") && name.ends_with("__"))
            name = name.substr(2, name.size() - 4);
        if (!is_among(name, meaningful_attributes)) continue;
        context_.warning(
            "preprocessor", token.span,
            fmt::format("the attribute '{}' is ignored, so the program may act otherwise on a PC", name));
    }
}

// _Pragma("omp parallel") is #pragma omp parallel.
void Preprocessor::pragma_operator(const Token& keyword) {
    for (const Token& literal : in_parentheses(keyword)) {
        if (!literal.is(TokenKind::string)) continue;
        pragma(Tokens{Lexer(literal.text.substr(1), no_file, dialect_.language).next()}, keyword.span);
    }
}

}  // namespace rcma::compiler
