#include "compiler/optimiser/lowering/allocation.hpp"

#include <algorithm>
#include <set>

#include "compiler/optimiser/tac/effort.hpp"

namespace rcma::optimiser {
namespace {

// With thousands of values live at once, trying every register for every name would take too long. So only
// so many of the lowest and of the highest are tried.
constexpr Register max_tries = 32;

}  // namespace

Allocation::Allocation(const Procedure& code, const LiveRanges& ranges, Passes passes)
    : code_(code),
      ranges_(ranges),
      passes_(passes),
      first_shared_(passes.has(Pass::registers) && !code.is_fragment ? 1 : code.function.first_free),
      highest_(first_shared_ - 1),
      registers_(code.names.size()),
      partners_(code.names.size()) {
    find_partners();
    // Those that calls must save choose first. They get the lowest registers, so that the range is short.
    std::vector<std::tuple<bool, bool, int, Name>> order;
    for (Name name = 0; name < std::ssize(code.names); ++name) {
        const NameInfo& about = code.names[name];
        if (ranges.of(name).empty()) continue;
        if (about.kind == NameInfo::Kind::pinned || about.kind == NameInfo::Kind::convention) {
            assign(name, about.literal_register);
        } else {
            order.emplace_back(!is_saved(name), about.is_temporary(), ranges.of(name)[0].begin, name);
        }
    }
    std::sort(order.begin(), order.end());
    for (const auto& entry : order) choose_for(std::get<3>(entry));
    find_saved_ranges();
}

// A host function overwrites no local register. Variables are saved around it all the same, since that is
// where the debugger looks for them when the function faults or waits for input.
bool Allocation::is_saved(Name name) const {
    const NameInfo& about = code_.names[name];
    if (about.kind == NameInfo::Kind::convention) return false;
    return about.is_temporary() ? ranges_.may_be_overwritten(name) : ranges_.lasts_through_a_call(name);
}

void Allocation::find_partners() {
    for (const Block* block : code_.blocks()) {
        for (const Operation& operation : block->operations) {
            if (!operation.is_copy() || !operation.operands[0].is_name()) continue;
            partners_[operation.result].push_back(operation.operands[0].name);
            partners_[operation.operands[0].name].push_back(operation.result);
        }
    }
}

void Allocation::choose_for(Name name) {
    const NameInfo& about = code_.names[name];
    if (const std::optional<Register> number = partners_register(name)) return assign(name, *number);
    const bool keeps_register = !about.is_temporary() && !passes_.has(Pass::registers);
    assign(name, keeps_register ? about.literal_register : lowest_free_register(name));
}

std::optional<Register> Allocation::partners_register(Name name) const {
    const bool may_be_global = passes_.has(Pass::moves) && !ranges_.lasts_through_a_call(name);
    const bool may_share = passes_.has(Pass::registers) || code_.names[name].is_temporary();
    std::set<Register> tried;
    for (const Name partner : partners_[name]) {
        if (!has_register(partner)) continue;
        const Register number = register_of(partner);
        const bool is_allowed = number <= 0 ? may_be_global : may_share && number >= first_shared_;
        if (is_allowed && tried.insert(number).second && is_free(number, name)) return number;
    }
    return std::nullopt;
}

Register Allocation::lowest_free_register(Name name) const {
    Register number = first_shared_;
    for (; !is_free(number, name); ++number) {
        if (number == first_shared_ + max_tries) number = std::max(number, highest_ - max_tries);
    }
    return number;
}

bool Allocation::is_free(Register number, Name name) const {
    return std::none_of(ranges_.of(name).begin(), ranges_.of(name).end(),
                        [&](Interval wanted) { return next_use_of(number, wanted.begin) < wanted.end; });
}

int Allocation::next_use_of(Register number, int time) const {
    const int never = 2 * ranges_.operation_count();
    const auto intervals = taken_.find(number);
    if (intervals == taken_.end()) return never;
    const auto next = intervals->second.upper_bound(time);
    return next != intervals->second.end() ? std::max(next->second, time) : never;
}

void Allocation::assign(Name name, Register number) {
    if (number > max_register) throw TooMuchWork{};
    RCMA_ASSERT(is_free(number, name), "a register holds one live value at a time");
    registers_[name] = number;
    highest_ = std::max(highest_, number);
    for (const Interval interval : ranges_.of(name)) taken_[number].emplace(interval.end, interval.begin);
}

// It goes from call to call, and keeps the set of the registers whose values last through the current one.
void Allocation::find_saved_ranges() {
    const std::size_t call_count = ranges_.calls().size();
    std::vector<std::vector<Register>> starting(call_count + 1);
    std::vector<std::vector<Register>> ending(call_count + 1);
    for (Name name = 0; name < std::ssize(code_.names); ++name) {
        if (!is_saved(name)) continue;
        for (const Interval interval : ranges_.of(name)) {
            const auto [first, end] = calls_within(interval, ranges_.calls());
            if (first >= end) continue;
            starting[first].push_back(register_of(name));
            ending[end].push_back(register_of(name));
        }
    }
    std::set<Register> lasting;
    for (std::size_t call = 0; call < call_count; ++call) {
        for (const Register number : ending[call]) lasting.erase(number);
        lasting.insert(starting[call].begin(), starting[call].end());
        SavedRange range = lasting.empty() ? SavedRange{} : SavedRange{*lasting.begin(), *lasting.rbegin()};
        // The registers that are not shared are all saved, as the templates save them.
        if (first_shared_ > 1) range = {1, std::max(range.last, first_shared_ - 1)};
        saved_.push_back(range);
    }
}

}  // namespace rcma::optimiser
