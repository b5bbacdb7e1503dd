// The run of a scanner on a text, with its two pointers.
#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/character_text.hpp"
#include "lab/scanner/longest_match.hpp"
#include "lab/scanner/topics/constructions.hpp"
#include "lab/scanner/topics/scanner_figures.hpp"

namespace rcma::lab {
namespace {

class ScanSteps : public Construction {
public:
    ScanSteps(SharedScanner scanner, std::shared_ptr<const ScannerAutomaton> automaton, std::u32string text,
              Scan scan)
        : scanner_(std::move(scanner)),
          automaton_(std::move(automaton)),
          text_(std::move(text)),
          scan_(std::move(scan)) {
        for (int number = 0; number < static_cast<int>(scan_.matches.size()); ++number) {
            const int rule = scan_.matches[number].rule;
            error_count_ += rule == no_rule ? 1 : 0;
            if (rule == no_rule || scanner_->rules[rule].action.kind != ScannerAction::Kind::skip)
                listed_.push_back(number);
        }
    }

    std::size_t last_step() const override { return scan_.steps.size() - 1; }
    std::optional<bool> accepted() const override { return error_count_ == 0; }

    Remark remark(std::size_t step) const override {
        const Scan::Step& now = scan_.steps[step];
        switch (now.next) {
        case Next::read: return {Remark::Kind::next, read_sentence(now)};
        case Next::match: return {Remark::Kind::next, match_sentence(now)};
        case Next::fail:
            if (step == last_step()) return {Remark::Kind::failure, error_sentence(now) + "."};
            return {Remark::Kind::next, error_sentence(now) + ". Drop one letter, and go on."};
        case Next::stop:
            return {error_count_ == 0 ? Remark::Kind::success : Remark::Kind::failure, end_sentence(now)};
        }
        RCMA_UNREACHABLE("every kind of step has a sentence");
    }

    std::vector<Strip> strips(std::size_t step) const override {
        const Scan::Step& now = scan_.steps[step];
        Strip text{"Text", Strip::Style::letters};
        if (now.q_a != no_state) text.pointers.push_back({"A", static_cast<std::size_t>(now.a)});
        text.pointers.push_back({"B", static_cast<std::size_t>(now.b)});
        const auto letter = [&](std::size_t place) {
            return Phrase{word_text({&text_[place], 1}),
                          {{Subject::Kind::position, static_cast<int>(place)}},
                          letter_mark(static_cast<int>(place), now)};
        };
        Strip states{"States"};
        if (scanner_->states.size() > 1) states.cells.push_back({scanner_->states[now.scanner_state].name});
        states.cells.push_back(state_cell("q_A", now.q_a, Mark::path));
        states.cells.push_back(state_cell("q_B", now.q_b, Mark::current));
        return {std::move(states), strip_around(std::move(text), now.b, text_.size(), letter)};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const Scan::Step& now = scan_.steps[viewpoint.step];
        const int target = now.next == Next::read ? target_of(now) : no_state;
        ShownAutomaton shown = shown_scanner(*scanner_, *automaton_, 0);
        shown.centre = now.q_b;
        shown.state_mark = [&](int state) {
            if (state == now.q_b) return now.next == Next::fail ? Mark::fault : Mark::current;
            return state == now.q_a ? Mark::path : Mark::none;
        };
        shown.edge_mark = [&](int number) {
            const FiniteAutomaton::Edge& edge = automaton_->whole.edges[number];
            return edge.from == now.q_b && edge.to == target ? Mark::current : Mark::none;
        };
        Figure graph = shown.figure("automaton", "Automaton", viewpoint);
        graph.is_redundant_in_text = true;
        return {std::move(graph), token_table(now, viewpoint)};
    }

    void report(Fact& facts) const override {
        Fact::List tokens;
        Fact::List errors;
        for (const int number : listed_) {
            const Scan::Match& match = scan_.matches[number];
            Fact& fact = (match.rule == no_rule ? errors : tokens).emplace_back();
            if (match.rule != no_rule)
                fact["name"] = is_itself(match) ? utf8_of(text_of(match)) : action_of(match).token;
            fact["text"] = utf8_of(text_of(match));
            fact["line"] = match.position.line;
            fact["column"] = match.position.column;
            if (match.number > 0) fact["number"] = match.number;
        }
        facts["tokens"] = std::move(tokens);
        facts["errors"] = std::move(errors);
    }

private:
    using Next = Scan::Step::Next;

    const std::string& name_of(int state) const { return automaton_->whole.states[state].name; }
    int target_of(const Scan::Step& now) const {
        return automaton_->after(now.scanner_state, now.q_b, text_[now.b]);
    }
    const ScannerAction& action_of(const Scan::Match& match) const {
        return scanner_->rules[match.rule].action;
    }
    bool is_itself(const Scan::Match& match) const {
        return action_of(match).kind == ScannerAction::Kind::itself;
    }
    std::u32string_view text_between(int begin, int end) const {
        return std::u32string_view(text_).substr(begin, end - begin);
    }
    std::u32string_view text_of(const Scan::Match& match) const {
        return text_between(match.begin, match.end);
    }
    std::string quoted(int begin, int end) const { return "'" + word_text(text_between(begin, end)) + "'"; }

    // Gives <PLUS>, <id,1> or <60>.
    std::string token_text(const Scan::Match& match) const {
        const std::string name = is_itself(match) ? word_text(text_of(match)) : action_name(action_of(match));
        return match.number > 0 ? fmt::format("<{},{}>", name, match.number) : fmt::format("<{}>", name);
    }

