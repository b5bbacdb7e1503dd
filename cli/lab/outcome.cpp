#include "cli/lab/outcome.hpp"

#include "cli/common/exit_status.hpp"
#include "cli/common/json.hpp"

#ifdef RCMA_HAS_GRAPHVIZ
#include "picture/graphviz/graphviz.hpp"
#endif

namespace rcma::cli {
namespace {

struct FactWriter {
    Json operator()(lab::Fact::Unknown /*unknown*/) const { return nullptr; }
    Json operator()(bool truth) const { return truth; }
    Json operator()(std::int64_t number) const { return number; }
    Json operator()(const std::string& text) const { return text; }

    Json operator()(const lab::Fact::List& list) const {
        Json array = Json::array();
        for (const lab::Fact& fact : list) array.push_back(std::visit(*this, fact.value()));
        return array;
    }

    // Each name is new, and inserting by name would search all the earlier ones.
    Json operator()(const lab::Fact::Record& record) const {
        Json::object_t object;
        object.reserve(record.size());
        for (const lab::Fact::Member& member : record)
            object.emplace_back(member.name, std::visit(*this, member.fact.value()));
        return object;
    }
};

}  // namespace

void LabOutcome::refuse(const lab::Refusal& refusal, Severity severity) {
    const bool is_limit = refusal.cause == lab::Refusal::Cause::limit;
    for (Diagnostic& known : diagnostics) {
        if (known.message == refusal.message && known.severity == severity) return;
    }
    std::erase_if(diagnostics, [&](const Diagnostic& known) { return known.message == refusal.message; });
    Diagnostic& added =
        diagnostics.emplace_back(Diagnostic{severity, is_limit ? "limit" : "unsuited", refusal.message});
    if (!refusal.hint.empty()) added.note(refusal.hint);
    if (severity == Severity::error) status = is_limit ? exit_status::limit : exit_status::source_errors;
}

std::string json_text(const LabOutcome& outcome, const std::string& file) {
    Json json = {{"format", json_format_version}};
    Json facts = std::visit(FactWriter(), outcome.facts.value());
    for (const auto& member : facts.items()) json[member.key()] = std::move(member.value());
    json["exit_code"] = outcome.status;
    json["diagnostics"] = diagnostics_json(outcome.diagnostics, &outcome.sources, file);
    return json_line(json);
}

lab::GraphLayouts graph_layouts() {
#ifdef RCMA_HAS_GRAPHVIZ
    static Graphviz engine;
    return lab::GraphLayouts(&engine);
#else
    return lab::GraphLayouts(nullptr);
#endif
}

}  // namespace rcma::cli
