#include "compiler/syntax/unsupported.hpp"

#include <algorithm>
#include <vector>

#include "text/assertion.hpp"

namespace rcma::compiler {
namespace {

// The things of one kind, such as headers, that belong to a feature.
template <typename Member>
struct Group {
    Unsupported feature;
    std::vector<Member> members;
};

template <typename Member>
std::optional<Unsupported> feature_of(Member wanted, const std::vector<Group<Member>>& groups) {
    for (const Group<Member>& group : groups) {
        if (std::count(group.members.begin(), group.members.end(), wanted) > 0) return group.feature;
    }
    return std::nullopt;
}

}  // namespace

std::string_view refusal_of(Unsupported feature) {
    switch (feature) {
    case Unsupported::alignas_keyword: return "'_Alignas' is not supported";
    case Unsupported::alignof_keyword: return "'_Alignof' is not supported";
    case Unsupported::atomic_keyword: return "'_Atomic' is not supported";
    case Unsupported::bit_fields: return "bit-fields are not supported";
    case Unsupported::case_ranges: return "case ranges are not supported";
    case Unsupported::files: return "files are not supported";
    case Unsupported::floating_point: return "floating point is not supported";
    case Unsupported::generic_keyword: return "'_Generic' is not supported";
    case Unsupported::gets_function: return "C has dropped it; use fgets";
    case Unsupported::host_processes: return "a program cannot reach the host's processes or clock";
    case Unsupported::inner_variable_length:
        return "variable-length arrays are supported only as local variables, in their first dimension";
    case Unsupported::line_directive: return "#line is not supported";
    case Unsupported::statement_expressions: return "statement expressions are not supported";
    case Unsupported::thread_local_keyword: return "'_Thread_local' is not supported";
    case Unsupported::variadic_definitions:
        return "variadic functions cannot be defined; only the library has them";
    case Unsupported::variadic_arguments: return "variadic functions are not supported";
    case Unsupported::wide_literals: return "wide and Unicode literals are not supported";
    }
    RCMA_UNREACHABLE("every unsupported feature has a refusal");
}

std::optional<Unsupported> unsupported_specifier(TokenKind keyword) {
    static const std::vector<Group<TokenKind>> groups = {
        {Unsupported::floating_point, {TokenKind::key_float, TokenKind::key_double, TokenKind::key_complex}},
        {Unsupported::alignas_keyword, {TokenKind::key_alignas}},
        {Unsupported::atomic_keyword, {TokenKind::key_atomic}},
        {Unsupported::thread_local_keyword, {TokenKind::key_thread_local}},
    };
    return feature_of(keyword, groups);
}

std::optional<Unsupported> unsupported_header(std::string_view name) {
    static const std::vector<Group<std::string_view>> groups = {
        {Unsupported::floating_point, {"float.h", "complex.h"}},
        {Unsupported::variadic_arguments, {"stdarg.h"}},
    };
    return feature_of(name, groups);
}

std::optional<Unsupported> unsupported_function(std::string_view name) {
    static const std::vector<Group<std::string_view>> groups = {
        {Unsupported::files,
         {"fopen", "fclose", "freopen", "fread", "fwrite", "fseek", "ftell", "rewind", "remove", "rename",
          "tmpfile"}},
        {Unsupported::floating_point,
         {"sqrt", "pow", "sin", "cos", "tan", "exp", "log", "floor", "ceil", "fabs", "round", "atof",
          "strtod"}},
        {Unsupported::variadic_arguments,
         {"va_start", "va_arg", "va_end", "vprintf", "vfprintf", "vsnprintf"}},
        {Unsupported::host_processes, {"system", "getenv", "clock", "sleep", "usleep", "signal", "atexit"}},
        {Unsupported::gets_function, {"gets"}},
    };
    return feature_of(name, groups);
}

}  // namespace rcma::compiler
