// <time.h>, and the functions that sleep. No clock of the host is asked: time passes with the steps that the
// machine takes and with the sleeps that it skips, so every run of a program sees the same times.

#include "vm/arithmetic.hpp"
#include "vm/library/calendar.hpp"
#include "vm/library/functions.hpp"
#include "vm/library/host_call.hpp"

namespace rcma {
namespace {

// Every run starts at midnight of 1 January 2019, UTC.
constexpr Cell start_of_run = 1'546'300'800;
constexpr Cell steps_per_microsecond = 100;
constexpr Cell million = 1'000'000;

using CalendarCells = std::array<Cell, sizeof(CalendarTime) / sizeof(Cell)>;
constexpr Cell calendar_cells = std::tuple_size_v<CalendarCells>;

// As on Linux, clock does not count the time that a program sleeps.
Cell processor_microseconds(HostCall& call) {
    return static_cast<Cell>(call.machine.steps / steps_per_microsecond);
}

Cell elapsed_microseconds(HostCall& call) {
    return processor_microseconds(call) + call.machine.library.microseconds_slept;
}

Cell current_time(HostCall& call) {
    const Cell now = start_of_run + elapsed_microseconds(call) / million;
    if (const Pointer target = call.pointer(1); target.address != 0) call.put(target, {now});
    return now;
}

// Stores the seconds and their fraction, which is counted in `parts` of a microsecond.
Cell store_time(HostCall& call, Pointer target, Cell parts) {
    const Cell elapsed = elapsed_microseconds(call);
    call.check(Access::write, target, 2);
    call.store_cells(target, std::array{start_of_run + elapsed / million, elapsed % million * parts});
    return 0;
}

Cell pass_time(HostCall& call, Cell microseconds) {
    constexpr Cell longest = million * million * million;
    Cell& slept = call.machine.library.microseconds_slept;
    slept = std::min(slept + microseconds, longest);
    call.machine.console.flush();
    return 0;
}

template <Cell unit>
Cell sleep_for(HostCall& call) {
    return pass_time(call, zero_extend(call.argument(1), 32) * unit);
}

Cell sleep_for_timespec(HostCall& call) {
    const Pointer length = call.pointer(1);
    call.check(Access::read, length, 2);
    const Store& store = call.machine.store;
    return pass_time(call, zero_extend(store[length.address], 32) * million +
                               zero_extend(store[length.address + 1], 32) / 1000);
}

Cell time_difference(HostCall& call) {
    const auto later = static_cast<double>(call.argument(1));
    return bits_of_real(later - static_cast<double>(call.argument(2)));
}

// A program need not set the members that a function does not look at, so unset ones are no error.
CalendarTime calendar_argument(HostCall& call, int number) {
    const Pointer start = call.pointer(number);
    call.check(Access::copy, start, calendar_cells);
    CalendarCells cells;
    for (Cell index = 0; index < calendar_cells; ++index)
        cells[index] = sign_extend(call.machine.store[start.address + index], 32);
    return bit_cast<CalendarTime>(cells);
}

void put_calendar(HostCall& call, Pointer target, const CalendarTime& time) {
    call.check(Access::write, target, calendar_cells);
    call.store_cells(target, bit_cast<CalendarCells>(time));
}

std::optional<CalendarTime> seconds_argument(HostCall& call, int number) {
    const Pointer seconds = call.pointer(number);
    call.check(Access::read, seconds, 1);
    return calendar_time_of(call.machine.store[seconds.address]);
}

// `target` is the number of the argument that takes the result, or 0 for the library's own buffer.
template <int seconds, int target>
Cell break_down(HostCall& call) {
    const std::optional<CalendarTime> time = seconds_argument(call, seconds);
    if (!time) return 0;
    const Pointer place =
        target != 0 ? call.pointer(target) : call.buffer(LibraryBuffer::broken_down_time, calendar_cells);
    put_calendar(call, place, *time);
    return call.result(place);
}

// Visual Studio's functions take the target first, and give 0 for success.
Cell break_down_for_windows(HostCall& call) {
    if (break_down<2, 1>(call) == 0) return static_cast<Cell>(ErrorNumber::invalid);
    return call.result({});
}

Cell join_up(HostCall& call) {
    const std::optional<Cell> seconds = seconds_of(calendar_argument(call, 1));
    const std::optional<CalendarTime> normal = seconds ? calendar_time_of(*seconds) : std::nullopt;
    if (!seconds || !normal) return -1;
    put_calendar(call, call.pointer(1), *normal);
    return *seconds;
}

Cell usual_text(HostCall& call, const std::optional<CalendarTime>& time) {
    constexpr Cell longest = 80;
    if (!time) return 0;
    const Pointer target = call.buffer(LibraryBuffer::time_text, longest);
    call.store_text(target, time_text("%c\n", *time) + '\0');
    return target.address;
}

Cell format_time(HostCall& call) {
    const Pointer target = call.pointer(1);
    const Cell capacity = call.size_argument(2);
    const std::string format = call.string(call.pointer(3));
    const std::string text = time_text(format, calendar_argument(call, 4));
    if (std::ssize(text) >= capacity) return 0;
    call.put_string(target, text);
    return std::ssize(text);
}

constexpr HostFunction time_table[] = {
    {"time", 1, current_time},
    {"clock", 0, processor_microseconds},
    {"difftime", 2, time_difference, false, NumberKind::float64},
    {"gmtime", 1, break_down<1, 0>},
    {"localtime", 1, break_down<1, 0>},
    {"gmtime_r", 2, break_down<1, 2>},
    {"localtime_r", 2, break_down<1, 2>},
    {"gmtime_s", 2, break_down_for_windows},
    {"localtime_s", 2, break_down_for_windows},
    {"mktime", 1, join_up},
    {"asctime", 1, [](HostCall& call) { return usual_text(call, calendar_argument(call, 1)); }},
    {"ctime", 1, [](HostCall& call) { return usual_text(call, seconds_argument(call, 1)); }},
    {"strftime", 4, format_time},
    {"timespec_get", 2, [](HostCall& call) { return store_time(call, call.pointer(1), 1000) + 1; }},
    {"clock_gettime", 2, [](HostCall& call) { return store_time(call, call.pointer(2), 1000); }},
    {"gettimeofday", 2, [](HostCall& call) { return store_time(call, call.pointer(1), 1); }},
    {"GetTickCount", 0, [](HostCall& call) { return zero_extend(elapsed_microseconds(call) / 1000, 32); }},
    {"sleep", 1, sleep_for<million>},
    {"usleep", 1, sleep_for<1>},
    {"nanosleep", 2, sleep_for_timespec},
    {"Sleep", 1, sleep_for<1000>},
    {"delay", 1, sleep_for<1000>},
};

}  // namespace

std::span<const HostFunction> time_functions() {
    return time_table;
}

}  // namespace rcma
