// Memory for native code. A page of it is either writable or executable, and never both.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace rcma::native {

class CodeMemory {
public:
    // Whether the host lets this process make memory executable. A hardened one may not.
    static bool is_granted();

    explicit CodeMemory(std::size_t size);
    CodeMemory(const CodeMemory&) = delete;
    CodeMemory& operator=(const CodeMemory&) = delete;
    ~CodeMemory();

    bool has_room_for(std::size_t size) const { return size <= size_ - used_; }
    // Gives the executable copy of the code, for which there must be room. If the host refuses, it gives
    // null, and the code that was added before must not run any more.
    const void* add(std::span<const std::uint8_t> code);

    std::size_t used() const { return used_; }
    // Drops the code that was added since so many bytes were used.
    void go_back_to(std::size_t used) { used_ = used; }

private:
    std::uint8_t* begin_ = nullptr;
    std::size_t size_ = 0;  // It is 0 if the host has given no memory.
    std::size_t used_ = 0;
};

}  // namespace rcma::native
