// Evaluation in passes.
#include <algorithm>
#include <set>
#include <tuple>

#include "lab/attributes/evaluation_order.hpp"

namespace rcma::lab {
namespace {

// A pass evaluates a node's inherited attributes as it enters the node, and the others as it leaves it. This
// gives each instance the number of that moment.
std::vector<std::size_t> moments_in_traversal(const AttributedTree& tree) {
    std::vector<std::size_t> moments(tree.instances.size());
    std::size_t now = 0;
    const auto stamp = [&](std::size_t node, bool is_entering) {
        ++now;
        for (const InstanceIndex instance : tree.instances_of(node)) {
            if (tree.attribute_of(instance).is_inherited() == is_entering) moments[instance] = now;
        }
    };
    std::vector<std::size_t> path;
    for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
        for (; !path.empty() && path.back() != tree.nodes[node].parent; path.pop_back())
            stamp(path.back(), false);
        stamp(node, true);
        path.push_back(node);
    }
    for (; !path.empty(); path.pop_back()) stamp(path.back(), false);
    return moments;
}

// A tree may need as many passes as it has nodes. So the passes are not walked one by one: an instance whose
// last argument has arrived is put down for the next time that a traversal comes by.
class PassDriver {
public:
    PassDriver(const AttributedTree& tree, const PassPlan& plan)
        : tree_(tree),
          moments_(moments_in_traversal(tree)),
          missing_(moments_.size()),
          users_(moments_.size()) {
        for (const PassPlan::Group& group : plan.groups) {
            for (const OwnedAttribute member : group.members)
                planned_[{member.symbol, member.attribute}] = plan.obstacle ? 1 : group.pass;
        }
        for (InstanceIndex instance = 0; instance < moments_.size(); ++instance) {
            for (const InstanceIndex argument : tree.arguments_of(instance)) {
                if (tree.instances[argument].equation == nullptr) continue;
                ++missing_[instance];
                users_[argument].push_back(instance);
            }
            if (missing_[instance] == 0 && tree.instances[instance].equation != nullptr)
                put_down(instance, 1);
        }
    }

    EvaluationOrder run() {
        while (!ready_.empty()) {
            const auto [pass, moment, instance] = *ready_.begin();
            ready_.erase(ready_.begin());
            if (order_.steps.empty() || order_.steps.back().pass != pass)
                order_.steps.push_back({.kind = Kind::start_pass, .instance = instance, .pass = pass});
            order_.steps.push_back({.kind = Kind::compute, .instance = instance, .pass = pass});
            for (const InstanceIndex user : users_[instance]) {
                if (--missing_[user] == 0) put_down(user, moments_[user] < moment ? pass + 1 : pass);
            }
        }
        find_cycle();
        return std::move(order_);
    }

private:
    using Kind = EvaluationOrder::Step::Kind;

    void put_down(InstanceIndex instance, int earliest) {
        const AttributedTree::Instance& its = tree_.instances[instance];
        const auto planned = planned_.find({tree_.parse.nodes[its.node].symbol, its.attribute});
        ready_.emplace(std::max(earliest, planned == planned_.end() ? 1 : planned->second),
                       moments_[instance], instance);
    }

    // Whatever is left waits for another that is left, so going from each to such an argument leads in a
    // circle.
    void find_cycle() {
        const auto is_left = [&](InstanceIndex instance) { return missing_[instance] > 0; };
        InstanceIndex instance = 0;
        while (instance < missing_.size() && !is_left(instance)) ++instance;
        if (instance == missing_.size()) return;
        std::vector<InstanceIndex> walk;
        std::vector<bool> is_walked(missing_.size());
        while (!is_walked[instance]) {
            is_walked[instance] = true;
            walk.push_back(instance);
            const std::vector<InstanceIndex> arguments = tree_.arguments_of(instance);
            instance = *std::find_if(arguments.begin(), arguments.end(), is_left);
        }
        order_.cycle.push_back(instance);
        for (; walk.back() != instance; walk.pop_back()) order_.cycle.push_back(walk.back());
    }

    const AttributedTree& tree_;
    const std::vector<std::size_t> moments_;
    std::vector<std::size_t> missing_;  // So many arguments of each instance have no value yet.
    std::vector<std::vector<InstanceIndex>> users_;
    std::map<std::pair<Symbol, int>, int> planned_;
    std::set<std::tuple<int, std::size_t, InstanceIndex>> ready_;  // Each has its pass and its moment first.
    EvaluationOrder order_;
};

}  // namespace

EvaluationOrder order_in_passes(const AttributedTree& tree, const PassPlan& plan) {
    return PassDriver(tree, plan).run();
}

}  // namespace rcma::lab
