// The states of a scanner while its file is read. A state needs no declaration: `<COMMENT>` makes one.
#pragma once

#include <map>

#include "lab/scanner/scanner.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

// What stands before a rule. With neither of the two, it holds in YYINITIAL and the inclusive states.
struct StatePrefix {
    std::vector<int> states;
    bool is_everywhere = false;  // <*>
};

class ScannerStateTable {
public:
    explicit ScannerStateTable(std::string_view text) : text_(text) {}

    // These two make the state if it is new, and throw an ExpressionMistake past the limit.
    int state_named(Span name);
    // As in flex and JFlex, `%state` declares an inclusive state, and `%xstate` an exclusive one.
    void declare(Span name, bool is_inclusive);

    // Reports a name that no rule or declaration has. It must be asked after all of those.
    std::optional<int> state_to_begin(Span name, Diagnostics& diagnostics) const;
    // Gives the states with their rules, of which there is one for each prefix.
    std::vector<ScannerState> with_rules(const std::vector<StatePrefix>& prefixes) const;

private:
    std::string_view text_;
    std::vector<ScannerState> states_{{"YYINITIAL"}};
    std::vector<bool> is_inclusive_{true};
    // Flex has other names for the first state.
    std::map<std::string_view, int> numbers_{{"YYINITIAL", 0}, {"INITIAL", 0}, {"0", 0}};
};

}  // namespace rcma::lab
