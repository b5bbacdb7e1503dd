// Memory for the syntax tree. It is freed all at once, so no destructor has to walk a tree that
// may be 50,000 levels deep.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

namespace rcma::compiler {

template <typename Element>
using List = std::span<Element>;

class Arena {
public:
    template <typename Node>
    Node* make(Node node = {}) {
        ++node_count_;
        return new (allocate<Node>(1)) Node(node);
    }

    template <typename Element>
    List<Element> list(const std::vector<Element>& elements) {
        Element* first = allocate<Element>(elements.size());
        std::uninitialized_copy(elements.begin(), elements.end(), first);
        return {first, elements.size()};
    }

    std::string_view text(std::string_view text) {
        char* first = allocate<char>(text.size());
        std::copy(text.begin(), text.end(), first);
        return {first, text.size()};
    }

    // This tells roughly how large the source is.
    std::size_t node_count() const { return node_count_; }

private:
    using Word = std::uint64_t;
    // Each block is twice as large as the last. So a watch needs little memory, and a large program leaves
    // a few long stretches when it is freed, which the machine can then use.
    static constexpr std::size_t first_block_words = 512;
    static constexpr std::size_t max_block_words = std::size_t{8} << 20;

    // Takes the memory from the front of the current block, or starts a new block if too little is left.
    template <typename Element>
    Element* allocate(std::size_t count) {
        static_assert(std::is_trivially_destructible_v<Element> && alignof(Element) <= alignof(Word));
        const std::size_t words = (count * sizeof(Element[1]) + sizeof(Word) - 1) / sizeof(Word);
        if (words > free_.size()) {
            const std::size_t size = std::max(words, next_block_words_);
            next_block_words_ = std::min(2 * next_block_words_, max_block_words);
            free_ = {blocks_.emplace_back(new Word[size]).get(), size};
        }
        void* memory = free_.data();
        free_ = free_.subspan(words);
        return static_cast<Element*>(memory);
    }

    std::vector<std::unique_ptr<Word[]>> blocks_;
    std::span<Word> free_;
    std::size_t next_block_words_ = first_block_words;
    std::size_t node_count_ = 0;
};

}  // namespace rcma::compiler
