#include "lab/marking/scanner/scanner_difference.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "lab/marking/regular/paired_walk.hpp"

namespace rcma::lab {
namespace {

// What becomes of a letter. One that ends a token has the number of its action instead, which is higher.
enum LetterFate { skipped_letter, inner_letter, lost_letter, first_action };

using ActionNumbers = std::map<std::tuple<ScannerAction::Kind, std::string, bool>, int>;

// A scanner that never goes back. It guesses where each match ends and what it is, and reads on behind it to
// see that no longer one was possible. For each text just one series of guesses holds.
class GuessingScanner {
public:
    struct Move {
        int fate = skipped_letter;
        int situation = 0;
    };

    GuessingScanner(WorkingScanner working, ActionNumbers& actions) : working_(working) {
        for (const ScannerRule& rule : working.scanner.rules) {
            const ScannerAction& action = rule.action;
            const int number = actions
                                   .try_emplace({action.kind, action.token, action.is_numbered},
                                                static_cast<int>(actions.size()))
                                   .first->second;
            last_fates_.push_back(action.kind == ScannerAction::Kind::skip ? skipped_letter
                                                                           : first_action + number);
        }
        number_of({between_matches, working.automaton.parts[initial_scanner_state].start, {}});
    }

    bool may_end_in(int situation) const {
        const int guess = situations_[situation].guess;
        return guess == between_matches || guess == lost_letter;
    }

    const std::vector<Move>& moves(int situation, char32_t letter) {
        const auto [place, is_new] = moves_.try_emplace({situation, letter});
        if (is_new) place->second = find_moves(situations_[situation], letter);
        return place->second;
    }

    std::size_t operations() const { return operations_; }

private:
    static constexpr int between_matches = -1;

    struct Situation {
        int guess = between_matches;  // Otherwise it is the fate of the letters inside the current match.
        int state = no_state;
        std::set<int> barred;  // If one of these runs reaches a final state, a match has ended too early.

        bool operator<(const Situation& other) const {
            return std::tie(guess, state, barred) < std::tie(other.guess, other.state, other.barred);
        }
    };

    int number_of(const Situation& situation) {
        constexpr std::size_t cost_of_situation = 20;
        operations_ += cost_of_situation * (1 + situation.barred.size());
        const auto [place, is_new] = numbers_.try_emplace(situation, static_cast<int>(situations_.size()));
        if (is_new) situations_.push_back(situation);
        return place->second;
    }

    int after(int state, char32_t letter) const {
        return state == no_state ? no_state
                                 : working_.automaton.after(working_.automaton.part_of(state), state, letter);
    }
    int rule_of(int state) const { return state == no_state ? no_rule : working_.automaton.rule_of[state]; }

    std::vector<Move> find_moves(Situation now, char32_t letter) {
        std::set<int> barred;
        for (const int state : now.barred) barred.insert(after(state, letter));
        barred.erase(no_state);
        if (std::any_of(barred.begin(), barred.end(), [&](int state) { return rule_of(state) != no_rule; }))
            return {};
        const int next = after(now.state, letter);
        const int rule = rule_of(next);
        std::set<int> barred_too = barred;
        if (next != no_state) barred_too.insert(next);
        const auto allows = [&](int guess) { return now.guess == between_matches || now.guess == guess; };

        std::vector<Move> found;
        if (allows(lost_letter) && rule == no_rule)
            found.push_back({lost_letter, number_of({lost_letter, no_state, barred_too})});
        for (const int guess : {skipped_letter, inner_letter}) {
            if (next == no_state || !allows(guess)) continue;
            found.push_back({guess, number_of({guess, next, barred})});
            if (rule == no_rule || (last_fates_[rule] == skipped_letter) != (guess == skipped_letter))
                continue;
            const int part =
                working_.scanner.rules[rule].action.next_state.value_or(working_.automaton.part_of(next));
            found.push_back({last_fates_[rule],
                             number_of({between_matches, working_.automaton.parts[part].start, barred_too})});
        }
        return found;
    }

    WorkingScanner working_;
    std::vector<int> last_fates_;  // Each rule has that of its last letter.
    std::map<Situation, int> numbers_;
    std::vector<Situation> situations_;
    std::map<std::pair<int, char32_t>, std::vector<Move>> moves_;
    std::size_t operations_ = 0;
};

struct GuessedPair {
    int one = 0;
    int other = 0;
    bool has_differed = false;
    std::size_t before = 0;
    char32_t letter = 0;
};

std::u32string text_leading_to(std::size_t pair, const std::vector<GuessedPair>& pairs) {
    std::u32string text;
    for (; pair != 0; pair = pairs[pair].before) text += pairs[pair].letter;
    std::reverse(text.begin(), text.end());
    return text;
}

}  // namespace

// The two read the same text, breadth first, until both may stop and some letter has had two fates.
Result<std::optional<std::u32string>, Refusal> shortest_telling_text(WorkingScanner one,
                                                                     WorkingScanner other) {
    constexpr std::size_t cost_of_pair = 10;
    const Result<std::u32string, Refusal> letters =
        letters_of_both(one.automaton.whole, other.automaton.whole);
    if (!letters) return letters.problem();
    ActionNumbers actions;
    GuessingScanner first(one, actions);
    GuessingScanner second(other, actions);
    std::vector<GuessedPair> pairs(1);
    std::set<std::tuple<int, int, bool>> seen{{0, 0, false}};
    std::size_t operations = 0;
    for (std::size_t number = 0; number < pairs.size(); ++number) {
        const GuessedPair pair = pairs[number];
        if (pair.has_differed && first.may_end_in(pair.one) && second.may_end_in(pair.other))
            return {text_leading_to(number, pairs)};
        for (const char32_t letter : *letters) {
            operations += cost_of_pair;
            for (const GuessingScanner::Move& mine : first.moves(pair.one, letter)) {
                for (const GuessingScanner::Move& theirs : second.moves(pair.other, letter)) {
                    operations += cost_of_pair;
                    const bool has_differed = pair.has_differed || mine.fate != theirs.fate;
                    if (seen.emplace(mine.situation, theirs.situation, has_differed).second)
                        pairs.push_back({mine.situation, theirs.situation, has_differed, number, letter});
                }
            }
            if (operations + first.operations() + second.operations() > max_automaton_operations)
                return past_limit("the comparison", max_automaton_operations, "operations");
        }
    }
    return {std::nullopt};
}

}  // namespace rcma::lab
