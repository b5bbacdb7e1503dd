#include "lab/marking/grammar/stated_derivations.hpp"

#include <algorithm>
#include <charconv>
#include <span>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

std::vector<std::string_view> derivation_arrows() {
    return {"=>_lm", "=>_rm", "==>", "=>", "⇒", "⟹"};
}

class DerivationsReader {
public:
    DerivationsReader(const GrammarAnswerReader& reader, Diagnostics& diagnostics)
        : reader_(reader), diagnostics_(diagnostics) {}

    std::optional<StatedDerivations> read(const std::vector<AnswerLine>& lines) {
        std::vector<AnswerLine> section;
        for (const AnswerLine& line : lines) {
            if (take_verdict(line.piece)) continue;
            if (!section.empty() && section.back().heading != line.heading) {
                if (!read_section(section)) return std::nullopt;
                section.clear();
            }
            section.push_back(line);
        }
        if (!section.empty() && !read_section(section)) return std::nullopt;
        return std::move(stated_);
    }

private:
    using Lines = std::span<const AnswerLine>;
    using Step = StatedDerivation::Step;

    bool take_verdict(AnswerPiece line) {
        const auto is_prose = [](char byte) { return is_name_character(byte) || byte == ' ' || byte == '.'; };
        if (!std::all_of(line.text.begin(), line.text.end(), is_prose) ||
            reader_.symbol_spelled(words_of(line).front().text))
            return false;
        const std::string word = bare_word(line.text);
        const bool is_accepted = word == "accepted" || word == "accept" || word == "yes";
        const bool is_rejected = word == "rejected" || word == "reject" || word == "error" || word == "no" ||
                                 word == "noderivation";
        if (is_accepted || is_rejected) stated_.verdicts.push_back({is_accepted, line.span});
        return is_accepted || is_rejected;
    }

    bool read_section(Lines lines) {
        const std::string heading = bare_word(lines.front().heading);
        if (heading.find("tree") != std::string::npos || (heading.empty() && looks_like_tree(lines)))
            return read_trees(lines, heading.starts_with("another"));
        steps_.clear();
        if (!read_steps(lines)) return false;
        if (heading.starts_with("reverse")) std::reverse(steps_.begin(), steps_.end());
        std::optional<DerivationOrder> order;
        if (heading.find("leftmost") != std::string::npos) order = DerivationOrder::leftmost;
        if (heading.find("rightmost") != std::string::npos) order = DerivationOrder::rightmost;
        add_derivations(order);
        return true;
    }

    bool looks_like_tree(Lines lines) const {
        const auto is_node = [&](const AnswerLine& line) {
            const std::string_view text = line.piece.text;
            return reader_.symbol_spelled(text) || reader_.is_epsilon(text) || text.starts_with("[depth ");
        };
        return lines.size() > 1 && lines[1].indent > lines[0].indent && is_node(lines[0]) &&
               is_node(lines[1]);
    }

    bool read_trees(Lines lines, bool is_other) {
        std::vector<std::pair<std::size_t, std::size_t>> path;  // Each is an indent and a node.
        for (AnswerLine line : lines) {
            take_depth(line);
            while (!path.empty() && path.back().first >= line.indent) path.pop_back();
            if (path.empty()) stated_.trees.push_back({.is_other = is_other});
            std::vector<StatedTree::Node>& nodes = stated_.trees.back().nodes;
            if (!path.empty()) nodes[path.back().second].children.push_back(nodes.size());
            nodes.push_back({.depth = path.size(), .span = line.piece.span});
            path.emplace_back(line.indent, nodes.size() - 1);
            if (reader_.is_epsilon(line.piece.text)) continue;
            nodes.back().symbol = reader_.symbol(line.piece, diagnostics_);
            if (!nodes.back().symbol) return false;
        }
        return true;
    }

    // A deep node is printed as "[depth 41] E", and indented no further.
    static void take_depth(AnswerLine& line) {
        constexpr std::string_view start = "[depth ";
        const std::string_view text = line.piece.text;
        if (!text.starts_with(start)) return;
        std::uint16_t depth = 0;
        const char* end = std::from_chars(text.data() + start.size(), text.data() + text.size(), depth).ptr;
        if (!text.substr(end - text.data()).starts_with(']')) return;
        line.indent += depth;
        line.piece = line.piece.part(end - text.data() + 1);
    }

    // The lecture writes a step with the same arrow as a rule, so what can be a list of rules is one.
    bool read_steps(Lines lines) {
        const auto count = [&](const auto& holds) {
            return std::count_if(lines.begin(), lines.end(),
                                 [&](const AnswerLine& line) { return holds(line.piece); });
        };
        if (count(has_derivation_arrow) > 0) return read_forms(lines, derivation_arrows());
        if (reader_.cells(lines.back().piece, false).size() > 1) return read_table(lines);
        Diagnostics unheard;
        if (read_rules(lines, unheard)) return true;
        steps_.clear();
        const auto is_one_rule = [](AnswerPiece line) {
            const std::vector<AnswerPiece> sides = split_at_arrows(line, rule_arrows());
            return sides.size() == 2 && words_of(sides.front()).size() == 1;
        };
        const bool starts_with_rule = split_at_arrows(lines.front().piece, rule_arrows()).size() == 1 &&
                                      lines.front().piece.text.find(',') != std::string_view::npos;
        return starts_with_rule || count(is_one_rule) > 1 ? read_rules(lines, diagnostics_)
                                                          : read_forms(lines, rule_arrows());
    }

