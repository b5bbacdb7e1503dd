// An exit gives many registers their new values at once, and some of those are the old values of others.
// After `t = a; a = b; b = t;`, writing `a` first would lose what `b` is to get.
#pragma once

#include <algorithm>
#include <vector>

namespace rcma::traces {

template <typename Place, typename Content>
struct Assignment {
    Place target;
    Place source;  // This is the one place that the content is read from.
    Content content;
};

// Calls `assign` for each, in an order in which no source is overwritten before it is read. Where there is
// no such order, `put_aside` must copy the content to a safe place, and give that copy.
template <typename Place, typename Content, typename PutAside, typename Assign>
void assign_at_once(const std::vector<Assignment<Place, Content>>& all, PutAside put_aside, Assign assign) {
    using Each = Assignment<Place, Content>;
    std::vector<Each> waiting;
    for (const Each& each : all) {
        const auto reads_it = [&](const Each& other) {
            return &other != &each && other.source == each.target;
        };
        if (std::any_of(all.begin(), all.end(), reads_it)) {
            waiting.push_back(each);
        } else {
            assign(each.target, each.content);
        }
    }
    for (auto each = waiting.begin(); each != waiting.end(); ++each) {
        const auto overwrites_it = [&](const Each& earlier) { return earlier.target == each->source; };
        if (std::any_of(waiting.begin(), each, overwrites_it)) each->content = put_aside(each->content);
    }
    for (const Each& each : waiting) assign(each.target, each.content);
}

}  // namespace rcma::traces
