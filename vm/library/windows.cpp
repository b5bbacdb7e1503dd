// What Visual Studio and Turbo C add to the library. Their variants of printf, scanf and fopen stand beside
// the standard ones.

#include <algorithm>
#include <charconv>

#include "text/unicode.hpp"
#include "vm/arithmetic.hpp"
#include "vm/library/functions.hpp"
#include "vm/library/reader.hpp"

namespace rcma {
namespace {

// The console is a transcript, which has no colours, no cursor to move and nothing to clear.
Cell leave_console_as_it_is(HostCall& /*call*/) {
    return 1;
}

// On Windows getch reads the keyboard itself, where Enter gives '\r'. Our input comes in lines, so two kinds
// of line end are no key: one that scanf has left behind, and one that only serves to send a single key.
Cell read_key(HostCall& call) {
    LibraryState& library = call.machine.library;
    Reader reader(call, standard_stream(call, standard_input));
    bool starts_line = !is_inside_input_line(call);
    if (!starts_line && library.input_position != library.end_of_last_key && reader.peek() == '\n') {
        reader.advance();
        starts_line = true;
    }
    const int key = reader.peek();
    if (key != end_of_file) reader.advance();
    if (key != end_of_file && key != '\n' && starts_line && reader.peek() == '\n') reader.advance();
    reader.commit();
    library.end_of_last_key = library.input_position;
    return key == '\n' ? '\r' : key;
}

// Visual Studio ends a program whose text does not fit.
Cell put_if_it_fits(HostCall& call, Pointer target, Cell capacity, const std::string& text) {
    if (std::ssize(text) >= capacity) call.fail(FaultCode::abort, "the text is too long for the array");
    call.put_string(target, text);
    return 0;
}

// The four are f(target, capacity, source), and some have a limit on the source as a fourth argument.
template <bool appends, bool has_limit>
Cell copy_string_if_it_fits(HostCall& call) {
    constexpr Cell as_much_as_fits = -1;  // This is _TRUNCATE.
    const Pointer target = call.pointer(1);
    const Cell capacity = call.size_argument(2);
    std::string text = appends ? call.string(target) : "";
    text += call.string(call.pointer(3), has_limit ? call.size_argument(4) : max_memory);
    if (has_limit && call.argument(4) == as_much_as_fits && capacity > 0) text = text.substr(0, capacity - 1);
    return put_if_it_fits(call, target, capacity, text);
}

Cell copy_cells_if_they_fit(HostCall& call) {
    const Pointer target = call.pointer(1);
    const Pointer source = call.pointer(3);
    const Cell count = call.size_argument(4);
    if (count > call.size_argument(2)) call.fail(FaultCode::abort, "the source is too long for the target");
    call.check(Access::copy, source, count);
    call.check(Access::write, target, count);
    call.copy(target, source, count);
    return 0;
}

template <void (*change)(std::string&)>
Cell change_string(HostCall& call) {
    const Pointer start = call.pointer(1);
    std::string text = call.string(start);
    change(text);
    call.put_string(start, text);
    return call.result(start);
}

void reverse_text(std::string& text) {
    std::reverse(text.begin(), text.end());
}

void to_capitals(std::string& text) {
    text = upper_case(text);
}

void to_small_letters(std::string& text) {
    text = lower_case(text);
}

// Only a decimal number gets a sign. In another base it is the 32 bits that are shown.
std::string digits_in_base(HostCall& call, Cell value, int base) {
    if (base < 2 || base > 36) call.fail(FaultCode::abort, "the base must be from 2 to 36");
    if (base != 10 && value < 0) value = zero_extend(value, 32);
    std::array<char, 66> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value, base).ptr};
}

Cell integer_to_string(HostCall& call) {
    const Cell value = call.argument(1);
    const Pointer target = call.pointer(2);
    call.put_string(target, digits_in_base(call, value, call.int_argument(3)));
    return call.result(target);
}

Cell integer_to_string_if_it_fits(HostCall& call) {
    const Cell value = call.int_argument(1);
    const Pointer target = call.pointer(2);
    const Cell capacity = call.size_argument(3);
    return put_if_it_fits(call, target, capacity, digits_in_base(call, value, call.int_argument(4)));
}

constexpr HostFunction windows_table[] = {
    {"strcpy_s", 3, copy_string_if_it_fits<false, false>},
    {"strncpy_s", 4, copy_string_if_it_fits<false, true>},
    {"strcat_s", 3, copy_string_if_it_fits<true, false>},
    {"strncat_s", 4, copy_string_if_it_fits<true, true>},
    {"memcpy_s", 4, copy_cells_if_they_fit},
    {"memmove_s", 4, copy_cells_if_they_fit},
    {"strrev", 1, change_string<reverse_text>},
    {"_strrev", 1, change_string<reverse_text>},
    {"strupr", 1, change_string<to_capitals>},
    {"_strupr", 1, change_string<to_capitals>},
    {"strlwr", 1, change_string<to_small_letters>},
    {"_strlwr", 1, change_string<to_small_letters>},
    {"itoa", 3, integer_to_string},
    {"_itoa", 3, integer_to_string},
    {"ltoa", 3, integer_to_string},
    {"_itoa_s", 4, integer_to_string_if_it_fits},

    // A run must not depend on how fast someone types. So a key is always ready, and getch waits for it.
    {"getch", 0, read_key},
    {"_getch", 0, read_key},
    {"getche", 0, read_key},
    {"_getche", 0, read_key},
    {"kbhit", 0, [](HostCall& /*call*/) -> Cell { return 1; }},
    {"_kbhit", 0, [](HostCall& /*call*/) -> Cell { return 1; }},
    {"clrscr", 0, leave_console_as_it_is},
    {"gotoxy", 2, leave_console_as_it_is},
    {"textcolor", 1, leave_console_as_it_is},
    {"textbackground", 1, leave_console_as_it_is},
    {"Beep", 2, leave_console_as_it_is},
    {"GetStdHandle", 1, leave_console_as_it_is},
    {"SetConsoleCP", 1, leave_console_as_it_is},
    {"SetConsoleOutputCP", 1, leave_console_as_it_is},
    {"SetConsoleTitle", 1, leave_console_as_it_is},
    {"SetConsoleTextAttribute", 2, leave_console_as_it_is},
    {"SetConsoleCursorPosition", 2, leave_console_as_it_is},
    {"SetConsoleCursorInfo", 2, leave_console_as_it_is},
};

}  // namespace

std::span<const HostFunction> windows_functions() {
    return windows_table;
}

}  // namespace rcma
