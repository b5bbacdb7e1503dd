// A grammar that is being transformed, with all its earlier versions and the reason for each change.
#pragma once

#include <set>
#include <span>

#include "lab/grammar/grammar.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

using Alternative = std::vector<std::string>;
using Alternatives = std::vector<Alternative>;

// Why some rules have changed. A is `subject`, B is `other`, and x is `terminal`.
struct RewriteStep {
    enum class Kind {
        drop_useless,        // The `symbols` are gone.
        merge_cycle,         // The `symbols` derive each other, and A stands for them all.
        copy_without_empty,  // A's rules get copies without the `symbols`, which derive ε.
        drop_empty_rules,    // If ε is in the language, `made` is a new start symbol that keeps it.
        substitute_earlier,  // B comes before A on a left-recursive cycle, and is replaced at the start of
                             // A's rules.
        turn_recursion,      // A's direct left recursion becomes right recursion of `made`.
        factor,              // Rules of A begin with the `symbols`, and their rests go to `made`.
        substitute_leading,  // Two rules of A can begin with x, one of them through B.
        substitute_empty,    // In a rule of A, x can begin B, and also follow it when B derives ε.
        find_conflict,       // A → `symbols` is reduce-conflicting under x. Nothing changes.
        inherit_conflict,    // So is A, since one of its rules can end with B. Nothing changes.
        extract,             // B follows A, as in `made` → `symbols`, and its first terminal is taken out.
        propagate,           // A x becomes `made`.
        rename,              // The `symbols` are bracketed names, each followed by its plain one.
    };

    Kind kind = Kind::drop_useless;
    std::string subject;
    std::string other;
    std::string made;
    std::string terminal;
    std::vector<std::string> symbols;
};

// This counts the characters of all rules that the steps write.
constexpr std::size_t max_rewritten_size = 1'000'000;

// Version 0 is the file's grammar, and version n is what step n leaves. Precedences are not kept, since they
// speak of rules that no longer exist.
class GrammarRewriting {
public:
    explicit GrammarRewriting(const WrittenGrammar& written);

    const std::vector<RewriteStep>& steps() const { return steps_; }
    // Gives those that have rules in that version. The start symbol is first, and a new one follows its
    // parent.
    std::vector<std::string> nonterminals_at(std::size_t version) const;
    const Alternatives& rules_at(const std::string& nonterminal, std::size_t version) const;

    // These are about the grammar as it is now, which may be in the middle of a step.
    const std::string& start() const { return starts_.back(); }
    bool is_nonterminal(const std::string& name) const { return histories_.contains(name); }
    std::vector<std::string> nonterminals() const { return nonterminals_at(steps_.size() + 1); }
    const Alternatives& rules_of(const std::string& nonterminal) const {
        return rules_at(nonterminal, steps_.size() + 1);
    }
    // A nonterminal that is used but has lost its rules gets A → A, so that it does not pass for a terminal.
    WrittenGrammar written() const;

    // Gives the new nonterminal's name, which is `wanted` or that with primes if it can be.
    std::string add_nonterminal(const std::string& wanted, const std::string& parent);
    bool is_taken(const std::string& name) const { return is_nonterminal(name) || terminals_.contains(name); }
    // Appends the alternative `front` `back`. Past the limit it does nothing, and gives false.
    bool append(Alternatives& alternatives, std::span<const std::string> front,
                std::span<const std::string> back = {});
    // An alternative that is there twice is kept once.
    void set_rules(const std::string& nonterminal, Alternatives alternatives);
    void set_start(const std::string& nonterminal) { starts_.back() = nonterminal; }
    void finish_step(RewriteStep step);

    struct Checkpoint {
        std::size_t steps = 0;
        std::size_t size = 0;
    };
    Checkpoint checkpoint() const { return {steps_.size(), size_}; }
    void go_back_to(Checkpoint checkpoint);

    // If this holds, rules have been lost, and the grammar is of no use.
    bool is_past_limit() const { return size_ > max_rewritten_size; }

private:
    struct History {
        std::size_t family = 0;  // This counts the file's nonterminals. A new one has that of its parent.
        std::size_t serial = 0;
        std::map<std::size_t, Alternatives> versions;
    };

    std::map<std::string, History> histories_;
    std::set<std::string> terminals_;
    std::vector<RewriteStep> steps_;
    // These two have an entry for each version, and one for the step that is being made.
    std::vector<std::string> starts_;
    std::vector<std::vector<std::string>> changed_;
    std::size_t size_ = 0;
    std::size_t numbered_names_ = 0;
};

using Rewritten = Result<GrammarRewriting, Refusal>;

}  // namespace rcma::lab
