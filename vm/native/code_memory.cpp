#include "vm/native/code_memory.hpp"

#include <asmjit/core.h>

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma::native {
namespace {

namespace host = asmjit::VirtMem;

// The processor fetches code in lines of this size.
constexpr std::size_t code_alignment = 64;

}  // namespace

bool CodeMemory::is_granted() {
    constexpr std::uint8_t any_code[] = {0};
    CodeMemory trial(host::info().pageSize);
    return trial.has_room_for(sizeof any_code) && trial.add(any_code) != nullptr;
}

CodeMemory::CodeMemory(std::size_t size) {
    void* begin = nullptr;
    if (host::alloc(&begin, size, host::MemoryFlags::kAccessRW) != asmjit::kErrorOk) return;
    begin_ = static_cast<std::uint8_t*>(begin);
    size_ = size;
}

CodeMemory::~CodeMemory() {
    if (begin_ != nullptr) host::release(begin_, size_);
}

const void* CodeMemory::add(std::span<const std::uint8_t> code) {
    using asmjit::Support::alignDown;
    using asmjit::Support::alignUp;
    RCMA_ASSERT(has_room_for(code.size()), "the code fits");
    const std::size_t page_size = host::info().pageSize;
    const std::size_t first = alignDown(used_, page_size);
    const std::size_t length = alignUp(used_ + code.size(), page_size) - first;
    std::uint8_t* const place = begin_ + used_;

    if (host::protect(begin_ + first, length, host::MemoryFlags::kAccessRW) != asmjit::kErrorOk)
        return nullptr;
    std::copy(code.begin(), code.end(), place);
    if (host::protect(begin_ + first, length, host::MemoryFlags::kAccessRX) != asmjit::kErrorOk)
        return nullptr;
    used_ = alignUp(used_ + code.size(), code_alignment);
    return place;
}

}  // namespace rcma::native
