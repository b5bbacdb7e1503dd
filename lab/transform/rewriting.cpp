#include "lab/transform/rewriting.hpp"

#include <algorithm>
#include <tuple>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

Alternatives without_repetitions(Alternatives alternatives) {
    std::set<Alternative> known;
    std::erase_if(alternatives, [&](const Alternative& each) { return !known.insert(each).second; });
    return alternatives;
}

// Elsewhere the reader of a file would take a prime for a quote.
bool can_take_prime(std::string_view name) {
    const bool is_bracketed = name.ends_with("⟩") || (name.starts_with('<') && name.ends_with('>'));
    return !name.ends_with("'''") && (is_name_character(name.back()) || name.back() == '\'' || is_bracketed);
}

}  // namespace

GrammarRewriting::GrammarRewriting(const WrittenGrammar& written) : starts_(2, written.start), changed_(2) {
    for (const WrittenGrammar::Rule& rule : written.rules) {
        const std::size_t number = histories_.size();
        histories_.try_emplace(rule.left, History{number, number})
            .first->second.versions[0]
            .push_back(rule.right);
        terminals_.insert(rule.right.begin(), rule.right.end());
    }
    for (auto& [name, history] : histories_) {
        history.versions[0] = without_repetitions(std::move(history.versions[0]));
        terminals_.erase(name);
    }
}

std::vector<std::string> GrammarRewriting::nonterminals_at(std::size_t version) const {
    std::vector<std::tuple<bool, std::size_t, std::size_t, const std::string*>> places;
    for (const auto& [name, history] : histories_) {
        if (!rules_at(name, version).empty())
            places.emplace_back(name != starts_[version], history.family, history.serial, &name);
    }
    std::sort(places.begin(), places.end());
    std::vector<std::string> names;
    names.reserve(places.size());
    for (const auto& place : places) names.push_back(*std::get<const std::string*>(place));
    return names;
}

const Alternatives& GrammarRewriting::rules_at(const std::string& nonterminal, std::size_t version) const {
    static const Alternatives none;
    const std::map<std::size_t, Alternatives>& versions = histories_.at(nonterminal).versions;
    const auto later = versions.upper_bound(version);
    return later == versions.begin() ? none : std::prev(later)->second;
}

WrittenGrammar GrammarRewriting::written() const {
    WrittenGrammar grammar{.start = start()};
    std::set<std::string> without_rules;
    for (const std::string& left : nonterminals()) {
        for (const Alternative& right : rules_of(left)) {
            grammar.rules.push_back({left, right});
            for (const std::string& name : right) {
                if (is_nonterminal(name) && rules_of(name).empty()) without_rules.insert(name);
            }
        }
    }
    for (const std::string& name : without_rules) grammar.rules.push_back({name, {name}});
    return grammar;
}

std::string GrammarRewriting::add_nonterminal(const std::string& wanted, const std::string& parent) {
    std::string name = wanted;
    while (is_taken(name)) {
        if (can_take_prime(name) && name.starts_with(wanted)) {
            name += '\'';
        } else {
            name = "X" + std::to_string(++numbered_names_);
        }
    }
    histories_.emplace(name, History{histories_.at(parent).family, histories_.size()});
    return name;
}

bool GrammarRewriting::append(Alternatives& alternatives, std::span<const std::string> front,
                              std::span<const std::string> back) {
    if (is_past_limit()) return false;
    Alternative& added = alternatives.emplace_back(front.begin(), front.end());
    added.insert(added.end(), back.begin(), back.end());
    size_ += 2;
    for (const std::string& name : added) size_ += name.size() + 1;
    return true;
}

void GrammarRewriting::set_rules(const std::string& nonterminal, Alternatives alternatives) {
    const auto [version, is_new] =
        histories_.at(nonterminal)
            .versions.insert_or_assign(steps_.size() + 1, without_repetitions(std::move(alternatives)));
    if (is_new) changed_.back().push_back(nonterminal);
}

void GrammarRewriting::finish_step(RewriteStep step) {
    steps_.push_back(std::move(step));
    starts_.push_back(start());
    changed_.emplace_back();
}

// A nonterminal that those steps have made is forgotten, so that its name is free again.
void GrammarRewriting::go_back_to(Checkpoint checkpoint) {
    for (; changed_.size() > checkpoint.steps + 1; changed_.pop_back()) {
        for (const std::string& name : changed_.back()) {
            histories_.at(name).versions.erase(changed_.size() - 1);
            if (histories_.at(name).versions.empty()) histories_.erase(name);
        }
    }
    changed_.emplace_back();
    steps_.resize(checkpoint.steps);
    starts_.resize(checkpoint.steps + 1);
    starts_.push_back(start());
    size_ = checkpoint.size;
}

}  // namespace rcma::lab
