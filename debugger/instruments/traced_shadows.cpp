#include "debugger/instruments/traced_shadows.hpp"

#include "vm/traces/assignments.hpp"

namespace rcma {

TracedShadow TracedShadows::plain() {
    static constexpr Shadow shadow;
    return {&shadow};
}

Shadow* TracedShadows::keep(Content least, Content most) {
    Shadow* kept = &builder_.keep(Shadow{});
    contents_[kept] = {least, most};
    return kept;
}

TracedShadow TracedShadows::known(const Shadow& shadow) {
    Shadow* kept = keep(shadow.content, shadow.content);
    *kept = shadow;
    return {kept};
}

// What an exit does is not there for the rest of the trace.
void TracedShadows::fill_if_postponed(const Shadow* base) {
    const auto found = postponed_.find(base);
    if (found == postponed_.end()) return;
    found->second();
    if (!builder_.is_in_exit()) postponed_.erase(found);
}

void TracedShadows::fill_pending() {
    for (const auto& entry : pending_) fill_if_postponed(entry.second.base);
}

TracedShadow TracedShadows::simplified(const TracedShadow& shadow) {
    const auto found = contents_.find(shadow.base);
    return found != contents_.end() && found->second.most == Content::plain ? plain() : shadow;
}

TracedShadow TracedShadows::operator[](Register number) {
    const auto found = pending_.find(number);
    return simplified(found != pending_.end() ? found->second : TracedShadow{&shadows_[number]});
}

void TracedShadows::require(const TracedShadow& shadow, Content least, Content most) {
    if (is_plain(shadow) && least == Content::plain) return;
    Contents& known = contents_[shadow.base];
    if (known.least >= least && known.most <= most) return;
    fill_if_postponed(shadow.base);
    builder_.require_byte(&shadow.base->content, {}, least, most);
    known.least = std::max(known.least, least);
    known.most = std::min(known.most, most);
}

void TracedShadows::write(Shadow& target, const TracedShadow& shadow) {
    if (is_plain(shadow))
        return builder_.write_byte(&target.content, {}, traces::constant(static_cast<Cell>(Content::plain)));
    fill_if_postponed(shadow.base);
    if (shadow.base != &target) builder_.copy_record(target, *shadow.base);
    if (shadow.key) builder_.write_field(target.key, *shadow.key);
    if (!shadow.narrowed) return;
    builder_.write_field(target.begin, shadow.narrowed->begin);
    builder_.write_field(target.size, shadow.narrowed->size);
}

const Shadow* TracedShadows::in_memory(const TracedShadow& shadow) {
    fill_if_postponed(shadow.base);
    if (!shadow.key && !shadow.narrowed) return shadow.base;
    Shadow& kept = builder_.keep(Shadow{});
    write(kept, shadow);
    return &kept;
}

void TracedShadows::write_back(const Pending& pending, const traces::Overwritten& overwritten) {
    struct Write {
        Shadow* target;
        TracedShadow shadow;
    };
    std::vector<traces::Assignment<const Shadow*, Write>> assignments;
    for (const auto& [number, term] : pending) {
        Shadow* const own = &shadows_[number];
        const TracedShadow shadow = simplified(term);
        const bool is_unchanged = shadow.base == simplified({own}).base && !shadow.key && !shadow.narrowed;
        if (!is_unchanged && !overwritten.contains(number))
            assignments.push_back({own, shadow.base, {own, shadow}});
    }
    const auto put_aside = [&](const Write& each) {
        Shadow& kept = builder_.keep(Shadow{});
        write(kept, each.shadow);
        return Write{each.target, {&kept}};
    };
    traces::assign_at_once(assignments, put_aside, [&](const Shadow* /*target*/, const Write& each) {
        write(*each.target, each.shadow);
    });
}

}  // namespace rcma
