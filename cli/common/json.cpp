#include "cli/common/json.hpp"

namespace rcma::cli {

Json diagnostics_json(const std::vector<Diagnostic>& diagnostics, const Sources* sources,
                      const std::string& file) {
    const auto with_place = [&](Json object, Span span) {
        const Position position = span.known() ? sources->position_of(span) : Position{};
        object["file"] = span.known() ? (*sources)[span.file].name() : file;
        object["line"] = position.line;
        object["column"] = position.column;
        return object;
    };
    Json list = Json::array();
    for (const Diagnostic& each : diagnostics) {
        Json entry =
            with_place({{"severity", name_of(each.severity)}, {"code", each.code}, {"message", each.message}},
                       each.span);
        for (const Note& note : each.notes) {
            const Json message = {{"message", note.message}};
            entry["notes"].push_back(note.span.known() ? with_place(message, note.span) : message);
        }
        list.push_back(std::move(entry));
    }
    return list;
}

std::string json_line(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace rcma::cli
