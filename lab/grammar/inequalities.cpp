#include "lab/grammar/inequalities.hpp"

#include <deque>
#include <numeric>

namespace rcma::lab {
namespace {

constexpr std::size_t max_iteration_work = 2'000'000;

}  // namespace

// Within a strongly connected component of the dependency graph all variables have the same value. It is the
// union of their constants, and of the values of the components that they depend on.
ComponentSolution solve_by_components(const Inequalities& system) {
    Successors sources(system.variable_count);
    std::vector<BitSet> values(system.variable_count);
    for (const Inequality& inequality : system.all) {
        values[inequality.variable].insert_all(inequality.constant);
        if (inequality.source) sources[inequality.variable].push_back(*inequality.source);
    }

    StrongComponents components = strong_components(sources);
    for (const std::vector<int>& members : components.members) {
        BitSet value;
        for (const int member : members) {
            value.insert_all(values[member]);
            for (const int source : sources[member]) value.insert_all(values[source]);
        }
        for (const int member : members) values[member] = value;
    }
    return {std::move(components), std::move(values)};
}

// Each inequality is looked at once, and again whenever its source has grown.
Result<std::vector<Addition>, Refusal> solve_by_iteration(const Inequalities& system) {
    std::vector<std::vector<std::size_t>> readers(system.variable_count);
    for (std::size_t index = 0; index < system.all.size(); ++index) {
        if (const std::optional<Symbol> source = system.all[index].source) readers[*source].push_back(index);
    }
    std::deque<std::size_t> waiting(system.all.size());
    std::iota(waiting.begin(), waiting.end(), 0);
    std::vector<bool> is_waiting(system.all.size(), true);

    std::vector<BitSet> values(system.variable_count);
    std::vector<Addition> additions;
    for (std::size_t work = 0; !waiting.empty(); waiting.pop_front()) {
        const Inequality& inequality = system.all[waiting.front()];
        is_waiting[waiting.front()] = false;
        Addition addition{waiting.front()};
        for (const Symbol terminal :
             (inequality.source ? values[*inequality.source] : inequality.constant).members()) {
            if (values[inequality.variable].insert(terminal)) addition.terminals.push_back(terminal);
            ++work;
        }
        if (work > max_iteration_work) return past_limit("the iteration", max_iteration_work, "comparisons");
        if (addition.terminals.empty()) continue;

        additions.push_back(std::move(addition));
        work += readers[inequality.variable].size();
        for (const std::size_t reader : readers[inequality.variable]) {
            if (!is_waiting[reader]) waiting.push_back(reader);
            is_waiting[reader] = true;
        }
    }
    return additions;
}

}  // namespace rcma::lab
