#include "lab/derivation/topics/failed_derivation.hpp"

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"

namespace rcma::lab {

FailedDerivation::FailedDerivation(SharedGrammar analysed, Word word, const EarleyParse& parse)
    : analysed_(std::move(analysed)),
      word_(std::move(word)),
      expecting_(parse.expecting),
      error_{parse.error_position} {
    const auto is_before = [&](Item one, Item other) { return awaited_by(one) < awaited_by(other); };
    std::stable_sort(expecting_.begin(), expecting_.end(), is_before);
    for (const Item item : expecting_) error_.expected.insert(awaited_by(item));
}

Remark FailedDerivation::remark(std::size_t step) const {
    if (step == 0)
        return {Remark::Kind::next, "Read the word for as long as some word of the language begins like it."};
    if (expecting_.empty()) return {Remark::Kind::failure, "The grammar derives no word at all."};
    return {Remark::Kind::failure, "The word has no derivation. " + error_sentence(grammar(), word_, error_)};
}

std::vector<Strip> FailedDerivation::strips(std::size_t step) const {
    return {step == 0 ? word_strip(word_, 0) : word_strip(word_, error_.position, Mark::fault)};
}

std::vector<Figure> FailedDerivation::figures(const Viewpoint& viewpoint) const {
    const Mark mark = viewpoint.step == 0 ? Mark::hidden : Mark::none;
    const Excerpt rows = rows_around(0, expecting_.size(), viewpoint);
    Table table{.heading = {Phrases{{"Terminal"}}, Phrases{{"Item that waits for it"}}}};
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        const Item item = expecting_[row];
        table.rows.push_back({Phrases{symbol_phrase(grammar(), awaited_by(item), mark)},
                              Phrases{item_phrase(grammar(), item, mark)}});
    }
    return {{"expected", "What could come there", rows.note(), Figure::Place::main, std::move(table)}};
}

void FailedDerivation::report(Fact& facts) const {
    report_parse(grammar(), word_, {}, {error_}, facts);
    facts["trees"] = 0;
}

}  // namespace rcma::lab
