#include "lab/marking/grammar/stated_reduction.hpp"

#include <algorithm>

#include "lab/grammar/reader.hpp"
#include "lab/marking/grammar/printed_lines.hpp"

namespace rcma::lab {
namespace {

struct UsefulnessTitle {
    Usefulness property = Usefulness::productive;
    bool holds = true;
};

std::optional<UsefulnessTitle> usefulness_spelled(std::string_view text) {
    const std::string bare = bare_word(text);
    std::string_view word = bare;
    for (const std::string_view noun : {"symbols", "nonterminals"}) {
        if (word.ends_with(noun)) word.remove_suffix(noun.size());
    }
    if (word == "useless" || word == "useful") return UsefulnessTitle{Usefulness::useful, word == "useful"};
    for (const std::string denial : {"", "un", "non", "not"}) {
        if (word == denial + "productive") return UsefulnessTitle{Usefulness::productive, denial.empty()};
        if (word == denial + "reachable") return UsefulnessTitle{Usefulness::reachable, denial.empty()};
    }
    return std::nullopt;
}

class ReductionReader {
public:
    ReductionReader(const GrammarAnswerReader& reader, Diagnostics& diagnostics)
        : reader_(reader), diagnostics_(diagnostics) {}

    std::optional<StatedReduction> read(std::string_view answer, std::vector<AnswerLine> lines) {
        std::erase_if(
            lines, [&](const AnswerLine& line) { return take_list(line.piece) || take_columns(line.piece); });
        std::erase_if(lines, [&](const AnswerLine& line) { return take_row(line.piece); });
        if (!lines.empty() && !diagnostics_.has_errors())
            stated_.reduced = read_grammar(with_only_lines(answer, lines), diagnostics_);
        if (diagnostics_.has_errors()) return std::nullopt;
        return std::move(stated_);
    }

private:
    std::vector<AnswerPiece> cells_in(AnswerPiece line) const {
        return reader_.cells(line, line.text.starts_with('|') && line.text.ends_with('|'));
    }

    // A list also says that the others do not belong on it.
    bool take_list(AnswerPiece line) {
        const auto sides = split_at_sign(line, {":", "="});
        const std::optional<UsefulnessTitle> title =
            sides ? usefulness_spelled(sides->first.text) : std::nullopt;
        if (!sides || !title) return false;
        if (!lists_.insert(2 * static_cast<int>(title->property) + (title->holds ? 1 : 0))) {
            diagnostics_.error("repeated", sides->first.span, "this list is there twice")
                .note("name all its nonterminals in one line");
            return true;
        }
        const auto is_symbol = [&](std::string_view text) {
            return reader_.symbol_spelled(text).has_value();
        };
        BitSet named;
        for (const AnswerPiece& member : set_members(sides->second, is_symbol)) {
            if (bare_word(sides->second.text) == "none" && !is_symbol(member.text)) break;
            const std::optional<Symbol> nonterminal = reader_.nonterminal(member, diagnostics_);
            if (!nonterminal) return true;
            named.insert(*nonterminal);
            stated_.claims.push_back({title->property, *nonterminal, title->holds, member.span});
        }
        for (const Symbol nonterminal : reader_.grammar().nonterminals()) {
            if (!named.contains(nonterminal))
                stated_.claims.push_back(
                    {title->property, nonterminal, !title->holds, line.span, std::nullopt, true});
        }
        return true;
    }

    bool take_columns(AnswerPiece line) {
        std::vector<std::optional<UsefulnessTitle>> columns;
        for (const AnswerPiece& cell : cells_in(line)) columns.push_back(usefulness_spelled(cell.text));
        const auto others = std::count(columns.begin(), columns.end(), std::nullopt);
        if (!columns_.empty() || others > 1 || columns.size() < 2) return false;
        if (others == 0) columns.insert(columns.begin(), std::nullopt);
        columns_ = std::move(columns);
        return true;
    }

    bool take_row(AnswerPiece line) {
        std::vector<AnswerPiece> cells = cells_in(line);
        if (cells.size() < 2 || cells.size() > columns_.size()) return false;
        cells.resize(columns_.size());
        const AnswerPiece name =
            cells[std::find(columns_.begin(), columns_.end(), std::nullopt) - columns_.begin()];
        if (name.text.empty() || split_at_arrows(name, rule_arrows()).size() > 1) return false;
        const std::optional<Symbol> nonterminal = reader_.nonterminal(name, diagnostics_);
        for (std::size_t column = 0; nonterminal && column < cells.size(); ++column) {
            const std::optional<UsefulnessTitle> title = columns_[column];
            if (title && !cells[column].text.empty() && cells[column].text != "-")
                read_cell(*title, *nonterminal, cells[column]);
        }
        return true;
    }

    // Reads "no", "yes", "yes, by A → a" and "yes, as the start".
    void read_cell(UsefulnessTitle title, Symbol nonterminal, AnswerPiece cell) {
        const auto [verdict, why] = split_at_sign(cell, {","}).value_or(std::pair(cell, AnswerPiece()));
        const std::optional<bool> truth = truth_in(verdict.text);
        const bool is_start = bare_word(why.text) == "asthestart";
        if (!truth || !(why.text.empty() || is_start || why.text.starts_with("by "))) {
            diagnostics_.error("syntax", cell.span, "expected yes or no")
                .note("the rule may follow, as in yes, by A -> a");
            return;
        }
        std::optional<RuleIndex> by;
        if (!why.text.empty()) by = is_start ? start_rule : reader_.rule(why.part(3), diagnostics_);
        stated_.claims.push_back({title.property, nonterminal, *truth == title.holds, cell.span, by});
    }

    const GrammarAnswerReader& reader_;
    Diagnostics& diagnostics_;
    std::vector<std::optional<UsefulnessTitle>> columns_;  // That of the nonterminals has no title.
    BitSet lists_;
    StatedReduction stated_;
};

}  // namespace

std::optional<StatedReduction> read_reduction(const GrammarAnswerReader& reader, std::string_view answer,
                                              const std::vector<AnswerLine>& lines,
                                              Diagnostics& diagnostics) {
    return ReductionReader(reader, diagnostics).read(answer, lines);
}

}  // namespace rcma::lab
