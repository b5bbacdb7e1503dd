#include "vm/library/scanf.hpp"

#include <vector>

#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

class Scanner {
public:
    Scanner(HostCall& call, Reader reader, FormatArguments arguments, ArraySizes sizes)
        : call_(call), reader_(reader), arguments_(arguments), sizes_(sizes) {}

    Cell run() {
        const std::string whole = call_.string(arguments_.format());
        std::string_view format = whole;
        while (!format.empty() && match_directive(format)) {
        }
        for (const Assignment& assignment : assignments_) {
            if (assignment.text.empty())
                call_.fill(assignment.target, 1, assignment.value.bits, assignment.value.kind);
            call_.store_cells(assignment.target, assignment.text);
        }
        if (call_.is_observed() && !format.empty()) note_unread_targets(format);
        reader_.commit();
        return ran_out_ && stored_ == 0 ? end_of_file : stored_;
    }

private:
    // These are held back until the whole format is matched, in case the call is abandoned.
    struct Assignment {
        Pointer target;
        TypedCell value;
        std::vector<Cell> text;
    };

    // Takes the directive off the format if it matches.
    bool match_directive(std::string_view& format) {
        const auto first = static_cast<unsigned char>(format.front());
        std::size_t length = 1;
        if (first == '%') {
            const auto conversion = read_conversion(format, FormatKind::scan);
            if (!conversion || !convert(*conversion)) return false;
            length = conversion->text.size();
        } else if (is_space(first)) {
            reader_.skip_space();
        } else if (!match_character(first)) {
            return false;
        }
        format.remove_prefix(length);
        return true;
    }

    bool has_input() {
        ran_out_ = reader_.peek() == end_of_file;
        return !ran_out_;
    }

    bool match_character(int wanted) {
        if (!has_input() || reader_.peek() != wanted) return false;
        reader_.advance();
        return true;
    }

    bool convert(const Conversion& conversion) {
        const char letter = conversion.letter;
        if (letter == 'n') return assign_integer(conversion, reader_.consumed());
        if (letter != 'c' && letter != '[') reader_.skip_space();
        if (letter == '%') return match_character('%');
        if (!has_input()) return false;

        const Cell usual_width = letter == 'c' ? 1 : max_memory;
        // More than S holds cannot be stored, so endless input ends there.
        const Cell width =
            std::min(conversion.width > 0 ? conversion.width : usual_width, call_.machine.store.size());
        if (conversion.is_text()) return characters(conversion, width);
        if (conversion.is_real()) return real(conversion, width);
        const auto number = read_number(reader_, letter == 'i' ? 0 : conversion.base(), width);
        return number && assign_integer(conversion,
                                        conversion.is_signed() ? number->as_signed() : number->as_unsigned());
    }

    // As glibc does, this takes "1e" and "1e+" for 1, but refuses a bare "0x" and half of "infinity".
    bool real(const Conversion& conversion, Cell width) {
        const std::string text = read_real_text(reader_, width);
        const bool is_float = conversion.bits < 64;
        const ReadReal read = is_float ? read_float(text) : read_double(text);
        const std::string rest = lower_case(text.substr(read.length));
        if (read.length == 0 || rest == "x" || rest.starts_with('i')) {
            taken_in_vain_ = text;
            return false;
        }
        return assign(
            conversion,
            {.value = is_float ? TypedCell{bits_of_real(static_cast<float>(read.value)), NumberKind::float32}
                               : TypedCell{bits_of_real(read.value), NumberKind::float64}});
    }

    bool characters(const Conversion& conversion, Cell width) {
        const auto accepts = [&](int character) {
            if (character == end_of_file) return false;
            if (conversion.letter == '[')
                return conversion.accepted.test(static_cast<std::size_t>(character));
            return conversion.letter == 'c' || !is_space(character);
        };
        std::vector<Cell> text;
        while (std::ssize(text) < width && accepts(reader_.peek()))
            text.push_back(take_character(conversion));
        if (text.empty()) return false;
        if (conversion.letter != 'c') text.push_back(0);
        return assign(conversion, {.text = std::move(text)});
    }

    // A wide character is all the bytes of one in UTF-8, whose later ones start with the bits 10.
    Cell take_character(const Conversion& conversion) {
        std::string bytes(1, static_cast<char>(reader_.peek()));
        reader_.advance();
        if (!conversion.is_wide_text() || static_cast<unsigned char>(bytes[0]) < 0x80)
            return static_cast<signed char>(bytes[0]);
        for (; bytes.size() < 4 && reader_.peek() >> 6 == 2; reader_.advance())
            bytes += static_cast<char>(reader_.peek());
        return first_character(bytes).code;
    }

    bool assign_integer(const Conversion& conversion, Cell value) {
        return assign(conversion, {.value = {sign_extend(value, conversion.bits)}});
    }

    bool assign(const Conversion& conversion, Assignment assignment) {
        if (conversion.has('*')) return true;
        assignment.target = arguments_.take(conversion, FormatKind::scan);
        const Cell count = std::max<Cell>(std::ssize(assignment.text), 1);
        if (has_size(conversion) && count > take_size(conversion)) {
            // Visual Studio leaves an empty string if the text does not fit.
            call_.check(Access::write, assignment.target, 1);
            assignments_.push_back({assignment.target});
            has_taken_arguments_ = true;
            return false;
        }
        const bool is_string = conversion.is_text() && conversion.letter != 'c';
        call_.check(is_string ? Access::write_string : Access::write, assignment.target, count);
        assignments_.push_back(std::move(assignment));
        if (conversion.letter != 'n') ++stored_;
        return true;
    }

    bool has_size(const Conversion& conversion) const {
        return sizes_ == ArraySizes::given && conversion.is_text();
    }
    Cell take_size(const Conversion& conversion) {
        return zero_extend(
            arguments_.take({.text = conversion.text, .letter = 'u'}, FormatKind::print).address, 32);
    }

    // Tells the checker which variables the rest of the format was meant to set, and why it has not.
    void note_unread_targets(std::string_view format) {
        if (has_taken_arguments_) return;
        const auto first = read_conversion(format, FormatKind::scan);
        const bool is_wrong_format = format[0] == '%' && !first;
        std::string reason = is_wrong_format ? first.error() : reader_.obstacle(taken_in_vain_);
        if (!ran_out_ && !is_wrong_format)
            reason +=
                ", where the format asks for " + escape(format[0] == '%' ? first->text : format.substr(0, 1));
        for (auto percent = format.find('%'); percent != std::string_view::npos; percent = format.find('%')) {
            const auto conversion = read_conversion(format.substr(percent), FormatKind::scan);
            format.remove_prefix(percent +
                                 (conversion ? conversion->text.size() : conversion.problem().length));
            if (conversion && (conversion->has('*') || conversion->letter == '%')) continue;
            call_.note_unread(arguments_.take_unchecked(), 1, reason);
            if (conversion && has_size(*conversion)) arguments_.take_unchecked();
        }
    }

    HostCall& call_;
    Reader reader_;
    FormatArguments arguments_;
    ArraySizes sizes_;
    std::vector<Assignment> assignments_;
    Cell stored_ = 0;
    bool ran_out_ = false;
    // These two are about the conversion that has failed.
    std::string taken_in_vain_;
    bool has_taken_arguments_ = false;
};

}  // namespace

Cell scan_text(HostCall& call, Reader reader, FormatArguments arguments, ArraySizes sizes) {
    return Scanner(call, reader, arguments, sizes).run();
}

}  // namespace rcma
