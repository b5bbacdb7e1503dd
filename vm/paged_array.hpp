// A huge array that costs memory only where it was written, and whose copies share their pages
// until one of them writes. This is what makes a checkpoint of the machine cheap.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace rcma {

template <typename Element>
class PagedArray {
public:
    static constexpr std::size_t page_size = 2048;
    using Page = std::array<Element, page_size>;

    const Element& operator[](std::size_t index) const {
        const Page* found = page(index / page_size);
        return found != nullptr ? (*found)[index % page_size] : blank;
    }

    Element& edit(std::size_t index) { return edit_page(index / page_size)[index % page_size]; }

    // Keeps the page shared if nothing changes.
    void set(std::size_t index, const Element& value) {
        if (!((*this)[index] == value)) edit(index) = value;
    }

    void assign(std::size_t index, std::span<const Element> elements) {
        for (Page* target = nullptr; const Element& each : elements) {
            if (target == nullptr || index % page_size == 0) target = &edit_page(index / page_size);
            (*target)[index++ % page_size] = each;
        }
    }

    // Whole pages of one value are stored once.
    void fill(std::size_t begin, std::size_t end, const Element& value) {
        std::shared_ptr<Page> uniform;
        while (begin < end) {
            if (begin % page_size != 0 || end - begin < page_size) {
                set(begin++, value);
                continue;
            }
            if (!uniform) (uniform = std::make_shared<Page>())->fill(value);
            slot(begin / page_size) = uniform;
            begin += page_size;
        }
    }

    // Null if the page was never written.
    const Page* page(std::size_t number) const {
        return number < pages_.size() ? pages_[number].get() : nullptr;
    }

    Page& edit_page(std::size_t number) {
        if (number < pages_.size() && pages_[number].use_count() == 1) return *pages_[number];
        return unshare(number);
    }

    // The memory that this array holds and `other` does not.
    std::size_t bytes_beyond(const PagedArray& other) const {
        std::size_t bytes = pages_.size() * sizeof(pages_[0]);
        for (std::size_t number = 0; number < pages_.size(); ++number) {
            const bool repeats = number > 0 && page(number) == page(number - 1);
            if (page(number) != nullptr && page(number) != other.page(number) && !repeats)
                bytes += sizeof(Page);
        }
        return bytes;
    }

private:
    static constexpr Element blank{};

    std::shared_ptr<Page>& slot(std::size_t number) {
        if (number >= pages_.size()) pages_.resize(number + 1);
        return pages_[number];
    }

    [[gnu::noinline]] Page& unshare(std::size_t number) {
        std::shared_ptr<Page>& owner = slot(number);
        owner = owner ? std::make_shared<Page>(*owner) : std::make_shared<Page>();
        return *owner;
    }

    std::vector<std::shared_ptr<Page>> pages_;
};

}  // namespace rcma
