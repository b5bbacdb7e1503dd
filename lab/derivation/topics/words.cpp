// The first words of the language, and the search among them for one with two trees. Each step is one length.
#include <fmt/core.h>

#include <algorithm>

#include "lab/derivation/ambiguity.hpp"
#include "lab/derivation/topics/derivation_topics.hpp"
#include "lab/derivation/topics/finished_tree.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t wanted_words = 12;
constexpr std::size_t max_words_in_row = 24;
constexpr std::string_view no_words = "The language is empty, since the start symbol derives no word.";

std::string words_text(std::size_t count) {
    return number_text(count) + (count == 1 ? " word" : " words");
}

// Row i is shown from step i + 1 on.
Figure words_figure(const Grammar& grammar, const ShortWords& words, std::size_t step, bool has_words,
                    Figure::Place place) {
    Table table{.heading = {Phrases{{"Length"}}, Phrases{{"Number"}}}};
    if (has_words) table.heading.push_back({{"Words"}});
    for (const std::vector<Terminals>& some : words.by_length) {
        const std::size_t own_step = table.rows.size() + 1;
        const Mark mark = own_step > step ? Mark::hidden : Mark::none;
        Table::Row& row = table.rows.emplace_back();
        row.push_back(
            {{.text = std::to_string(some.front().size()), .mark = own_step == step ? Mark::current : mark}});
        row.push_back({{.text = number_text(some.size()), .mark = mark}});
        if (!has_words) continue;
        Phrases& cell = row.emplace_back();
        for (std::size_t index = 0; index < std::min(some.size(), max_words_in_row); ++index) {
            if (index > 0) cell.push_back({.text = ",  ", .mark = mark});
            cell.push_back({.text = symbols_text(grammar, some[index]), .mark = mark});
        }
        if (some.size() > max_words_in_row) cell.push_back({.text = ",  …", .mark = mark});
    }
    return {"words", "Words", "", place, std::move(table)};
}

class WordListing : public Construction {
public:
    WordListing(SharedGrammar analysed, ShortWords words)
        : analysed_(std::move(analysed)), words_(std::move(words)) {}

    std::size_t last_step() const override { return words_.by_length.size() + 1; }

    Remark remark(std::size_t step) const override {
        const std::string& start = analysed_->grammar.name(analysed_->grammar.start());
        if (step == 0)
            return {
                Remark::Kind::done,
                fmt::format(
                    "The language has the words of terminals that {} derives. The shorter ones come first.",
                    start)};
        if (words_.by_length.empty()) return {Remark::Kind::failure, std::string(no_words)};
        if (step == last_step())
            return {Remark::Kind::success, fmt::format("Up to length {}, the language has {} and no others.",
                                                       words_.complete_length, words_text(words_.count()))};
        const std::vector<Terminals>& some = words_.by_length[step - 1];
        return {Remark::Kind::done, fmt::format("{} derives {} of length {}.", start, words_text(some.size()),
                                                some.front().size())};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        return {words_figure(analysed_->grammar, words_, viewpoint.step, true, Figure::Place::main)};
    }

private:
    SharedGrammar analysed_;
    ShortWords words_;
};

using SearchResult = Lazy<Result<AmbiguitySearch, Refusal>>;

class AmbiguitySearching : public Construction {
public:
    AmbiguitySearching(SharedGrammar analysed, SearchResult search)
        : analysed_(std::move(analysed)), search_(std::move(search)) {
        const auto is_cleared = [&](const std::vector<Terminals>& some) {
            return !found() || some.front().size() < found()->word.size();
        };
        cleared_lengths_ = std::count_if(tried().by_length.begin(), tried().by_length.end(), is_cleared);
    }

    std::size_t last_step() const override { return cleared_lengths_ + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0)
            return {Remark::Kind::done,
                    "A grammar is ambiguous if some word has two trees. No algorithm decides that, but the "
                    "short words can be tried."};
        if (step == last_step()) return outcome();
        const std::vector<Terminals>& some = tried().by_length[step - 1];
        const std::string which =
            some.size() == 1 ? "The one word" : "Each of the " + words_text(some.size());
        return {Remark::Kind::done,
                fmt::format("{} of length {} has just one tree.", which, some.front().size())};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        Figure words = words_figure(grammar(), tried(), viewpoint.step, !found(),
                                    found() ? Figure::Place::side : Figure::Place::main);
        std::get<Table>(words.content).rows.resize(cleared_lengths_);
        words.title = "Words with one tree";
        if (!found()) return {std::move(words)};
        return {two_trees(viewpoint), std::move(words)};
    }

