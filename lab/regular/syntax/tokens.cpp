#include "lab/regular/syntax/tokens.hpp"

#include <fmt/core.h>

#include "lab/regular/syntax/letters.hpp"

namespace rcma::lab {
namespace {

class ExpressionScanner {
public:
    explicit ExpressionScanner(CharacterCursor cursor) : cursor_(cursor) {}

    ExpressionTokens scan() {
        for (cursor_.skip_spaces(); !cursor_.at_end(); cursor_.skip_spaces()) {
            begin_ = cursor_.offset();
            scan_token();
        }
        begin_ = cursor_.offset();
        add({Kind::end});
        return std::move(tokens_);
    }

private:
    using Kind = ExpressionToken::Kind;

    void add(ExpressionToken token) {
        token.span = cursor_.span_from(begin_);
        begin_ = cursor_.offset();
        tokens_.push_back(std::move(token));
    }

    void scan_token() {
        constexpr std::pair<char32_t, Kind> signs[] = {
            {'(', Kind::open},         {')', Kind::close},     {'|', Kind::bar},      {'+', Kind::plus},
            {U'⁺', Kind::raised_plus}, {'*', Kind::star},      {'?', Kind::question}, {U'·', Kind::dot},
            {U'∅', Kind::nothing},     {U'Σ', Kind::alphabet},
        };
        for (const auto& sign : signs) {
            if (cursor_.take_if(sign.first)) return add({sign.second});
        }
        if (cursor_.take_if("\\emptyset") || cursor_.take_if("\\varnothing")) return add({Kind::nothing});
        if (take_empty_word(cursor_)) return add({Kind::empty_word});
        if (cursor_.take_if('.'))
            return add({.kind = Kind::letters, .letters = CharacterSet::all_but_newline()});
        if (cursor_.take_if('"')) return scan_quoted_text();
        if (cursor_.take_if('{')) return scan_braces();
        if (cursor_.take_if(']') || cursor_.take_if('}')) {
            const Span span = cursor_.span_from(begin_);
            throw ExpressionMistake{"syntax", span,
                                    fmt::format("this '{}' closes nothing", cursor_.text_of(span)),
                                    fmt::format("write \\{} for the letter", cursor_.text_of(span))};
        }
        if (const std::string_view word = cursor_.take_word(); !word.empty()) return add_word(word);
        const bool is_bare = cursor_.peek() != '\\' && cursor_.peek() != '[';
        add({.kind = Kind::letters, .letters = take_letters(cursor_), .is_bare = is_bare});
    }

    void add_word(std::string_view word) {
        if (word == "eps" || word == "epsilon") return add({Kind::empty_word});
        const std::size_t first = tokens_.size();
        Span span = cursor_.span_from(begin_);
        for (const char32_t letter : characters_of(word)) {
            span.end = span.begin + static_cast<std::uint32_t>(utf8_of({&letter, 1}).size());
            tokens_.push_back(
                {.kind = Kind::letters, .span = span, .letters = CharacterSet::of(letter), .is_bare = true});
            span.begin = span.end;
        }
        tokens_[first].word = word;
    }

    void scan_quoted_text() {
        add({Kind::open});
        const Span opening = tokens_.back().span;
        if (cursor_.peek() == '"') add({Kind::empty_word});
        while (!cursor_.take_if('"')) {
            if (cursor_.at_end() || cursor_.peek() == '\n')
                throw ExpressionMistake{"syntax", opening, "this quote is never closed",
                                        "write \\\" for the letter"};
            add({.kind = Kind::letters, .letters = take_character_or_escape(cursor_)});
        }
        add({Kind::close});
    }

    // {name}, {n}, {n,} or {n,m}
    void scan_braces() {
        cursor_.skip_spaces();
        ExpressionToken token{Kind::count};
        if (const std::optional<int> least = take_number()) {
            token.least = *least;
            token.most = cursor_.take_if(',') ? take_number() : least;
        } else {
            token = {.kind = Kind::name, .word = cursor_.take_word()};
            cursor_.skip_spaces();
        }
        if ((token.kind == Kind::name && token.word.empty()) || !cursor_.take_if('}')) {
            throw ExpressionMistake{
                "syntax", cursor_.span_from(begin_), "this '{' starts neither a name nor a count",
                "write {name}, {3}, {3,} or {0,3}; a set of letters is [ab], and the letter is \\{"};
        }
        if (token.most && *token.most < token.least) {
            throw ExpressionMistake{"range", cursor_.span_from(begin_),
                                    "this count has its larger number first",
                                    "{2,5} means two to five times"};
        }
        add(std::move(token));
    }

    std::optional<int> take_number() {
        // A larger count is far beyond the limit on an expression's size, which will refuse it.
        constexpr int largest = 100'000'000;
        std::optional<int> number;
        cursor_.skip_spaces();
        while (cursor_.peek() >= '0' && cursor_.peek() <= '9')
            number = std::min(number.value_or(0) * 10 + static_cast<int>(cursor_.take() - '0'), largest);
        cursor_.skip_spaces();
        return number;
    }

    CharacterCursor cursor_;
    std::uint32_t begin_ = 0;
    ExpressionTokens tokens_;
};

}  // namespace

ExpressionTokens expression_tokens(CharacterCursor cursor) {
    return ExpressionScanner(cursor).scan();
}

bool take_empty_word(CharacterCursor& cursor) {
    return cursor.take_if(U'ε') || cursor.take_if("\\epsilon") || cursor.take_if("\\varepsilon") ||
           cursor.take_if("\\e");
}

}  // namespace rcma::lab
