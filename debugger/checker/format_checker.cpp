#include "debugger/checker/format_checker.hpp"

#include <fmt/core.h>

#include "debugger/checker/explanations.hpp"

namespace rcma {
namespace {

// Gives what the conversion needs if an argument of that type is not it, and otherwise nothing.
std::string_view unmet_need(const debug::Info& info, const debug::Type& given, const Conversion& conversion,
                            FormatKind kind) {
    using Kind = debug::Type::Kind;
    if (kind == FormatKind::print && conversion.is_real())
        return given.kind == Kind::floating ? "" : "a double";
    if (kind == FormatKind::print && conversion.letter != 's' && conversion.letter != 'n')
        return given.kind != Kind::floating && given.members.empty() ? "" : "an integer";
    if (given.kind != Kind::pointer) return conversion.letter == 's' ? "a string" : "a pointer";
    // Behind a `void *` or at the start of a struct there may be anything.
    const debug::Type& target = info.types[given.element];
    const bool is_number =
        target.kind == Kind::integer || target.kind == Kind::character || target.kind == Kind::floating;
    if (!is_number) return "";
    if (!conversion.is_real())
        return target.kind != Kind::floating ? "" : "a pointer to an integer or to characters";
    if (conversion.bits == 64)
        return target.number_kind() == NumberKind::float64 ? "" : "a pointer to a double";
    return target.number_kind() == NumberKind::float32 ? "" : "a pointer to a float";
}

}  // namespace

bool FormatChecker::allows(int argument, const Conversion& conversion, FormatKind kind) {
    const debug::Info& info = machine_.program.debug;
    const std::span<const debug::TypedResult> given = info.arguments_of_call(calls_[calls_.depth()].call);
    if (given.empty()) return true;
    if (argument > std::ssize(given)) {
        return findings_.error("format", [&] {
            return Finding{{.message = fmt::format("{} has no argument left for {}", actor(machine_),
                                                   quote(conversion.text))}};
        });
    }
    const debug::Type& type = info.types[given[argument - 1].type];
    const std::string_view need = unmet_need(info, type, conversion, kind);
    return need.empty() || findings_.error("format", [&] {
        return Finding{{.message = fmt::format("{} needs {} for {}, but argument {} is {}", actor(machine_),
                                               need, quote(conversion.text), argument, quote(type.name))}};
    });
}

}  // namespace rcma
