// Dates and times of day in UTC, as `struct tm` has them, and their texts in the "C" locale.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "vm/instruction.hpp"

namespace rcma {

// The members of `struct tm`, in the order of their cells.
struct CalendarTime {
    Cell second = 0;
    Cell minute = 0;
    Cell hour = 0;
    Cell day = 1;
    Cell month = 0;  // January is 0.
    Cell years_since_1900 = 0;
    Cell weekday = 0;  // Sunday is 0.
    Cell day_of_year = 0;
    Cell is_summer_time = 0;
};

// Both give nothing for a year beyond 32767 or before -32767. A member may be outside its range, as the
// 32nd of January is.
std::optional<CalendarTime> calendar_time_of(Cell seconds);
std::optional<Cell> seconds_of(const CalendarTime& time);

// This is strftime.
std::string time_text(std::string_view format, const CalendarTime& time);

}  // namespace rcma
