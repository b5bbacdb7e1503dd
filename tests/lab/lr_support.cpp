#include "tests/lab/lr_support.hpp"

#include <algorithm>

#include "lab/grammar/reader.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab::test::lr {
namespace {

struct FactText {
    std::string operator()(Fact::Unknown /*unknown*/) const { return "null"; }
    std::string operator()(bool truth) const { return truth ? "true" : "false"; }
    std::string operator()(std::int64_t number) const { return std::to_string(number); }
    std::string operator()(const std::string& text) const { return text; }

    std::string operator()(const Fact::List& list) const {
        Lines texts;
        for (const Fact& each : list) texts.push_back(fact_text(each));
        return "[" + joined(texts, ", ") + "]";
    }

    std::string operator()(const Fact::Record& record) const {
        Lines texts;
        for (const Fact::Member& member : record)
            texts.push_back(member.name + ": " + fact_text(member.fact));
        return "{" + joined(texts, ", ") + "}";
    }
};

}  // namespace

Study grammar_study(const std::string& text) {
    return study_of(FileKind::grammar, text);
}

SharedGrammar analysed_grammar(const std::string& text) {
    Diagnostics diagnostics;
    std::optional<WrittenGrammar> written = read_grammar(text, diagnostics);
    REQUIRE_MESSAGE(written.has_value(), text);
    return analyse(std::move(*written));
}

Figure shown_figure(const Construction& construction, std::string_view name, const Viewpoint& viewpoint) {
    const std::vector<Figure> figures = construction.figures(viewpoint);
    const auto found =
        std::find_if(figures.begin(), figures.end(), [&](const Figure& each) { return each.name == name; });
    REQUIRE_MESSAGE((found != figures.end()), std::string(name));
    return *found;
}

std::string heading_of(const Figure& table) {
    Lines cells;
    for (const Phrases& cell : std::get<Table>(table.content).heading) cells.push_back(text_of(cell));
    return joined(cells, " | ");
}

std::string marked_in(const Figure& graph, Mark mark) {
    Lines texts;
    for (const StateGraph::State& state : std::get<StateGraph>(graph.content).states) {
        if (state.name.mark == mark) texts.push_back(state.name.text);
    }
    for (const StateGraph::Edge& edge : std::get<StateGraph>(graph.content).edges) {
        if (edge.label.mark == mark) texts.push_back(edge.label.text);
    }
    return joined(texts, " ");
}

std::string strip_of(const Construction& construction, std::size_t step, std::size_t strip) {
    const std::vector<Strip> strips = construction.strips(step);
    Lines cells;
    for (const Phrase& cell : strips.at(strip).cells) cells.push_back(cell.text);
    return joined(cells, ", ");
}

Fact facts_of(const Study& study, std::string_view topic) {
    Fact facts;
    study.topic_named(topic)->report({}, facts);
    return facts;
}

std::string fact_text(const Fact& fact) {
    return std::visit(FactText(), fact.value());
}

}  // namespace rcma::lab::test::lr
