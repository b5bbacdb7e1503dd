#include "lab/scanner/topics/scanner_topics.hpp"

#include "lab/regular/topics/automaton_figure.hpp"

namespace rcma::lab {
namespace {

// The owner is a JointAutomaton or a MinimalScanner. Its size is reported under `member`.
template <typename Owner>
Topic scanning_topic(Topic topic, const char* member, const SharedScanner& scanner,
                     const LazyOutcome<Owner>& owner) {
    topic.view = Topic::View::scanner;
    topic.can_recover = true;
    topic.verdict = [owner](const Options&) -> Verdict {
        if (!*owner) return {Verdict::Tone::stopped, owner->error()};
        return {Verdict::Tone::plain, size_text((**owner)->automaton.whole)};
    };
    topic.run = [scanner, owner](const Options& options, std::string_view text) -> Built {
        if (!*owner) return owner->problem();
        return show_scan(scanner, {**owner, &(**owner)->automaton}, text, options.recovers);
    };
    topic.report = [member, owner](const Options&, Fact& facts) {
        facts["states"][member] = *owner ? Fact((**owner)->automaton.whole.state_count()) : Fact();
    };
    return topic;
}

}  // namespace

Topics scanner_topics(const SharedScanner& scanner, const LazyOutcome<JointAutomaton>& joint) {
    const LazyOutcome<MinimalScanner> minimal =
        derived<MinimalScanner>(joint, [](const std::shared_ptr<const JointAutomaton>& made) {
            return outcome_of(minimal_scanner(made->automaton));
        });
    Topic first = scanning_topic({"automaton", "Joint automaton"}, "joint", scanner, joint);
    first.construct = [=](const Options&) -> Built {
        if (!*joint) return joint->problem();
        return show_joint_automaton(scanner, **joint);
    };
    Topic second = scanning_topic({"minimal", "Minimal"}, "minimal", scanner, minimal);
    second.construct = [=](const Options&) -> Built {
        if (!*minimal) return minimal->problem();
        return show_minimal_scanner(scanner, **joint, **minimal);
    };
    return {first, second};
}

}  // namespace rcma::lab
