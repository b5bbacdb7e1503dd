#include "lab/scanner/longest_match.hpp"

#include <map>

namespace rcma::lab {
namespace {

class LongestMatch {
public:
    LongestMatch(const Scanner& scanner, const ScannerAutomaton& automaton, std::u32string_view text)
        : scanner_(scanner), automaton_(automaton), text_(text) {}

    Result<Scan, Refusal> run(bool recovers) && {
        for (reset(0); now_.begin < length();) {
            while (read_letter()) continue;
            if (scan_.steps.size() > max_run_steps) {
                return past_limit(
                    "the scanner", max_run_steps, "steps",
                    "B reads far ahead and backs up again and again, which takes quadratic time");
            }
            if (now_.q_a != no_state) {
                take_match();
                continue;
            }
            record(Next::fail);
            scan_.matches.push_back({no_rule, now_.begin, now_.begin + 1, position_});
            if (!recovers) return std::move(scan_);
            reset(now_.begin + 1);
        }
        record(Next::stop);
        return std::move(scan_);
    }

private:
    using Next = Scan::Step::Next;

    int length() const { return static_cast<int>(text_.size()); }

    void record(Next next) {
        now_.next = next;
        now_.match_count = static_cast<int>(scan_.matches.size());
        scan_.steps.push_back(now_);
    }

    // q_B := δ(q_B, x);  B := B + 1;  if q_B ∈ F, then A := B and q_A := q_B
    // Gives false instead if q_B would be ∅.
    bool read_letter() {
        const int next =
            now_.b < length() ? automaton_.after(now_.scanner_state, now_.q_b, text_[now_.b]) : no_state;
        if (next == no_state) return false;
        record(Next::read);
        now_.q_b = next;
        ++now_.b;
        if (automaton_.rule_of[next] == no_rule) return true;
        now_.a = now_.b;
        now_.q_a = now_.q_b;
        return true;
    }

    // The input up to A is consumed by action_i, where q_A ∈ F_i.
    void take_match() {
        record(Next::match);
        const int rule = automaton_.rule_of[now_.q_a];
        const ScannerAction& action = scanner_.rules[rule].action;
        const int number = action.is_numbered ? entry_of(text_.substr(now_.begin, now_.a - now_.begin)) : 0;
        scan_.matches.push_back({rule, now_.begin, now_.a, position_, number});
        now_.scanner_state = action.next_state.value_or(now_.scanner_state);
        reset(now_.a);
    }

    int entry_of(std::u32string_view name) {
        return table_.try_emplace(name, static_cast<int>(table_.size()) + 1).first->second;
    }

    // B := A;  A := ⊥;  q_B := q0;  q_A := ⊥
    void reset(int a) {
        for (const char32_t letter : text_.substr(now_.begin, a - now_.begin))
            position_ = letter == '\n' ? Position{position_.line + 1, 1}
                                       : Position{position_.line, position_.column + 1};
        now_.begin = now_.b = a;
        now_.q_b = automaton_.parts[now_.scanner_state].start;
        now_.q_a = no_state;
    }

    const Scanner& scanner_;
    const ScannerAutomaton& automaton_;
    std::u32string_view text_;
    Scan::Step now_;
    Position position_{1, 1};  // This is where the current match begins.
    std::map<std::u32string_view, int> table_;
    Scan scan_;
};

}  // namespace

Result<Scan, Refusal> scan(const Scanner& scanner, const ScannerAutomaton& automaton,
                           std::u32string_view text, bool recovers) {
    return LongestMatch(scanner, automaton, text).run(recovers);
}

}  // namespace rcma::lab
