#include "lab/marking/bottom_up/bottom_up_assignments.hpp"

#include <algorithm>

#include "lab/marking/bottom_up/lr_answer.hpp"
#include "lab/marking/bottom_up/lr_parse_answer.hpp"
#include "lab/marking/bottom_up/lr_questions.hpp"
#include "lab/marking/pushdown/run_answers.hpp"

namespace rcma::lab {
namespace {

// The beginning of an answer tells enough about its look.
constexpr std::size_t max_glanced_bytes = 4'000;

std::string_view glanced_lines(const Submission& answer) {
    const std::size_t begin = std::min(answer.text.find_first_not_of(" \t\r\n"), answer.text.size());
    const std::string_view text = answer.text.substr(begin, max_glanced_bytes);
    return text.size() < max_glanced_bytes ? text : text.substr(0, text.rfind('\n'));
}

// If the answer has been printed, this says whether it was for that topic.
std::optional<bool> is_printed_for(const Submission& answer, std::string_view title) {
    const std::string_view line = first_answer_line(glanced_lines(answer));
    for (const std::string_view known :
         {"LR(0)", "SLR(1)", "LALR(1)", "LR(1)", "LR(k)", "Conflicts", "c(G)", "LL(1)", "Shift-reduce"}) {
        if (!line.starts_with(known)) continue;
        const std::string_view rest = line.substr(known.size());
        if (rest.starts_with(" for ") || rest.starts_with(" on ")) return known == title;
    }
    return std::nullopt;
}

// Reads as far as it can. All methods have the same items and actions, but for the lookaheads.
LrAnswer glanced_lr_answer(const LazyLrTable& lalr1, const Submission& answer) {
    if (!*lalr1) return {};
    Diagnostics unheard;
    return read_lr_answer(LrPartReader(***lalr1), glanced_lines(answer), unheard);
}

// An LL(1) table has rules in its cells too, but no shift or goto.
bool resembles_lr_parser(const LrAnswer& stated) {
    return stated.has_items ||
           (stated.has_actions && (stated.has_shift_targets || stated.has_gotos || stated.has_edges));
}

bool resembles_lr_parse(const LrTable& table, const Submission& answer) {
    std::vector<AnswerPiece> lines;
    for (const AnswerLine& line : answer_lines(glanced_lines(answer), {"Parse", "Actions", "Reductions"}))
        lines.push_back(line.piece);
    Diagnostics unheard;
    const std::vector<StatedLrStep> steps = read_lr_steps(LrPartReader(table), lines, unheard);
    // A list of rules alone could also be a derivation that is wrong, so some word must say that it is not.
    const bool names_reductions = bare_word(first_answer_line(glanced_lines(answer))) == "reductions";
    return std::any_of(steps.begin(), steps.end(), [&](const StatedLrStep& step) {
        if (!step.action || step.action->action.kind == LrAction::Kind::error) return false;
        return names_reductions || step.action->action.kind == LrAction::Kind::shift ||
               glanced_lines(answer)[step.action->span.begin] == 'r';
    });
}

bool resembles_characteristic_automaton(const Submission& answer) {
    const std::vector<AnswerLine> lines = answer_lines(glanced_lines(answer), {});
    return std::any_of(lines.begin(), lines.end(), [](const AnswerLine& line) {
        const std::vector<AnswerPiece> words = words_of(line.piece);
        const auto edge = std::find_if(words.begin(), words.end(), [](const AnswerPiece& word) {
            return lr_edge_label(word).has_value();
        });
        return edge != words.end() &&
               has_rule_arrow(line.piece.part(0, edge->span.begin - line.piece.span.begin));
    });
}

using LrTableOf = std::function<const Result<SharedLrTable, Refusal>&(const Options&)>;

void add_lr_method(Assignments& assignments, const std::string& topic, const std::string& title,
                   const LrTables& tables, const LrTableOf& table) {
    const auto ask_for_parser = [=](const Options& options, std::string_view) {
        return table(options) ? ask_for_lr_parser(*table(options), tables.lr0) : table(options).problem();
    };
    const auto ask_for_parse = [=](const Options& options, std::string_view word) {
        return table(options) ? ask_for_lr_parse(*table(options), word, options) : table(options).problem();
    };
    const bool needs_title = topic == "lrk";
    const auto resembles_parser = [=](const Submission& answer) {
        if (const std::optional<bool> is_printed = is_printed_for(answer, title)) return *is_printed;
        return !needs_title && resembles_lr_parser(glanced_lr_answer(tables.lalr1, answer));
    };
    // A method that is too weak for the grammar would call its own wrong rejections right.
    const auto resembles_parse = [=](const Submission& answer) {
        if (const std::optional<bool> is_printed = is_printed_for(answer, title)) return *is_printed;
        if (needs_title || !*tables.lalr1 || !resembles_lr_parse(***tables.lalr1, answer) || !table({}))
            return false;
        return (*table({}))->unsettled_count() == 0 ||
               (topic == "lalr1" && !is_lr1_by(***tables.lalr1).value_or(false));
    };
    assignments.push_back({topic, false, ask_for_parser, resembles_parser});
    assignments.push_back({topic, true, ask_for_parse, resembles_parse});
}

}  // namespace

Assignments bottom_up_assignments(const SharedGrammar& grammar) {
    const LrTables tables = lr_tables(grammar);
    const auto fixed = [](const LazyLrTable& table) -> LrTableOf {
        return [table](const Options&) -> const Result<SharedLrTable, Refusal>& { return *table; };
    };
    Assignments assignments;
    add_lr_method(assignments, "lr0", "LR(0)", tables, fixed(tables.lr0));
    add_lr_method(assignments, "slr1", "SLR(1)", tables, fixed(tables.slr1));
    add_lr_method(assignments, "lalr1", "LALR(1)", tables, fixed(tables.lalr1));
    add_lr_method(assignments, "lr1", "LR(1)", tables, fixed(tables.canonical.front()));
    add_lr_method(assignments, "lrk", "LR(k)", tables,
                  [tables](const Options& options) -> const Result<SharedLrTable, Refusal>& {
                      return *tables.canonical[options.lookahead - 1];
                  });
    assignments.push_back({"conflicts", false,
                           [tables](const Options&, std::string_view) {
                               return *tables.lalr1 ? ask_for_lr_conflicts(**tables.lalr1, tables.lr0)
                                                    : tables.lalr1->problem();
                           },
                           [tables](const Submission& answer) {
                               if (const std::optional<bool> is_printed = is_printed_for(answer, "Conflicts"))
                                   return *is_printed;
                               const LrAnswer stated = glanced_lr_answer(tables.lalr1, answer);
                               return !stated.conflicts.empty() && !stated.describes_states();
                           }});
    assignments.push_back({"characteristic", false,
                           [tables](const Options&, std::string_view) {
                               return *tables.lr0 ? ask_for_characteristic_automaton(**tables.lr0)
                                                  : tables.lr0->problem();
                           },
                           resembles_characteristic_automaton});
    return assignments;
}

}  // namespace rcma::lab