    std::string read_sentence(const Scan::Step& now) const {
        const int target = target_of(now);
        const int rule = automaton_->rule_of[target];
        const std::string move =
            fmt::format("B reads {}, which leads to state {}.", quoted(now.b, now.b + 1), name_of(target));
        if (rule != no_rule) {
            return fmt::format("{} That is final, so A follows: {} matches {}.", move,
                               rule_text(*scanner_, rule), quoted(now.begin, now.b + 1));
        }
        if (now.q_a == no_state) return move + " That is not final, so no rule has matched yet.";
        return fmt::format("{} That is not final, so A stays at the end of {}.", move,
                           quoted(now.begin, now.a));
    }

    std::string obstacle(const Scan::Step& now) const {
        if (now.b == static_cast<int>(text_.size())) return "The text ends";
        return fmt::format("{} leads to ∅", quoted(now.b, now.b + 1));
    }

    std::string match_sentence(const Scan::Step& now) const {
        const Scan::Match& match = scan_.matches[now.match_count];
        const ScannerAction& action = action_of(match);
        std::string sentence =
            fmt::format("{}, so {} is the longest match: rule {} {}", obstacle(now),
                        quoted(match.begin, match.end), match.rule + 1,
                        action.kind == ScannerAction::Kind::skip ? "skips it" : "gives " + token_text(match));
        if (action.next_state) sentence += " and begins " + scanner_->states[*action.next_state].name;
        if (now.b > now.a)
            sentence += fmt::format(". B backs up to A, and reads {} again", quoted(now.a, now.b));
        return sentence + ".";
    }

    std::string error_sentence(const Scan::Step& now) const {
        const Position place = scan_.matches[now.match_count].position;
        const std::string start =
            fmt::format("No rule matches at line {}, column {}", place.line, place.column);
        if (now.b == now.begin)
            return fmt::format("{}, since none starts with {}", start, quoted(now.b, now.b + 1));
        return fmt::format("{}. {} after {}, before any final state is reached", start, obstacle(now),
                           quoted(now.begin, now.b));
    }

    std::string end_sentence(const Scan::Step& now) const {
        std::string sentence =
            "The text is used up, and has given " + amount(listed_.size() - error_count_, "token");
        if (error_count_ > 0) sentence += " and " + amount(error_count_, "error");
        if (now.scanner_state != initial_scanner_state)
            sentence += fmt::format(". The scanner is still in {}", scanner_->states[now.scanner_state].name);
        return sentence + ".";
    }

    static Mark letter_mark(int place, const Scan::Step& now) {
        if (place < now.begin) return Mark::faint;
        if (now.next == Next::fail) return place <= now.b ? Mark::fault : Mark::none;
        if (now.next == Next::match) return place < now.a ? Mark::current : Mark::none;
        if (place == now.b) return Mark::current;
        return place < now.b ? Mark::path : Mark::none;
    }

    Phrase state_cell(std::string_view variable, int state, Mark mark) const {
        if (state == no_state) return {fmt::format("{} = ⊥", variable)};
        return {fmt::format("{} = {}", variable, name_of(state)), {automaton_state_subject(0, state)}, mark};
    }

    Figure token_table(const Scan::Step& now, const Viewpoint& viewpoint) const {
        // An error is listed at the step that finds it, which may be the last.
        const int known = now.match_count + (now.next == Next::fail ? 1 : 0);
        const std::size_t count = std::lower_bound(listed_.begin(), listed_.end(), known) - listed_.begin();
        const Excerpt rows = rows_around(count == 0 ? 0 : count - 1, listed_.size(), viewpoint);
        Table table{.heading = {{{"Place"}}, {{"Token"}}, {{"Text"}}}};
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            const Scan::Match& match = scan_.matches[listed_[row]];
            const bool is_error = match.rule == no_rule;
            Meaning meaning{{Subject::Kind::position, match.begin}};
            if (!is_error)
                meaning = {meaning.subject,
                           {rule_meaning(*scanner_, match.rule).subject},
                           scanner_->rules[match.rule].span};
            const Mark mark = row >= count ? Mark::hidden : (is_error ? Mark::fault : Mark::none);
            table.rows.push_back(
                {{{fmt::format("{}:{}", match.position.line, match.position.column), meaning, mark}},
                 {{is_error ? "error" : token_text(match), meaning, mark}},
                 {{word_text(text_of(match)), meaning, mark}}});
        }
        return {"tokens", "Tokens", rows.note(), Figure::Place::side, std::move(table)};
    }

    SharedScanner scanner_;
    std::shared_ptr<const ScannerAutomaton> automaton_;
    std::u32string text_;
    Scan scan_;
    std::vector<int> listed_;  // These are the matches that are tokens or errors.
    std::size_t error_count_ = 0;
};

}  // namespace

Built show_scan(SharedScanner scanner, std::shared_ptr<const ScannerAutomaton> automaton,
                std::string_view text, bool recovers) {
    std::u32string letters = characters_of(text);
    Result<Scan, Refusal> result = scan(*scanner, *automaton, letters, recovers);
    if (!result) return result.problem();
    return build<ScanSteps>(std::move(scanner), std::move(automaton), std::move(letters), std::move(*result));
}

}  // namespace rcma::lab
