// Every change to the code goes through here, so that it can be recorded and shown.
#pragma once

#include <variant>

#include "compiler/optimiser/rewrite.hpp"
#include "compiler/optimiser/tac/printer.hpp"

namespace rcma::optimiser {

// What a rule's sentence speaks of: an operand, a block, or a text.
using Subject = std::variant<std::string, Operand, const Block*>;

// One application of a rule.
struct Application {
    Rule rule;
    std::vector<Site> sites;
    Subject first;
    Subject second;
    Span span;                      // By default, its source is that of its last site.
    std::vector<Site> sites_after;  // These are needed only if the sites change their order.
};

struct Recording {
    std::vector<Rewrite> rewrites;
    // The flow graph is kept as it is after so many rewrites.
    std::optional<std::size_t> wanted_step;
    std::optional<FlowGraph> graph;
};

class Rewriter {
public:
    // Without a recording, no text is made.
    Rewriter(Procedure& procedure, Passes passes, Recording* recording);

    Passes passes() const { return passes_; }
    bool may(Pass pass) const { return passes_.has(pass); }
    bool may(Rule rule) const { return may(pass_of(rule)); }

    // Calls `change`, which must change no line outside the application's sites.
    template <typename Change>
    void apply(const Application& application, Change change) {
        RCMA_ASSERT(may(application.rule), "only a pass that is switched on rewrites");
        ++count_;
        if (recording_ != nullptr) note(application, lines_of(application.sites), {});
        change();
        if (recording_ != nullptr) record_after(application);
    }

    // Only records. It serves for a rewrite of the machine's code, which leaves the three-address code as it
    // is.
    void note(const Application& application, std::vector<std::string> before,
              std::vector<std::string> after);
    bool is_recording() const { return recording_ != nullptr; }
    std::string text_of(const Subject& subject);

    // Keeps the flow graph as it is now, unless the wanted one has been kept already.
    void keep_graph();
    // Gives the number of applications so far.
    std::size_t count() const { return count_; }

    Procedure& code;

private:
    std::string in_sentence(const Subject& subject);
    Span span_of(const Application& application) const;
    void record_after(const Application& application);
    std::vector<std::string> lines_of(const std::vector<Site>& sites);

    Passes passes_;
    Recording* recording_;
    std::optional<Printer> printer_;
    std::size_t count_ = 0;
};

}  // namespace rcma::optimiser
