#include "text/c_format.hpp"

#include <algorithm>
#include <climits>

#include "text/diagnostic.hpp"
#include "text/escapes.hpp"

namespace rcma {
namespace {

// conversion = "%" flags width ("." precision)? length letter, where scanf has no precision
class ConversionReader {
public:
    ConversionReader(std::string_view format, FormatKind kind) : format_(format), kind_(kind) {}

    Result<Conversion, BadConversion> read() {
        const bool prints = kind_ == FormatKind::print;
        conversion_.flags = take_any(prints ? "-+ #0'" : "*");
        conversion_.width = number();
        if (prints && take(".")) {
            conversion_.precision = number();
            if (conversion_.precision == Conversion::absent) conversion_.precision = 0;
        }
        length_modifier();
        if (at_ == format_.size()) return failure("is cut off by the end of the format", Cause::cut_off);
        conversion_.letter = format_[at_++];

        if (!conversion_.is_real() && !is_one_of(prints ? "diuoxXcspn%" : "diuoxXcspn%["))
            return failure("is no known conversion", Cause::unknown_letter);
        if (std::max(conversion_.width, conversion_.precision) > INT_MAX)
            return failure("is wider than an int can count", Cause::too_wide);
        if (conversion_.letter == '[' && !character_set()) return failure("lacks its ]", Cause::cut_off);
        if (conversion_.letter == 'p') conversion_.bits = 64;
        conversion_.text = format_.substr(0, at_);
        return conversion_;
    }

private:
    using Cause = BadConversion::Cause;

    // The letter may be a line end, which is shown as its escape.
    BadConversion failure(std::string_view problem, Cause cause) const {
        const std::string shown = escape(format_.substr(0, at_));
        return {quote(shown.substr(1, shown.size() - 2)) + " " + std::string(problem), cause, at_};
    }

    bool is_one_of(std::string_view letters) const {
        return letters.find(conversion_.letter) != std::string_view::npos;
    }

    bool take(std::string_view text) {
        if (!format_.substr(at_).starts_with(text)) return false;
        at_ += text.size();
        return true;
    }

    std::string_view take_any(std::string_view characters) {
        const std::size_t start = at_;
        at_ = std::min(format_.find_first_not_of(characters, at_), format_.size());
        return format_.substr(start, at_ - start);
    }

    std::int64_t number() {
        if (kind_ == FormatKind::print && take("*")) return Conversion::from_argument;
        const std::string_view digits = take_any("0123456789");
        std::int64_t value = 0;
        for (const char digit : digits)
            value = std::min<std::int64_t>(value * 10 + (digit - '0'), std::int64_t{INT_MAX} + 1);
        return digits.empty() ? Conversion::absent : value;
    }

    void length_modifier() {
        if (take("hh")) {
            conversion_.bits = 8;
        } else if (take("h")) {
            conversion_.bits = 16;
        } else if (take("L")) {
            conversion_.bits = 64;
            conversion_.is_long_double = true;
        } else if (take("ll") || take("l") || take("z") || take("j") || take("t") || take("I64")) {
            conversion_.bits = 64;
        }
    }

    // set = "^"? (character | character "-" character)+ "]"
    bool character_set() {
        const bool inverted = take("^");
        const std::size_t end = format_.find(']', at_ + 1);  // A ] that comes first is a member.
        if (end == std::string_view::npos) return false;
        const auto code = [&](std::size_t at) { return static_cast<unsigned char>(format_[at]); };
        for (std::size_t at = at_; at < end; ++at) {
            const bool is_range =
                format_[at] == '-' && at > at_ && at + 1 < end && code(at - 1) <= code(at + 1);
            const unsigned last = code(is_range ? at + 1 : at);
            for (unsigned member = code(is_range ? at - 1 : at); member <= last; ++member) {
                conversion_.accepted.set(member);
            }
        }
        if (inverted) conversion_.accepted.flip();
        at_ = end + 1;
        return true;
    }

    std::string_view format_;
    FormatKind kind_;
    std::size_t at_ = 1;
    Conversion conversion_;
};

}  // namespace

int Conversion::base() const {
    if (letter == 'o') return 8;
    return letter == 'x' || letter == 'X' || letter == 'p' ? 16 : 10;
}

Result<Conversion, BadConversion> read_conversion(std::string_view format, FormatKind kind) {
    return ConversionReader(format, kind).read();
}

}  // namespace rcma
