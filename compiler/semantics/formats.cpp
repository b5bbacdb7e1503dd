#include "compiler/semantics/formats.hpp"

#include <fmt/core.h>

#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

constexpr std::string_view printing_functions[] = {"printf",   "fprintf",   "sprintf",   "snprintf",
                                                   "printf_s", "fprintf_s", "sprintf_s", "_snprintf",
                                                   "cprintf",  "wprintf",   "fwprintf"};
constexpr std::string_view scanning_functions[] = {"scanf",   "fscanf",   "sscanf",
                                                   "scanf_s", "fscanf_s", "sscanf_s"};

// What a conversion takes. The sign is not compared, as with gcc's -Wall.
struct Expectation {
    bool is_pointer = false;
    std::optional<BasicType>
        type;  // This is that of the value, or of what is pointed to. Without one, any will do.

    bool fits(const Type& given) const {
        if (given.is_error()) return true;
        if (given.is_pointer() != is_pointer) return false;
        const Type& value = is_pointer ? *given.target : given;
        if (!type) return true;
        return is_floating(*type) ? value.is(*type)
                                  : value.is_integer() && value.bits() == traits(*type).bits;
    }

    std::string text() const {
        return type ? fmt::format("'{}{}'", traits(*type).name, is_pointer ? " *" : "") : "a pointer";
    }
};

BasicType integer_of_width(int bits) {
    const auto* integer = std::find_if(
        std::begin(basic_types), std::end(basic_types),
        [&](const BasicTraits& row) { return row.family == TypeFamily::integer && row.bits == bits; });
    RCMA_ASSERT(integer != std::end(basic_types), "a format asks only for widths that an integer has");
    return integer->type;
}

// scanf stores through pointers. printf takes values, which have been promoted to at least an int or a
// double.
Expectation expectation_of(const Conversion& conversion, FormatKind kind) {
    const bool scans = kind == FormatKind::scan;
    if (conversion.letter == 'p') return {true};
    if (conversion.is_long_double && conversion.is_real()) return {scans, BasicType::long_double};
    if (conversion.is_real())
        return {scans, scans && conversion.bits < 64 ? BasicType::float_type : BasicType::double_type};
    if (conversion.letter == 'c' && !scans) return {false, BasicType::signed_int};
    if (conversion.is_text())
        return {true, conversion.is_wide_text() ? BasicType::signed_int : BasicType::plain_char};
    if (scans || conversion.letter == 'n') return {true, integer_of_width(conversion.bits)};
    return {false, integer_of_width(std::max(conversion.bits, 32))};
}

// The conversions of a format that take arguments, up to the first that is wrong.
struct FormatParts {
    std::vector<Conversion> taking;
    std::string problem;
};

FormatParts parts_of_format(const String& literal, FormatKind kind) {
    FormatParts found;
    std::string_view format = literal.bytes.substr(0, literal.bytes.find('\0'));
    for (std::size_t at = format.find('%'); at != std::string_view::npos; at = format.find('%')) {
        const auto conversion = read_conversion(format.substr(at), kind);
        if (!conversion) return {found.taking, conversion.error()};
        format.remove_prefix(at + conversion->text.size());
        if (conversion->letter != '%' && !(kind == FormatKind::scan && conversion->has('*')))
            found.taking.push_back(*conversion);
    }
    return found;
}

// The format is the last of the fixed arguments. This gives null unless it is a literal.
const String* literal_format(const Call& call, const Symbol& callee) {
    const std::size_t fixed = callee.type->parameters.size();
    if (fixed == 0 || call.arguments.size() < fixed) return nullptr;
    return if_is<String>(&without_implicit_casts(*call.arguments[fixed - 1]));
}

bool takes_array_sizes(const Symbol& callee) {
    return callee.name.ends_with("scanf_s");
}

class FormatChecker {
public:
    FormatChecker(Context& context, List<Expression*> arguments, Span format)
        : context_(context), arguments_(arguments), format_(format) {}

    void check(const FormatParts& conversions, FormatKind kind, bool has_array_sizes) {
        const Expectation an_int{false, BasicType::signed_int};
        for (const Conversion& conversion : conversions.taking) {
            if (conversion.width == Conversion::from_argument && !take(conversion, an_int)) return;
            if (conversion.precision == Conversion::from_argument && !take(conversion, an_int)) return;
            if (!take(conversion, expectation_of(conversion, kind))) return;
            if (has_array_sizes && conversion.is_text() && !take_size(conversion)) return;
        }
        if (!conversions.problem.empty()) return warn(format_, conversions.problem);
        if (!arguments_.empty())
            warn(arguments_.front()->span, "the format has no conversion for this argument");
    }

private:
    // Holds the next argument against what the conversion expects. Gives false if there is none left.
    bool take(const Conversion& conversion, Expectation expected) {
        if (arguments_.empty()) {
            warn(format_, fmt::format("{} needs {}, but no argument is left", quote(conversion.text),
                                      expected.text()));
            return false;
        }
        const Expression& argument = *arguments_.front();
        arguments_ = arguments_.subspan(1);
        if (expected.fits(*argument.type)) return true;
        const Expression& written = without_implicit_casts(argument);
        const bool lacks_ampersand = expected.is_pointer && written.is_lvalue &&
                                     written.type->is_arithmetic() && conversion.letter != 's';
        const Type& shown = written.type->is_floating() ? *written.type : *argument.type;
        warn(argument.span,
             fmt::format("{} needs {}, but this is {}{}", quote(conversion.text), expected.text(),
                         quote_type(shown), lacks_ampersand ? "; is an '&' missing?" : ""));
        return true;
    }

    // A size may be of any integer type, since students write `sizeof text`.
    bool take_size(const Conversion& conversion) {
        const bool is_integer = !arguments_.empty() && arguments_.front()->type->is_integer();
        return take(conversion,
                    {false, is_integer ? arguments_.front()->type->basic : BasicType::unsigned_int});
    }

    void warn(Span span, std::string message) { context_.warning("format", span, std::move(message)); }

    Context& context_;
    List<Expression*> arguments_;
    Span format_;
};

}  // namespace

std::optional<FormatKind> format_kind_of(std::string_view function) {
    if (std::count(std::begin(printing_functions), std::end(printing_functions), function) > 0)
        return FormatKind::print;
    if (std::count(std::begin(scanning_functions), std::end(scanning_functions), function) > 0)
        return FormatKind::scan;
    return std::nullopt;
}

void check_format(Context& context, const Call& call, const Symbol& callee) {
    const std::optional<FormatKind> kind = format_kind_of(callee.name);
    const String* format = literal_format(call, callee);
    if (!kind || format == nullptr) return;
    const bool lacks_sizes = lacks_array_sizes(call, callee);
    if (lacks_sizes) {
        context.warning(
            "format", format->span,
            fmt::format("{} needs the size of each array after it; without them it acts as scanf does",
                        callee.name));
    }
    FormatChecker(context, call.arguments.subspan(callee.type->parameters.size()), format->span)
        .check(parts_of_format(*format, *kind), *kind, takes_array_sizes(callee) && !lacks_sizes);
}

bool lacks_array_sizes(const Call& call, const Symbol& callee) {
    const String* format = takes_array_sizes(callee) ? literal_format(call, callee) : nullptr;
    if (format == nullptr) return false;
    const std::vector<Conversion> taking = parts_of_format(*format, FormatKind::scan).taking;
    return taking.size() == call.arguments.size() - callee.type->parameters.size() &&
           std::any_of(taking.begin(), taking.end(), [](const Conversion& each) { return each.is_text(); });
}

}  // namespace rcma::compiler
