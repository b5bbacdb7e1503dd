#include "compiler/semantics/formats.hpp"

#include <fmt/core.h>

#include "compiler/semantics/walk.hpp"
#include "text/c_format.hpp"

namespace rcma::compiler {
namespace {

// What a conversion takes. The sign is not compared, as with gcc's -Wall.
struct Expectation {
    bool is_pointer = false;
    int bits = 0;  // This is the width of the integer, or of what is pointed to. With 0, any will do.

    bool fits(const Type& type) const {
        if (type.is_error()) return true;
        if (type.is_pointer() != is_pointer) return false;
        const Type& value = is_pointer ? *type.target : type;
        return bits == 0 || (value.is_integer() && value.bits() == bits);
    }

    std::string text() const {
        if (bits == 0) return "a pointer";
        const auto* integer = std::find_if(
            std::begin(basic_types), std::end(basic_types),
            [&](const BasicTraits& row) { return row.family == TypeFamily::integer && row.bits == bits; });
        RCMA_ASSERT(integer != std::end(basic_types), "a format asks only for widths that an integer has");
        return fmt::format("'{}{}'", integer->name, is_pointer ? " *" : "");
    }
};

// scanf stores through pointers. printf takes values, which have been promoted to at least an int.
Expectation expectation_of(const Conversion& conversion, FormatKind kind) {
    const char letter = conversion.letter;
    if (letter == 'p') return {true, 0};
    if (letter == 's' || letter == '[' || (letter == 'c' && kind == FormatKind::scan)) return {true, 8};
    if (kind == FormatKind::scan || letter == 'n') return {true, conversion.bits};
    return {false, std::max(conversion.bits, 32)};
}

class FormatChecker {
public:
    FormatChecker(Context& context, List<Expression*> arguments, Span format)
        : context_(context), arguments_(arguments), format_(format) {}

    void check(std::string_view format, FormatKind kind) {
        for (std::size_t at = format.find('%'); at != std::string_view::npos; at = format.find('%')) {
            const auto conversion = read_conversion(format.substr(at), kind);
            if (!conversion && conversion.problem().cause == BadConversion::Cause::floating_point) {
                context_.error("unsupported", format_, conversion.error());
                return;
            }
            if (!conversion) return warn(format_, conversion.error());
            format.remove_prefix(at + conversion->text.size());
            if (conversion->letter == '%' || (kind == FormatKind::scan && conversion->has('*'))) continue;
            if (conversion->width == Conversion::from_argument && !take(*conversion, {false, 32})) return;
            if (conversion->precision == Conversion::from_argument && !take(*conversion, {false, 32})) return;
            if (!take(*conversion, expectation_of(*conversion, kind))) return;
        }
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
        const bool lacks_ampersand = expected.is_pointer && written.is_lvalue && written.type->is_integer() &&
                                     conversion.letter != 's';
        warn(argument.span,
             fmt::format("{} needs {}, but this is {}{}", quote(conversion.text), expected.text(),
                         quote_type(*argument.type), lacks_ampersand ? "; is an '&' missing?" : ""));
        return true;
    }

    void warn(Span span, std::string message) { context_.warning("format", span, std::move(message)); }

    Context& context_;
    List<Expression*> arguments_;
    Span format_;
};

}  // namespace

void check_format(Context& context, const Call& call, const Symbol& callee) {
    const bool prints = callee.name.ends_with("printf");
    if (!prints && !callee.name.ends_with("scanf")) return;
    const std::size_t fixed = callee.type->parameters.size();
    const auto* format = if_is<String>(&without_implicit_casts(*call.arguments[fixed - 1]));
    if (format == nullptr) return;
    FormatChecker(context, call.arguments.subspan(fixed), format->span)
        .check(format->bytes.substr(0, format->bytes.find('\0')),
               prints ? FormatKind::print : FormatKind::scan);
}

}  // namespace rcma::compiler
