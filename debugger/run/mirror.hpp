// The history's copy of a flat array that has an element for each cell of S. It is kept in pages that copies
// share, so a checkpoint costs only what differs from the one before.
#pragma once

#include <span>

#include "vm/paged_array.hpp"

namespace rcma {

template <typename Element>
class Mirror {
public:
    using Pages = PagedArray<Element>;

    explicit Mirror(std::span<Element> original) : original_(original) {}

    // They equal the original, except on its dirty pages.
    const Pages& pages() const { return pages_; }

    // Brings a dirty page up to date. One that was written but is the same again stays shared.
    void save(std::size_t page) {
        const std::span<Element> now = part(page);
        const auto* known = pages_.page(page);
        const bool is_same = known != nullptr ? std::equal(now.begin(), now.end(), known->begin())
                                              : std::all_of(now.begin(), now.end(),
                                                            [](Element each) { return each == Element{}; });
        if (!is_same) std::copy(now.begin(), now.end(), pages_.edit_page(page).begin());
    }

    // Makes the original and the mirror equal to earlier pages.
    template <typename IsDirty>
    void restore(const Pages& earlier, IsDirty is_dirty) {
        for (std::size_t page = 0; page * Pages::page_size < original_.size(); ++page) {
            // A clean page that both share is right already. A null page is all zero.
            const auto* wanted = earlier.page(page);
            if (!is_dirty(page) && pages_.page(page) == wanted) continue;
            const std::span<Element> now = part(page);
            if (wanted != nullptr) {
                std::copy_n(wanted->begin(), now.size(), now.begin());
            } else {
                std::fill(now.begin(), now.end(), Element{});
            }
        }
        pages_ = earlier;
    }

private:
    std::span<Element> part(std::size_t page) const {
        const std::size_t first = std::min(page * Pages::page_size, original_.size());
        return original_.subspan(first, std::min(Pages::page_size, original_.size() - first));
    }

    std::span<Element> original_;
    Pages pages_;
};

}  // namespace rcma