private:
    const Grammar& grammar() const { return analysed_->grammar; }
    const ShortWords& tried() const { return (*search_)->tried; }
    const std::optional<AmbiguousWord>& found() const { return (*search_)->found; }

    Remark outcome() const {
        if (found()) {
            return {Remark::Kind::failure,
                    fmt::format("The word {} has two trees, so the grammar is ambiguous. {}",
                                symbols_text(grammar(), found()->word),
                                found()->is_shortest
                                    ? "No shorter word has."
                                    : fmt::format("No word up to length {} has.", tried().complete_length))};
        }
        if (tried().by_length.empty()) return {Remark::Kind::success, std::string(no_words)};
        return {Remark::Kind::done,
                fmt::format("No word up to length {} has two trees, but a longer one may. A grammar is known "
                            "to be unique if it is LL(k) or LR(k).",
                            tried().complete_length)};
    }

    Figure two_trees(const Viewpoint& viewpoint) const {
        const Mark mark = viewpoint.step == last_step() ? Mark::none : Mark::hidden;
        Figure figure = finished_tree_figure(grammar(), found()->first, 0, mark, viewpoint);
        Figure second = finished_tree_figure(grammar(), found()->second, 1, mark, viewpoint);
        std::vector<Forest::Node>& nodes = std::get<Forest>(figure.content).nodes;
        const std::size_t offset = nodes.size();
        for (Forest::Node& node : std::get<Forest>(second.content).nodes) {
            if (node.parent) *node.parent += offset;
            nodes.push_back(std::move(node));
        }
        return {"trees", "Two trees of one word", figure.note, Figure::Place::main,
                std::move(figure.content)};
    }

    SharedGrammar analysed_;
    SearchResult search_;
    std::size_t cleared_lengths_ = 0;
};

Verdict words_verdict(const Grammar& grammar, const Result<ShortWords, Refusal>& words) {
    if (!words) return {Verdict::Tone::stopped, words.error()};
    if (words->by_length.empty()) return {Verdict::Tone::no, "none: the language is empty"};
    std::vector<std::string> texts;
    for (const std::vector<Terminals>& some : words->by_length) {
        for (std::size_t index = 0; index < some.size() && texts.size() < wanted_words; ++index)
            texts.push_back(symbols_text(grammar, some[index]));
    }
    return {Verdict::Tone::plain, abbreviate(joined(texts, ", "), 40)};
}

Verdict ambiguity_verdict(const Grammar& grammar, const Result<AmbiguitySearch, Refusal>& search) {
    if (!search) return {Verdict::Tone::stopped, search.error()};
    if (search->found)
        return {Verdict::Tone::no,
                "two trees for " + abbreviate(symbols_text(grammar, search->found->word), 60)};
    if (search->tried.by_length.empty()) return {Verdict::Tone::plain, "none: the language is empty"};
    return {Verdict::Tone::plain, fmt::format("none found up to length {}", search->tried.complete_length)};
}

Fact words_as_fact(const Grammar& grammar, const Result<ShortWords, Refusal>& words) {
    if (!words) return {};
    Fact::List list;
    for (const std::vector<Terminals>& some : words->by_length) {
        for (std::size_t index = 0; index < some.size() && list.size() < wanted_words; ++index)
            list.emplace_back(names_of_symbols(grammar, some[index]));
    }
    return list;
}

Fact ambiguity_as_fact(const Grammar& grammar, const Result<AmbiguitySearch, Refusal>& search) {
    Fact fact;
    if (!search) return fact;
    fact["word"] = search->found ? Fact(names_of_symbols(grammar, search->found->word)) : Fact{};
    fact["searched_length"] = search->tried.complete_length;
    return fact;
}

}  // namespace

Topic words_topic(const SharedGrammar& grammar) {
    const Lazy<Result<ShortWords, Refusal>> words(
        [=] { return first_words(grammar->grammar, wanted_words); });
    return {
        .name = "words",
        .title = "Words",
        .view = Topic::View::sets,
        .verdict = [=](const Options&) { return words_verdict(grammar->grammar, *words); },
        .construct =
            [=](const Options&) { return *words ? build<WordListing>(grammar, **words) : words->problem(); },
        .report = [=](const Options&,
                      Fact& facts) { facts["first_words"] = words_as_fact(grammar->grammar, *words); },
        .is_in_summary = false};
}

Topic ambiguity_topic(const SharedGrammar& grammar) {
    const SearchResult search([=] { return search_ambiguity(*grammar); });
    return {.name = "ambiguity",
            .title = "Ambiguity",
            .view = Topic::View::sets,
            .verdict = [=](const Options&) { return ambiguity_verdict(grammar->grammar, *search); },
            .construct =
                [=](const Options&) {
                    return *search ? build<AmbiguitySearching>(grammar, search) : search->problem();
                },
            .report = [=](const Options&,
                          Fact& facts) { facts["ambiguity"] = ambiguity_as_fact(grammar->grammar, *search); },
            .is_in_summary = false};
}

}  // namespace rcma::lab
