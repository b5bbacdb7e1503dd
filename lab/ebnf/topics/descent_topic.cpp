// The topic "Descent".
#include <fmt/core.h>

#include "lab/ebnf/topics/descent_code.hpp"
#include "lab/ebnf/topics/ebnf_topics.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

Result<SharedDescent, Refusal> descent_code_of(const SharedStructure& structure) {
    const std::vector<Symbol> recursive = structure->left_recursive();
    if (!recursive.empty()) return left_recursion_refusal(structure->analysed->grammar, recursive);
    const Result<Ll1Table, Refusal> table = ll1_table(*structure->analysed);
    if (!table) return table.problem();
    Result<DescentParser, Refusal> parser = generate_descent(*structure, *table);
    if (!parser) return parser.problem();
    return std::make_shared<const DescentCode>(structure, std::move(*parser));
}

Verdict descent_verdict(const StructuredGrammar& structure, const Result<SharedDescent, Refusal>& result) {
    constexpr std::size_t most_columns = 80;
    if (!result && result.problem().cause == Refusal::Cause::limit)
        return {Verdict::Tone::stopped, result.error()};
    if (!result) {
        return {Verdict::Tone::no,
                "no: " + left_recursion_text(structure.analysed->grammar, structure.left_recursive())};
    }
    const DescentCode& code = **result;
    const std::string functions =
        counted(static_cast<long long>(code.parser().functions.size()) - 1, "function");
    const std::vector<const DescentParser::Statement*> conflicts = code.conflicts();
    if (conflicts.empty()) return {Verdict::Tone::yes, functions};
    if (conflicts.size() > 1) {
        return {Verdict::Tone::plain,
                fmt::format("{}; {} conflicts go to the first fit", functions, conflicts.size())};
    }
    const std::string resolution =
        code.resolution_text(conflicts.front()->symbol, conflicts.front()->terminals);
    return {Verdict::Tone::plain, abbreviate(fmt::format("{}; {}", functions, resolution), most_columns)};
}

}  // namespace

Topic descent_topic(const Lazy<SharedStructure>& structure) {
    const Lazy<Result<SharedDescent, Refusal>> code([structure] { return descent_code_of(*structure); });
    Topic topic{.name = "descent", .title = "Descent", .view = Topic::View::top_down};
    topic.verdict = [structure, code](const Options&) { return descent_verdict(**structure, *code); };
    topic.construct = [code](const Options&) {
        return *code ? descent_construction(**code) : code->problem();
    };
    topic.run = [code](const Options&, std::string_view word) {
        return *code ? descent_run(**code, word) : code->problem();
    };
    return topic;
}

Topic descent_topic(const SharedGrammar& grammar) {
    return descent_topic(Lazy<SharedStructure>([grammar] { return structure_of(grammar); }));
}

}  // namespace rcma::lab