    bool read_rules(Lines lines, Diagnostics& diagnostics) {
        for (const AnswerLine& line : lines) {
            const std::optional<std::vector<StatedRule>> rules = reader_.rules(line.piece, diagnostics);
            if (!rules) return false;
            if (rules->empty()) return reader_.rule(line.piece, diagnostics).has_value();
            for (const StatedRule& rule : *rules) steps_.push_back({.rule = rule, .span = rule.span});
        }
        return true;
    }

    bool read_forms(Lines lines, const std::vector<std::string_view>& arrows) {
        for (const AnswerLine& line : lines) {
            const std::vector<AnswerPiece> forms = split_at_arrows(line.piece, arrows);
            for (const AnswerPiece& form : forms) {
                if (form.text.empty()) continue;
                Step step{.span = form.span};
                if (!read_form(form, step)) return false;
                // A line may start with the form that the one before it has ended with.
                const bool may_repeat = &form == &forms.front() && forms.size() > 1 && !steps_.empty();
                if (!may_repeat || steps_.back().form != step.form) steps_.push_back(std::move(step));
            }
        }
        return true;
    }

    bool read_form(AnswerPiece piece, Step& step) {
        constexpr std::string_view cut = "…";
        step.is_cut = piece.text.starts_with(cut) || piece.text.ends_with(cut);
        if (piece.text.starts_with(cut)) piece = piece.part(cut.size());
        if (piece.text.ends_with(cut)) piece = piece.part(0, piece.text.size() - cut.size());
        const std::optional<StatedForm> form = reader_.form(piece, diagnostics_);
        if (form) step.form = symbols_in(*form);
        return form.has_value();
    }

    bool read_table(Lines lines) {
        const std::string_view top = lines.front().piece.text;
        const bool is_framed = top.starts_with('|') && top.ends_with('|');
        const std::vector<AnswerPiece> first = reader_.cells(lines.front().piece, is_framed);
        const bool has_heading =
            bare_word(first.front().text) == "rule" || bare_word(first.back().text) == "rule";
        const bool has_rule_first = has_heading ? bare_word(first.front().text) == "rule"
                                                : !reader_.symbol_spelled(first.front().text);
        for (const AnswerLine& line : lines.subspan(has_heading ? 1 : 0)) {
            std::vector<AnswerPiece> cells = reader_.cells(line.piece, is_framed);
            if (!has_rule_first) std::reverse(cells.begin(), cells.end());
            // An empty cell before a tab has gone with the indent.
            if (cells.size() == 1) cells.insert(cells.begin(), AnswerPiece{});
            if (cells.size() != 2) {
                diagnostics_.error("syntax", line.piece.span, "expected a rule and a sentential form")
                    .note("a row of a derivation looks like E,0 | E + T");
                return false;
            }
            Step& step = steps_.emplace_back(Step{.span = line.piece.span});
            if (!read_form(cells.back(), step)) return false;
            if (cells.front().text.empty()) continue;
            const std::optional<RuleIndex> rule = reader_.rule(cells.front(), diagnostics_);
            if (!rule) return false;
            step.rule = {*rule, cells.front().span};
        }
        return true;
    }

    // The start symbol behind a form that has only terminals begins a new derivation.
    void add_derivations(std::optional<DerivationOrder> order) {
        const Grammar& grammar = reader_.grammar();
        const auto is_terminal = [&](Symbol symbol) { return grammar.is_terminal(symbol); };
        bool has_ended = true;
        for (Step& step : steps_) {
            const bool is_start = !step.rule && step.form == std::vector{grammar.start()};
            if (&step == &steps_.front() || (has_ended && is_start))
                stated_.derivations.push_back({.order = order});
            has_ended = step.form && std::all_of(step.form->begin(), step.form->end(), is_terminal);
            stated_.derivations.back().steps.push_back(std::move(step));
        }
    }

    const GrammarAnswerReader& reader_;
    Diagnostics& diagnostics_;
    StatedDerivations stated_;
    std::vector<Step> steps_;  // These are of the section that is being read.
};

}  // namespace

std::vector<std::string_view> derivation_headings() {
    return {"Tree",
            "Parse tree",
            "Derivation tree",
            "Another tree of the word",
            "Two trees of one word",
            "Tree 1",
            "Tree 2",
            "Derivation",
            "Derivation 1",
            "Derivation 2",
            "Leftmost derivation",
            "Rightmost derivation",
            "Reverse rightmost derivation"};
}

bool is_derivation_heading(std::string_view heading) {
    const std::vector<std::string_view> headings = derivation_headings();
    return std::find(headings.begin(), headings.end(), heading) != headings.end();
}

std::optional<StatedAcceptance> acceptance_in_title(std::string_view answer) {
    const AnswerPiece whole = piece_of(answer);
    const AnswerPiece title = whole.part(0, whole.text.find('\n'));
    if (!title.text.ends_with(": accepted") && !title.text.ends_with(": rejected")) return std::nullopt;
    return StatedAcceptance{title.text.ends_with("accepted"), title.part(title.text.rfind(' ')).span};
}

bool has_derivation_arrow(AnswerPiece piece) {
    return split_at_arrows(piece, derivation_arrows()).size() > 1;
}

std::optional<StatedDerivations> read_derivations(const GrammarAnswerReader& reader,
                                                  const std::vector<AnswerLine>& lines,
                                                  Diagnostics& diagnostics) {
    return DerivationsReader(reader, diagnostics).read(lines);
}

}  // namespace rcma::lab
