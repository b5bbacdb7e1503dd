#include "vm/library/scanf.hpp"

#include <vector>

#include "text/c_format.hpp"

namespace rcma {
namespace {

class Scanner {
public:
    Scanner(HostCall& call, Reader reader, int format_argument)
        : call_(call), reader_(reader), argument_(format_argument) {}

    Cell run() {
        const std::string whole = call_.string(call_.pointer(argument_));
        std::string_view format = whole;
        while (!format.empty() && match_directive(format)) {
        }
        for (const Assignment& assignment : assignments_) {
            if (assignment.text.empty()) call_.fill(assignment.target, 1, assignment.value);
            call_.store_text(assignment.target, assignment.text);
        }
        reader_.commit();
        return ran_out_ && stored_ == 0 ? end_of_file : stored_;
    }

private:
    // Held back until the whole format is matched, in case the call is abandoned.
    struct Assignment {
        Pointer target;
        Cell value = 0;
        std::string text;
    };

    bool match_directive(std::string_view& format) {
        const auto first = static_cast<unsigned char>(format.front());
        if (first != '%') {
            format.remove_prefix(1);
            if (!is_space(first)) return match_character(first);
            reader_.skip_space();
            return true;
        }
        const auto conversion = read_conversion(format, FormatKind::scan);
        if (!conversion) call_.fail(FaultCode::abort, conversion.error());
        format.remove_prefix(conversion->text.size());
        return convert(*conversion);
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
        if (letter == 'n') return assign(conversion, reader_.consumed(), "");
        if (letter != 'c' && letter != '[') reader_.skip_space();
        if (letter == '%') return match_character('%');
        if (!has_input()) return false;

        const Cell usual_width = letter == 'c' ? 1 : max_memory;
        const Cell width = conversion.width > 0 ? conversion.width : usual_width;
        if (letter == 'c' || letter == 's' || letter == '[') return characters(conversion, width);
        const auto number = read_number(reader_, letter == 'i' ? 0 : conversion.base(), width);
        return number &&
               assign(conversion, conversion.is_signed() ? number->as_signed() : number->as_unsigned(), "");
    }

    bool characters(const Conversion& conversion, Cell width) {
        const auto accepts = [&](int character) {
            if (character == end_of_file) return false;
            if (conversion.letter == '[')
                return conversion.accepted.test(static_cast<std::size_t>(character));
            return conversion.letter == 'c' || !is_space(character);
        };
        // More than S holds cannot be stored, so endless input ends here.
        width = std::min(width, call_.machine.store.size());
        std::string text;
        for (; width > 0 && accepts(reader_.peek()); --width, reader_.advance()) {
            text += static_cast<char>(reader_.peek());
        }
        if (text.empty()) return false;
        if (conversion.letter != 'c') text += '\0';
        return assign(conversion, 0, text);
    }

    bool assign(const Conversion& conversion, Cell value, const std::string& text) {
        if (conversion.has('*')) return true;
        const Pointer target = call_.pointer(++argument_);
        call_.check(Access::write, target, text.empty() ? 1 : static_cast<Cell>(text.size()));
        assignments_.push_back({target, sign_extend(value, conversion.bits), text});
        if (conversion.letter != 'n') ++stored_;
        return true;
    }

    HostCall& call_;
    Reader reader_;
    int argument_;
    std::vector<Assignment> assignments_;
    Cell stored_ = 0;
    bool ran_out_ = false;
};

}  // namespace

Cell scan_text(HostCall& call, Reader reader, int format_argument) {
    return Scanner(call, reader, format_argument).run();
}

}  // namespace rcma
