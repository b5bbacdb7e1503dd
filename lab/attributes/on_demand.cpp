// Demand-driven evaluation.
#include "lab/attributes/evaluation_order.hpp"

namespace rcma::lab {
namespace {

class DemandDriver {
public:
    explicit DemandDriver(const AttributedTree& tree) : tree_(tree), states_(tree.instances.size()) {
        order_.askers.resize(states_.size());
        for (InstanceIndex instance = 0; instance < states_.size(); ++instance) {
            if (tree.instances[instance].equation == nullptr) states_[instance] = State::known;
        }
    }

    EvaluationOrder run() {
        for (InstanceIndex instance = 0; instance < states_.size() && order_.cycle.empty(); ++instance) {
            if (states_[instance] == State::unasked) demand(instance);
        }
        return std::move(order_);
    }

private:
    using Kind = EvaluationOrder::Step::Kind;
    enum class State { unasked, waiting, known };

    struct Demand {
        InstanceIndex instance = 0;
        std::size_t next_argument = 0;
    };

    // To evaluate an attribute, first evaluate those arguments of its equation that have no value yet. A tree
    // may be deep, so this recursion has a stack of its own.
    void demand(InstanceIndex wanted) {
        push(wanted);
        while (!stack_.empty()) {
            const InstanceIndex instance = stack_.back().instance;
            const std::optional<InstanceIndex> argument = unknown_argument(stack_.back());
            if (!argument) {
                order_.steps.push_back({Kind::compute, instance});
                states_[instance] = State::known;
                stack_.pop_back();
                continue;
            }
            order_.steps.push_back({Kind::wait, instance, *argument});
            if (states_[*argument] == State::waiting) return close_cycle(*argument);
            order_.askers[*argument] = instance;
            push(*argument);
        }
    }

    void push(InstanceIndex instance) {
        states_[instance] = State::waiting;
        stack_.push_back({instance});
    }

    std::optional<InstanceIndex> unknown_argument(Demand& demand) const {
        const AttributedTree::Instance& instance = tree_.instances[demand.instance];
        const std::vector<AttributeOccurrence>& arguments = instance.equation->arguments;
        while (demand.next_argument < arguments.size()) {
            const InstanceIndex argument =
                tree_.instance_at(instance.owner, arguments[demand.next_argument++]);
            if (states_[argument] != State::known) return argument;
        }
        return std::nullopt;
    }

    // An attribute that is asked for while it waits needs itself.
    void close_cycle(InstanceIndex first) {
        order_.cycle.push_back(first);
        for (; stack_.back().instance != first; stack_.pop_back())
            order_.cycle.push_back(stack_.back().instance);
    }

    const AttributedTree& tree_;
    std::vector<State> states_;
    std::vector<Demand> stack_;
    EvaluationOrder order_;
};

}  // namespace

EvaluationOrder order_on_demand(const AttributedTree& tree) {
    return DemandDriver(tree).run();
}

}  // namespace rcma::lab
