// <string.h>. A character takes one cell, and the mem… functions count cells.

#include <algorithm>

#include "vm/arithmetic.hpp"
#include "vm/library/functions.hpp"
#include "vm/library/host_call.hpp"

namespace rcma {
namespace {

Cell copy_cells(HostCall& call, Pointer target, Pointer source, Cell count, Access access = Access::write) {
    call.check(Access::copy, source, count);
    call.check(access, target, count);
    call.copy(target, source, count);
    return call.result(call.pointer(1));
}

Cell copy_memory(HostCall& call) {
    const Pointer target = call.pointer(1);
    const Pointer source = call.pointer(2);
    return copy_cells(call, target, source, call.size_argument(3));
}

Cell fill_cells(HostCall& call, Cell value) {
    const Pointer target = call.pointer(1);
    const Cell count = call.size_argument(3);
    call.check(Access::write, target, count);
    call.fill(target, count, value);
    return call.result(target);
}

Cell copy_string(HostCall& call) {
    const Pointer target = call.pointer(1);
    const Pointer source = call.pointer(2);
    return copy_cells(call, target, source, call.length(source) + 1, Access::write_string);
}

Cell copy_padded(HostCall& call) {
    const Pointer target = call.pointer(1);
    const Pointer source = call.pointer(2);
    const Cell capacity = call.size_argument(3);
    const Cell length = call.length(source, capacity);
    call.check(Access::write, target, capacity);
    call.copy(target, source, length);
    call.fill(target + length, capacity - length, 0);
    return call.result(target);
}

Cell append(HostCall& call, Cell limit) {
    const Pointer target = call.pointer(1);
    const Pointer source = call.pointer(2);
    const Pointer end = target + call.length(target);
    const Cell length = call.length(source, limit);
    call.check(Access::write_string, end, length + 1);
    call.copy(end, source, length);
    call.fill(end + length, 1, 0);
    return call.result(target);
}

Cell duplicate(HostCall& call, Cell limit) {
    const Pointer source = call.pointer(1);
    const Cell length = call.length(source, limit);
    const Pointer copy{call.allocate(length + 1)};
    if (copy.address == 0) return 0;
    call.copy(copy, source, length);
    call.fill(copy + length, 1, 0);
    return copy.address;
}

// Steps through both arguments until `difference` has an answer for a pair of cells.
// It is forced inline, so that `difference` is too.
template <typename Difference>
[[gnu::always_inline]] inline Cell compare(HostCall& call, Cell limit, Difference difference,
                                           Access access = Access::read_string) {
    const Pointer left = call.pointer(1);
    const Pointer right = call.pointer(2);
    const Cell available = call.cells_from(right, call.cells_from(left, limit));
    std::optional<Cell> answer;
    Cell count = 0;
    for (; count < available && !answer; ++count) {
        answer =
            difference(call.machine.store[left.address + count], call.machine.store[right.address + count]);
    }
    if (!answer && count < limit) ++count;  // The search left memory, which the checks report.
    call.check(access, left, count);
    call.check(access, right, count);
    return answer.value_or(0);
}

inline std::optional<Cell> character_difference(Cell left, Cell right) {
    const Cell difference = (left & 0xFF) - (right & 0xFF);
    return difference != 0 || (left & 0xFF) == 0 ? std::optional(difference) : std::nullopt;
}

std::optional<Cell> caseless_difference(Cell left, Cell right) {
    const auto lower = [](Cell code) { return code >= 'A' && code <= 'Z' ? code + ('a' - 'A') : code; };
    return character_difference(lower(left & 0xFF), lower(right & 0xFF));
}

// C compares byte by byte, and the lowest byte of a number comes first.
std::optional<Cell> bytewise_difference(Cell left, Cell right, int bits) {
    for (int shift = 0; shift < bits; shift += 8) {
        const Cell difference = (left >> shift & 0xFF) - (right >> shift & 0xFF);
        if (difference != 0) return difference;
    }
    return std::nullopt;
}

// A number of this size is sure to have so many bits.
int least_width(Cell value) {
    int bits = 8;
    while (bits < 64 && value != sign_extend(value, bits) && value != zero_extend(value, bits)) bits *= 2;
    return bits;
}

// __fill_bytes has written the cell, so it suits a type of any width.
bool is_filled_with_bytes(Cell value) {
    return !fits_byte(value) && value == repeated_byte(value);
}

// A char and an unsigned char with the same bits are equal, though their cells are not. A cell does not
// know its type, so two that could be chars are taken for chars.
std::optional<Cell> cell_difference(Cell left, Cell right) {
    if (is_filled_with_bytes(left)) return bytewise_difference(left, right, least_width(right));
    if (is_filled_with_bytes(right)) return bytewise_difference(left, right, least_width(left));
    return bytewise_difference(left, right, fits_byte(left) && fits_byte(right) ? 8 : 64);
}

// memcmp for elements that are wider than a byte. The compiler knows their width, and passes it in bits.
Cell compare_wide(HostCall& call) {
    const int bits = std::clamp(call.int_argument(4), 8, 64);
    return compare(
        call, call.size_argument(3),
        [&](Cell left, Cell right) { return bytewise_difference(left, right, bits); }, Access::read);
}

// Looks at all the bytes that a number of this size is sure to have.
bool has_byte(Cell value, unsigned char wanted) {
    const int bits = least_width(value);
    for (int shift = 0; shift < bits; shift += 8) {
        if ((value >> shift & 0xFF) == wanted) return true;
    }
    return false;
}

// The position of the first cell that `stops` accepts, or `limit`.
template <typename Stops>
Cell search_cells(HostCall& call, Pointer start, Cell limit, Stops stops) {
    const Cell available = call.cells_from(start, limit);
    Cell count = 0;
    while (count < available && !stops(call.machine.store[start.address + count])) ++count;
    call.check(limit == max_memory ? Access::read_string : Access::read, start, std::min(count + 1, limit));
    return count;
}

// The same for a string, where `stops` is given each character as an unsigned char.
template <typename Stops>
Cell search(HostCall& call, Pointer start, Stops stops) {
    return search_cells(call, start, max_memory,
                        [&](Cell value) { return stops(static_cast<unsigned char>(value)); });
}

Cell find_character(HostCall& call) {
    const Pointer start = call.pointer(1);
    const auto wanted = static_cast<unsigned char>(call.argument(2));
    const Pointer end = start + search(call, start, [&](int code) { return code == wanted || code == 0; });
    return call.byte(end) == wanted ? call.result(end) : 0;
}

Cell find_in_memory(HostCall& call) {
    const Pointer start = call.pointer(1);
    const auto wanted = static_cast<unsigned char>(call.argument(2));
    const Cell limit = call.size_argument(3);
    const Cell position =
        search_cells(call, start, limit, [&](Cell value) { return has_byte(value, wanted); });
    return position < limit ? call.result(start + position) : 0;
}

Cell found_at(HostCall& call, std::size_t position) {
    return position == std::string::npos ? 0 : call.result(call.pointer(1) + static_cast<Cell>(position));
}

Cell find_last_character(HostCall& call) {
    const std::string text = call.string(call.pointer(1)) + '\0';
    return found_at(call, text.rfind(static_cast<char>(call.argument(2))));
}

Cell find_string(HostCall& call) {
    const std::string text = call.string(call.pointer(1));
    return found_at(call, text.find(call.string(call.pointer(2))));
}

// The length of the run at `start` of characters that are in the set of argument 2, or are not.
Cell run_length(HostCall& call, Pointer start, bool in_set) {
    const std::string set = call.string(call.pointer(2));
    return search(call, start, [&](int code) {
        return code == 0 || (set.find(static_cast<char>(code)) != std::string::npos) != in_set;
    });
}

Cell find_any(HostCall& call) {
    const Pointer end = call.pointer(1) + run_length(call, call.pointer(1), false);
    return call.byte(end) != 0 ? call.result(end) : 0;
}

// `rest` is where the next call goes on, or 0 after the last token.
Cell next_token(HostCall& call, Cell& rest) {
    const Pointer start = call.argument(1) != 0 ? call.pointer(1) : Pointer{rest};
    if (start.address == 0) return 0;
    const Pointer token = start + run_length(call, start, true);
    const Pointer end = token + run_length(call, token, false);
    const bool is_last = call.byte(end) == 0;
    if (!is_last) {
        call.check(Access::write, end, 1);
        call.fill(end, 1, 0);
    }
    rest = is_last ? 0 : end.address + 1;
    return end.address > token.address ? call.result(token) : 0;
}

// strtok_r keeps its place in a variable of the program, which a first call need not have set.
Cell next_token_with_place(HostCall& call) {
    const Pointer place = call.pointer(3);
    if (call.argument(1) == 0) call.check(Access::read, place, 1);
    call.check(Access::write, place, 1);
    Cell rest = call.machine.store[place.address];
    const Cell token = next_token(call, rest);
    call.fill(place, 1, rest);
    return token;
}

Cell text_of_error(HostCall& call) {
    constexpr Cell longest = 40;
    const std::string text = error_text(call.int_argument(1));
    const Pointer target = call.buffer(LibraryBuffer::error_text, longest);
    call.store_text(target, text + '\0');
    return target.address;
}

// In the "C" locale a string is its own key for sorting.
Cell copy_as_key(HostCall& call) {
    const std::string text = call.string(call.pointer(2));
    if (std::ssize(text) < call.size_argument(3)) call.put_string(call.pointer(1), text);
    return std::ssize(text);
}

Cell fill_with_zeros(HostCall& call) {
    const Pointer target = call.pointer(1);
    const Cell count = call.size_argument(2);
    call.check(Access::write, target, count);
    call.fill(target, count, 0);
    return 0;
}

Cell compare_caseless(HostCall& call) {
    return compare(call, max_memory, caseless_difference);
}

Cell compare_start_caseless(HostCall& call) {
    return compare(call, call.size_argument(3), caseless_difference);
}

constexpr HostFunction functions[] = {
    {"memcpy", 3, copy_memory},
    {"memmove", 3, copy_memory},
    {"memset", 3, [](HostCall& call) { return fill_cells(call, sign_extend(call.argument(2), 8)); }},
    {"__fill", 3, [](HostCall& call) { return fill_cells(call, call.argument(2)); }},
    {"__fill_bytes", 3, [](HostCall& call) { return fill_cells(call, repeated_byte(call.argument(2))); }},
    {"memcmp", 3,
     [](HostCall& call) { return compare(call, call.size_argument(3), cell_difference, Access::read); }},
    {"__compare", 4, compare_wide},
    {"memchr", 3, find_in_memory},
    {"strlen", 1, [](HostCall& call) { return call.length(call.pointer(1)); }},
    {"strnlen", 2, [](HostCall& call) { return call.length(call.pointer(1), call.size_argument(2)); }},
    {"strcpy", 2, copy_string},
    {"strncpy", 3, copy_padded},
    {"strcat", 2, [](HostCall& call) { return append(call, max_memory); }},
    {"strncat", 3, [](HostCall& call) { return append(call, call.size_argument(3)); }},
    {"strdup", 1, [](HostCall& call) { return duplicate(call, max_memory); }},
    {"strndup", 2, [](HostCall& call) { return duplicate(call, call.size_argument(2)); }},
    {"strcmp", 2, [](HostCall& call) { return compare(call, max_memory, character_difference); }},
    {"__compare_literals", 2,
     [](HostCall& call) { return std::clamp<Cell>(compare(call, max_memory, character_difference), -1, 1); }},
    {"strcoll", 2, [](HostCall& call) { return compare(call, max_memory, character_difference); }},
    {"strncmp", 3, [](HostCall& call) { return compare(call, call.size_argument(3), character_difference); }},
    {"strcasecmp", 2, compare_caseless},
    {"strncasecmp", 3, compare_start_caseless},
    {"strchr", 2, find_character},
    {"strrchr", 2, find_last_character},
    {"strstr", 2, find_string},
    {"strspn", 2, [](HostCall& call) { return run_length(call, call.pointer(1), true); }},
    {"strcspn", 2, [](HostCall& call) { return run_length(call, call.pointer(1), false); }},
    {"strpbrk", 2, find_any},
    {"strtok", 2, [](HostCall& call) { return next_token(call, call.machine.library.token_rest); }},
    {"strtok_r", 3, next_token_with_place},
    {"strerror", 1, text_of_error},
    {"strxfrm", 3, copy_as_key},
    {"bzero", 2, fill_with_zeros},

    // Visual Studio and Turbo C have the same functions under these names.
    {"strtok_s", 3, next_token_with_place},
    {"strnlen_s", 2, [](HostCall& call) { return call.length(call.pointer(1), call.size_argument(2)); }},
    {"_strdup", 1, [](HostCall& call) { return duplicate(call, max_memory); }},
    {"stricmp", 2, compare_caseless},
    {"_stricmp", 2, compare_caseless},
    {"strcmpi", 2, compare_caseless},
    {"strnicmp", 3, compare_start_caseless},
    {"_strnicmp", 3, compare_start_caseless},
};

}  // namespace

std::span<const HostFunction> string_functions() {
    return functions;
}

}  // namespace rcma
