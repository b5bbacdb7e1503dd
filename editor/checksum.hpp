// A short mark of a text, by which a change to it is noticed. It is stored, so it must never change itself.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace rcma {

// This is the 32-bit FNV-1a, in hexadecimal.
inline std::string checksum(std::string_view data) {
    std::uint32_t hash = 2166136261U;
    for (const char byte : data) hash = (hash ^ static_cast<unsigned char>(byte)) * 16777619U;
    return fmt::format("{:08x}", hash);
}

}  // namespace rcma
