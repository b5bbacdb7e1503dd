#include "compiler/syntax/preprocessor.hpp"

#include <utility>

#include "compiler/syntax/unsupported.hpp"
#include "text/spelling.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

constexpr std::string_view predefined_macros[] = {"__STDC__ 1", "__STDC_VERSION__ 201710L",
                                                  "__STDC_HOSTED__ 1", "__RCMA__ 1"};
constexpr std::string_view directive_names[] = {"include", "define", "undef", "if",    "ifdef",   "ifndef",
                                                "elif",    "else",   "endif", "error", "warning", "pragma"};

// What an #include counts for at least, so that a swarm of empty files meets the size limit too.
constexpr std::ptrdiff_t include_cost = 128;

}  // namespace

Preprocessor::Preprocessor(Context& context, Includes& includes, ConditionEvaluator evaluate_condition,
                           FileIndex file, Language language)
    : context_(context),
      includes_(includes),
      evaluate_condition_(std::move(evaluate_condition)),
      language_(language),
      macros_(context, language, [this] { return next_from_files(); }) {
    for (const std::string_view definition : predefined_macros) {
        Lexer lexer(definition, no_file, language);
        macros_.define(Tokens{lexer.next(), lexer.next()});
    }
    open(file, {});
}

// After giving up, the source seems to end there. So the parser still finishes what it has begun.
Token Preprocessor::next() {
    try {
        if (!has_given_up_) return macros_.next();
    } catch (const GiveUp&) {
        has_given_up_ = true;
        context_.mute();
    }
    return {.kind = TokenKind::end, .starts_line = true};
}

void Preprocessor::open(FileIndex file, Span place) {
    const SourceFile& source = context_.sources[file];
    if (!source.built_in()) macros_.count_size(static_cast<std::ptrdiff_t>(source.text().size()), place);
    Lexer lexer(source.text(), file, language_);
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
    Tokens line;
    while (!files_.back().ahead.starts_line) line.push_back(take());
    if (line.empty()) return;
    const std::string_view name = line[0].text;
    const std::span<const Token> rest = std::span(line).subspan(1);
    const Span span = join(hash, line.back().span);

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
        if (!rest.empty() && rest[0].text == "once") included_once_.insert(hash.file);
    } else if (name == "line") {
        context_.error("unsupported", span, std::string(refusal_of(Unsupported::line_directive)));
    } else {
        NearestName nearest(name);
        for (const std::string_view known : directive_names) nearest.consider(known);
        context_.error("preprocessor", line[0].span, "unknown directive " + quote(name))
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
    const Tokens tokens =
        !rest.empty() && rest[0].is_word() ? macros_.expand(rest) : Tokens(rest.begin(), rest.end());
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
    const Result<FileIndex> file =
        includes_.resolve(written.substr(1, written.size() - 2), is_quoted, span.file);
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

}  // namespace rcma::compiler
