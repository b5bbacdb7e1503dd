#include "lab/marking/attributes/stated_acyclicity.hpp"

namespace rcma::lab {

bool add_stated_pairs(const AttributeSystem& system, Symbol symbol, AnswerPiece piece,
                      StatedRelation& relation, Diagnostics& diagnostics) {
    const std::optional<std::vector<StatedArrow>> arrows = arrows_in(piece, diagnostics);
    if (!arrows) return false;
    const auto attribute_of = [&](AnswerPiece name) {
        const std::optional<IndexedName> indexed = indexed_name_in(name);
        return attribute_spelled(system, symbol, indexed && indexed->index.text == "0" ? indexed->name : name,
                                 diagnostics);
    };
    for (const StatedArrow& arrow : *arrows) {
        const std::optional<int> from = attribute_of(arrow.from);
        const std::optional<int> to = from ? attribute_of(arrow.to) : std::nullopt;
        if (!from || !to) return false;
        relation.pairs.emplace(AttributePair(*from, *to), arrow.span);
    }
    return true;
}

StatedAcyclicity read_stated_acyclicity(const AttributeSystem& system, std::string_view text,
                                        Diagnostics& diagnostics) {
    const GrammarAnswerReader reader(system.grammar());
    StatedAcyclicity stated;
    for (const AnswerLine& each : attribute_answer_lines(text, diagnostics)) {
        const AnswerPiece line = each.piece;
        const std::optional<bool> verdict =
            truth_in(line.text) ? truth_in(line.text) : verdict_on("stronglyacyclic", line);
        const auto sides = split_before_arrows(line);
        if (verdict) {
            stated.verdicts.push_back({*verdict, line.span});
        } else if (std::optional<StatedRulePart> cycle =
                       named_rule_part(system, reader, line, {"cycle"}, diagnostics)) {
            stated.cycles.push_back(std::move(*cycle));
        } else if (diagnostics.has_errors()) {
            break;
        } else if (!sides || verdict_on("stronglyacyclic", sides->first)) {
            diagnostics.error("syntax", line.span, "expected a relation or the verdict")
                .note("the lines look like this: R*(X) = {(u, w)}, and: strongly acyclic: yes");
        } else if (reader.symbol_spelled(sides->first.text) ||
                   !is_heading_row(line, {"nonterminal", "symbol", "x"})) {
            if (const std::optional<Symbol> symbol =
                    reader.nonterminal(without_function(sides->first, 'R'), diagnostics)) {
                stated.relations[*symbol].span = line.span;
                add_stated_pairs(system, *symbol, sides->second, stated.relations[*symbol], diagnostics);
            }
        }
    }
    return stated;
}

}  // namespace rcma::lab
