#include "compiler/fragment_environment.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "asm/scanner.hpp"
#include "compiler/syntax/lexer.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// item = name "=" (number | register)
Result<Success> add_variable(Fragment& fragment, std::string_view item, Language language) {
    const std::size_t equals = std::min(item.find('='), item.size());
    const std::string_view name = trimmed(item.substr(0, equals));
    const std::string_view value = trimmed(item.substr(std::min(equals + 1, item.size())));
    const Cell number = assembly::parse_constant(value).value_or(assembly::parse_register(value).value_or(0));
    if (!compiler::is_name(name, language) || number < 1 || number > max_register) {
        return Failure{fmt::format("takes names with registers from 1 to {}, as in x=1,y=2, not {}",
                                   max_register, quote(item))};
    }
    for (const auto& [known, known_number] : fragment.environment) {
        if (known == name) return Failure{fmt::format("names {} twice", quote(name))};
        if (known_number == number)
            return Failure{fmt::format("puts both {} and {} into R{}", quote(known), quote(name), number)};
    }
    fragment.environment.emplace_back(name, number);
    return Success{};
}

// How many registers from the first free one on the fragment's code overwrites. To find out, it is compiled
// with its variables out of the way. A call saves only the registers below it, so it may overwrite any.
Register overwritten_count(const SourceText& source, Fragment fragment) {
    Register variables = 0;
    for (auto& variable : fragment.environment) variable.second = ++variables;
    fragment.first = variables + 1;
    const std::shared_ptr<const Program> program = translate(source, {.fragment = fragment}).program;
    if (!program) return 0;
    const bool has_call = std::any_of(program->code.begin(), program->code.end(),
                                      [](const Instruction& each) { return each.opcode == Opcode::call; });
    return has_call ? max_register : std::max(program->highest_register - variables, 0);
}

}  // namespace

Fragment fragment_with_all_names(const SourceText& source) {
    using compiler::TokenKind;
    Fragment fragment;
    std::set<std::string_view> names;
    compiler::Lexer lexer(source.text, no_file, source.language);
    for (compiler::Token token = lexer.next(), next; !token.is(TokenKind::end); token = next) {
        next = lexer.next();
        if (token.is(TokenKind::identifier) && !next.is(TokenKind::left_paren) &&
            names.insert(token.text).second)
            fragment.environment.emplace_back(token.text, fragment.first++);
    }
    return fragment;
}

Result<Fragment, EnvironmentProblem> fragment_of(const SourceText& source, std::string_view environment,
                                                 std::optional<Register> first, std::string_view prefix) {
    Fragment fragment;
    for (std::string_view rest = trimmed(environment); !rest.empty();) {
        const std::string_view item = rest.substr(0, rest.find(','));
        if (const Result<Success> added = add_variable(fragment, trimmed(item), source.language); !added)
            return EnvironmentProblem{fmt::format("{}env {}", prefix, added.error()), trimmed(item)};
        rest.remove_prefix(std::min(item.size() + 1, rest.size()));
    }
    Register after_variables = 1;
    for (const auto& variable : fragment.environment)
        after_variables = std::max(after_variables, variable.second + 1);
    fragment.first = first.value_or(after_variables);
    if (fragment.first >= after_variables) return fragment;

    const Register count = overwritten_count(source, fragment);
    for (const auto& [name, number] : fragment.environment) {
        if (number < fragment.first || number >= fragment.first + count) continue;
        return EnvironmentProblem{
            fmt::format("with {}first {} the code would overwrite {} in R{}; the first free register is R{}",
                        prefix, fragment.first, quote(name), number, after_variables)};
    }
    return fragment;
}

}  // namespace rcma
