#include "lab/regular/term.hpp"

#include <algorithm>
#include <set>

#include "lab/regular/character_text.hpp"
#include "lab/regular/expression_text.hpp"

namespace rcma::lab {

Term::Term(Kind kind, std::vector<Term> parts, std::string text) {
    Data data{kind, std::move(parts), std::move(text)};
    const bool is_postfix = kind == Kind::star || kind == Kind::option;
    std::size_t parts_with_empty_word = 0;
    for (const Term& part : data.parts) {
        const bool is_bracketed =
            part.kind() == Kind::choice || (is_postfix && part.kind() == Kind::concatenation);
        if (kind == Kind::choice && !data.text.empty()) data.text += '|';
        append_factor(data.text, is_bracketed ? "(" + part.text() + ")" : part.text());
        data.node_count += part.node_count();
        data.depth = std::max(data.depth, part.depth() + (is_bracketed ? 1 : 0));
        parts_with_empty_word += part.data_->has_empty_word ? 1 : 0;
    }
    if (is_postfix) data.text += kind == Kind::star ? '*' : '?';
    // The reader joins n parts by n − 1 nodes.
    if (data.parts.size() > 2) data.node_count += data.parts.size() - 2;
    const std::size_t parts_needed = kind == Kind::concatenation ? data.parts.size() : 1;
    data.has_empty_word = is_postfix || kind == Kind::empty_word || parts_with_empty_word >= parts_needed;
    data_ = std::make_shared<const Data>(std::move(data));
}

// Two letters are written a|b, as the lecture would, and more as a class.
Term Term::of(const EdgeLabel& label) {
    if (label.is_epsilon()) return empty_word();
    const auto of_letters = [](const CharacterSet& letters) {
        return Term(Kind::letters, {}, operand_text(letters));
    };
    if (label.letters.size() != 2) return of_letters(label.letters);
    return plain_choice({of_letters(CharacterSet::of(label.letters.ranges().front().first)),
                         of_letters(CharacterSet::of(label.letters.ranges().back().last))});
}

std::vector<Term> Term::factors() const {
    if (kind() == Kind::empty_word) return {};
    return kind() == Kind::concatenation ? parts() : std::vector{*this};
}

std::vector<Term> Term::alternatives() const {
    if (kind() == Kind::nothing) return {};
    if (kind() != Kind::option) return kind() == Kind::choice ? parts() : std::vector{*this};
    std::vector<Term> terms = parts().front().alternatives();
    terms.push_back(empty_word());
    return terms;
}

Term Term::choice(const Term& one, const Term& other) {
    return factored_choice(one, other).value_or(plain_choice({one, other}));
}

// pr | ps = p(r|s)    rq | sq = (r|s)q
std::optional<Term> Term::factored_choice(const Term& one, const Term& other) {
    const std::vector<Term> left = one.factors();
    const std::vector<Term> right = other.factors();
    const auto prefix_end = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
    const auto suffix_begin = std::mismatch(left.rbegin(), std::make_reverse_iterator(prefix_end.first),
                                            right.rbegin(), std::make_reverse_iterator(prefix_end.second));
    if (prefix_end.first == left.begin() && suffix_begin.first == left.rbegin()) return std::nullopt;
    std::vector<Term> terms(left.begin(), prefix_end.first);
    terms.push_back(plain_choice({concatenation({prefix_end.first, suffix_begin.first.base()}),
                                  concatenation({prefix_end.second, suffix_begin.second.base()})}));
    terms.insert(terms.end(), suffix_begin.first.base(), left.end());
    return concatenation(terms);
}

// ∅|r = r    r|r = r    ε|r = r?
Term Term::plain_choice(const std::vector<Term>& terms) {
    std::vector<Term> kept;
    std::set<std::string_view> texts;
    bool is_optional = false;
    for (const Term& term : terms) {
        for (const Term& alternative : term.alternatives()) {
            if (alternative.kind() == Kind::empty_word) {
                is_optional = true;
            } else if (texts.insert(alternative.text()).second) {
                kept.push_back(alternative);
            }
        }
    }
    if (kept.empty()) return is_optional ? empty_word() : Term();
    const Term term = kept.size() == 1 ? kept.front() : Term(Kind::choice, std::move(kept));
    return is_optional ? option(term) : term;
}

// r? = r if r has ε    (rr*)? = (r*r)? = r*
Term Term::option(const Term& term) {
    if (term.data_->has_empty_word) return term;
    const std::vector<Term> all = term.factors();
    const auto repeats = [](const Term& starred, const std::vector<Term>& rest) {
        return starred.kind() == Kind::star && starred.parts().front().factors() == rest;
    };
    if (repeats(all.back(), {all.begin(), all.end() - 1})) return all.back();
    if (repeats(all.front(), {all.begin() + 1, all.end()})) return all.front();
    return {Kind::option, {term}};
}

// ∅r = r∅ = ∅    εr = rε = r    r*r* = r*r? = r?r* = r*
Term Term::concatenation(const std::vector<Term>& terms) {
    const auto absorbs = [](const Term& starred, const Term& other) {
        return starred.kind() == Kind::star && (other.kind() == Kind::star || other.kind() == Kind::option) &&
               starred.parts() == other.parts();
    };
    std::vector<Term> kept;
    for (const Term& term : terms) {
        if (term.is_nothing()) return term;
        for (const Term& factor : term.factors()) {
            if (!kept.empty() && absorbs(factor, kept.back())) kept.pop_back();
            if (kept.empty() || !absorbs(kept.back(), factor)) kept.push_back(factor);
        }
    }
    if (kept.empty()) return empty_word();
    return kept.size() == 1 ? kept.front() : Term(Kind::concatenation, std::move(kept));
}

// ∅* = ε* = ε    (ε|r)* = r*    (r*|s)* = (r|s)*
Term Term::star(const Term& term) {
    std::vector<Term> repeated;
    for (const Term& alternative : term.alternatives()) {
        if (alternative.kind() == Kind::empty_word) continue;
        repeated.push_back(alternative.kind() == Kind::star ? alternative.parts().front() : alternative);
    }
    if (repeated.empty()) return empty_word();
    return {Kind::star, {plain_choice(repeated)}};
}

}  // namespace rcma::lab
