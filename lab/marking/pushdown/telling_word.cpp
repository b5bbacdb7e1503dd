#include "lab/marking/pushdown/telling_word.hpp"

#include <map>

#include "lab/pushdown/acceptance.hpp"

namespace rcma::lab {
namespace {

// A letter that some transition reads. An automaton that never reads it has a negative number for it.
struct JointLetter {
    std::string name;
    int in_first = -1;
    int in_second = -1;
};

std::vector<JointLetter> joint_letters(const PushdownAutomaton& first, const PushdownAutomaton& second) {
    std::map<std::string, JointLetter> by_name;
    for (const PushdownAutomaton::Transition& transition : first.transitions) {
        if (transition.letter) by_name[first.letters[*transition.letter]].in_first = *transition.letter;
    }
    for (const PushdownAutomaton::Transition& transition : second.transitions) {
        if (transition.letter) by_name[second.letters[*transition.letter]].in_second = *transition.letter;
    }
    std::vector<JointLetter> letters;
    letters.reserve(by_name.size());
    for (const auto& [name, letter] : by_name) letters.push_back({name, letter.in_first, letter.in_second});
    return letters;
}

class TellingWordSearch {
public:
    TellingWordSearch(const PushdownAutomaton& first, const PushdownAutomaton& second)
        : first_(first),
          second_(second),
          first_test_(first),
          second_test_(second),
          letters_(joint_letters(first, second)) {}

    PushdownComparison run() && {
        if (!try_word({})) return std::move(result_);
        for (std::size_t next = 0; next < readable_.size(); ++next) {
            for (const JointLetter& letter : letters_) {
                JointWord word = readable_[next];
                word.push_back(&letter);
                if (!try_word(std::move(word))) return std::move(result_);
            }
        }
        return std::move(result_);
    }

private:
    using JointWord = std::vector<const JointLetter*>;
    using Reach = AcceptanceTest::Reach;

    // Gives false if the search is at its end.
    bool try_word(JointWord word) {
        std::vector<int> for_first;
        std::vector<int> for_second;
        for (const JointLetter* letter : word) {
            for_first.push_back(letter->in_first);
            for_second.push_back(letter->in_second);
        }
        const std::optional<Reach> first = first_test_.reach({first_.start}, for_first);
        const std::optional<Reach> second = second_test_.reach({second_.start}, for_second);
        if (!first || !second || word.size() > max_telling_length) {
            result_.untried_length = word.size();
            return false;
        }
        if ((*first == Reach::accepted) != (*second == Reach::accepted)) {
            result_.is_accepted_by_first = *first == Reach::accepted;
            std::vector<std::string>& names = result_.word.emplace();
            for (const JointLetter* letter : word) names.push_back(letter->name);
            return false;
        }
        if (*first == Reach::accepted) ++result_.accepted_count;
        if (*first != Reach::stuck || *second != Reach::stuck) readable_.push_back(std::move(word));
        return true;
    }

    const PushdownAutomaton& first_;
    const PushdownAutomaton& second_;
    AcceptanceTest first_test_;
    AcceptanceTest second_test_;
    std::vector<JointLetter> letters_;
    std::vector<JointWord> readable_;
    PushdownComparison result_;
};

}  // namespace

PushdownComparison compare_pushdown_words(const PushdownAutomaton& first, const PushdownAutomaton& second) {
    return TellingWordSearch(first, second).run();
}

}  // namespace rcma::lab
