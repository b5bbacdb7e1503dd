#include "vm/library/calendar.hpp"

#include <fmt/core.h>

#include <chrono>

namespace rcma {
namespace {

namespace chrono = std::chrono;

constexpr Cell seconds_per_day = 86'400;
constexpr Cell max_year = 32'767;

constexpr std::string_view day_names[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                          "Thursday", "Friday", "Saturday"};
constexpr std::string_view month_names[] = {"January",   "February", "March",    "April",
                                            "May",       "June",     "July",     "August",
                                            "September", "October",  "November", "December"};

// These two round down, also for a time before 1970.
Cell floor_rest(Cell number, Cell divisor) {
    return (number % divisor + divisor) % divisor;
}

Cell floor_quotient(Cell number, Cell divisor) {
    return (number - floor_rest(number, divisor)) / divisor;
}

Cell days_until(Cell year, Cell month) {
    const chrono::sys_days first = chrono::year(static_cast<int>(year)) / static_cast<int>(month + 1) / 1;
    return first.time_since_epoch().count();
}

template <std::size_t count>
std::string name_in(const std::string_view (&names)[count], Cell number) {
    return std::string(number >= 0 && number < static_cast<Cell>(count) ? names[number] : "?");
}

// A week belongs to the year that its Thursday is in.
CalendarTime thursday_of(const CalendarTime& time) {
    CalendarTime thursday{.day = time.day_of_year + 4 - floor_rest(time.weekday - 1, 7),
                          .years_since_1900 = time.years_since_1900};
    return calendar_time_of(seconds_of(thursday).value_or(0)).value_or(time);
}

// Gives nothing for a letter that means nothing.
std::optional<std::string> conversion_text(char letter, const CalendarTime& time) {
    const auto two_digits = [](Cell number) { return fmt::format("{:02}", number); };
    const Cell year = time.years_since_1900 + 1900;
    switch (letter) {
    case 'a': return name_in(day_names, time.weekday).substr(0, 3);
    case 'A': return name_in(day_names, time.weekday);
    case 'h':
    case 'b': return name_in(month_names, time.month).substr(0, 3);
    case 'B': return name_in(month_names, time.month);
    case 'c': return time_text("%a %b %e %T %Y", time);
    case 'C': return two_digits(floor_quotient(year, 100));
    case 'd': return two_digits(time.day);
    case 'x':
    case 'D': return time_text("%m/%d/%y", time);
    case 'e': return fmt::format("{:2}", time.day);
    case 'F': return time_text("%Y-%m-%d", time);
    case 'g': return time_text("%y", thursday_of(time));
    case 'G': return time_text("%Y", thursday_of(time));
    case 'H': return two_digits(time.hour);
    case 'I': return two_digits(floor_rest(time.hour - 1, 12) + 1);
    case 'j': return fmt::format("{:03}", time.day_of_year + 1);
    case 'm': return two_digits(time.month + 1);
    case 'M': return two_digits(time.minute);
    case 'n': return "\n";
    case 'p': return time.hour < 12 ? "AM" : "PM";
    case 'r': return time_text("%I:%M:%S %p", time);
    case 'R': return time_text("%H:%M", time);
    case 'S': return two_digits(time.second);
    case 't': return "\t";
    case 'X':
    case 'T': return time_text("%H:%M:%S", time);
    case 'u': return std::to_string(floor_rest(time.weekday - 1, 7) + 1);
    case 'U': return two_digits((time.day_of_year + 7 - time.weekday) / 7);
    case 'V': return two_digits(thursday_of(time).day_of_year / 7 + 1);
    case 'w': return std::to_string(time.weekday);
    case 'W': return two_digits((time.day_of_year + 7 - floor_rest(time.weekday - 1, 7)) / 7);
    case 'y': return two_digits(floor_rest(year, 100));
    case 'Y': return std::to_string(year);
    case 'z': return "+0000";
    case 'Z': return "UTC";
    case '%': return "%";
    default: return std::nullopt;
    }
}

}  // namespace

std::optional<CalendarTime> calendar_time_of(Cell seconds) {
    if (seconds < days_until(-max_year, 0) * seconds_per_day ||
        seconds >= days_until(max_year, 11) * seconds_per_day)
        return std::nullopt;
    const Cell days = floor_quotient(seconds, seconds_per_day);
    const Cell within_day = floor_rest(seconds, seconds_per_day);
    const chrono::sys_days day{chrono::days(days)};
    const chrono::year_month_day date(day);
    const int year = static_cast<int>(date.year());
    return CalendarTime{.second = within_day % 60,
                        .minute = within_day / 60 % 60,
                        .hour = within_day / 3600,
                        .day = static_cast<unsigned>(date.day()),
                        .month = static_cast<unsigned>(date.month()) - 1,
                        .years_since_1900 = year - 1900,
                        .weekday = chrono::weekday(day).c_encoding(),
                        .day_of_year = days - days_until(year, 0)};
}

std::optional<Cell> seconds_of(const CalendarTime& time) {
    const Cell year = time.years_since_1900 + 1900 + floor_quotient(time.month, 12);
    if (std::abs(year) > max_year) return std::nullopt;
    const Cell days = days_until(year, floor_rest(time.month, 12)) + time.day - 1;
    return days * seconds_per_day + time.hour * 3600 + time.minute * 60 + time.second;
}

// E and O ask for the digits of a locale, and ours has no others. glibc's `-` drops the padding.
std::string time_text(std::string_view format, const CalendarTime& time) {
    std::string text;
    for (auto percent = format.find('%'); percent != std::string_view::npos; percent = format.find('%')) {
        const std::size_t letter = format.find_first_not_of("EO-", percent + 1);
        if (letter == std::string_view::npos) break;
        text += format.substr(0, percent);
        const std::string_view written = format.substr(percent, letter + 1 - percent);
        std::string converted = conversion_text(format[letter], time).value_or(std::string(written));
        if (written[1] == '-')
            converted.erase(0, std::min(converted.find_first_not_of("0 "), converted.size() - 1));
        text += converted;
        format.remove_prefix(letter + 1);
    }
    return text.append(format);
}

}  // namespace rcma
