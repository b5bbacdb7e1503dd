#include "cli/common/json.hpp"
#include "cli/lab/answer.hpp"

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

std::string json_text(const Answer& answer, const Sources* sources, const std::string& file) {
    Json json = {{"format", json_format_version}};
    Json facts = std::visit(FactWriter(), answer.facts.value());
    for (const auto& member : facts.items()) json[member.key()] = std::move(member.value());
    json["exit_code"] = answer.status;
    json["diagnostics"] = diagnostics_json(answer.diagnostics, sources, file);
    return json_line(json);
}

}  // namespace rcma::cli
