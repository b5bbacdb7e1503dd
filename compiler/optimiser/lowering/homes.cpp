#include "compiler/optimiser/lowering/homes.hpp"

#include <algorithm>

namespace rcma::optimiser {
namespace {

using debug::Home;
using debug::HomeRange;

// Gives the numbers of the operations that a value cannot be trusted to reach unless it is live: the calls,
// and those that can be reached from elsewhere than the operation before them. The last is the function's
// end.
std::vector<int> barriers_of(const Procedure& code, const LiveRanges& ranges) {
    std::vector<int> barriers = ranges.calls();
    int number = 0;
    for (const Block* block : code.blocks()) {
        if (block->predecessors.size() != 1 || block->predecessors[0] != block->previous)
            barriers.push_back(number);
        number += static_cast<int>(block->operations.size()) + 1;
    }
    barriers.push_back(number);
    std::sort(barriers.begin(), barriers.end());
    return barriers;
}

class HomeFinder {
public:
    HomeFinder(const Procedure& code, const LiveRanges& ranges, const Allocation& allocation,
               std::span<const Address> addresses)
        : code_(code),
          ranges_(ranges),
          allocation_(allocation),
          addresses_(addresses),
          barriers_(barriers_of(code, ranges)) {}

    // A parameter is where the caller has put it, until the function has taken it from there.
    void add_arrival(Name handed_over, Home home, std::vector<HomeRange>& homes) const {
        const std::vector<Interval>& intervals = ranges_.of(handed_over);
        if (!intervals.empty() && intervals[0].begin == 0)
            add(0, first_reader_from(intervals[0].end), home, homes);
    }

    void add_register(Name name, std::vector<HomeRange>& homes) const {
        for (const Interval interval : ranges_.of(name)) {
            const Register number = allocation_.register_of(name);
            int end = first_reader_from(interval.end);
            // A call that reads the variable for the last time does not save it.
            const int last = end - 1;
            if (is_call(last) && interval.end <= writing_time(last)) {
                end = last;
            } else if (!code_.names[name].has_lost_assignment) {
                const int barrier = *std::lower_bound(barriers_.begin(), barriers_.end(), end);
                end = std::min(barrier, first_reader_from(allocation_.next_use_of(number, interval.end)));
            }
            add(first_reader_from(interval.begin), end, {Home::Kind::in_register, number}, homes);
        }
    }

private:
    bool is_call(int number) const {
        return std::binary_search(ranges_.calls().begin(), ranges_.calls().end(), number);
    }

    void add(int first, int end, Home home, std::vector<HomeRange>& homes) const {
        debug::CodeRange code{addresses_[first], addresses_[end]};
        if (!homes.empty()) code.begin = std::max(code.begin, homes.back().code.end);
        if (code.begin >= code.end) return;
        if (!homes.empty() && homes.back().home == home && homes.back().code.end == code.begin) {
            homes.back().code.end = code.end;
        } else {
            homes.push_back({code, home});
        }
    }

    const Procedure& code_;
    const LiveRanges& ranges_;
    const Allocation& allocation_;
    std::span<const Address> addresses_;
    std::vector<int> barriers_;
};

}  // namespace

void describe_homes(const Procedure& code, const LiveRanges& ranges, const Allocation& allocation,
                    std::span<const Address> addresses, ProgramWriter& out) {
    std::map<Register, Name> name_with;
    for (Name name = 0; name < std::ssize(code.names); ++name) {
        if (!code.names[name].is_temporary()) name_with[code.names[name].literal_register] = name;
    }
    const debug::Info& literal = code.literal.debug;
    const HomeFinder finder(code, ranges, allocation, addresses);
    for (const debug::Index index : code.function.variables) {
        const debug::Variable& variable = literal.variables[index];
        const bool is_in_register = variable.usual_home.kind == Home::Kind::in_register && !code.is_fragment;
        if (!is_in_register && !variable.is_parameter) continue;
        std::vector<HomeRange> homes;
        if (variable.is_parameter) {
            const Home arrival = literal.ranges_of(variable)[0].home;
            finder.add_arrival(name_with.at(arrival.location), arrival, homes);
        }
        if (is_in_register) finder.add_register(name_with.at(variable.usual_home.location), homes);
        out.set_homes(index, is_in_register ? Home{} : variable.usual_home, homes);
    }
}

}  // namespace rcma::optimiser
