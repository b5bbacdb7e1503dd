#include "course/source_settings.hpp"

#include <fmt/core.h>

#include <charconv>

#include "lab/steps/wording.hpp"

namespace rcma::course {

const SettingLine* SettingsAndSource::setting(std::string_view name) const {
    const auto found = std::find_if(settings.begin(), settings.end(),
                                    [&](const SettingLine& line) { return line.name == name; });
    return found == settings.end() ? nullptr : &*found;
}

SettingsAndSource take_settings(std::string_view text, Language language,
                                const std::vector<std::string_view>& names, Diagnostics& diagnostics) {
    SettingsAndSource taken{
        .source = {.name = "<exercise>", .text = std::string(text), .language = language}};
    const lab::AnswerPiece whole{text, {main_file, 0, 0}};
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        const lab::AnswerPiece line = whole.part(begin, end);
        // A line that goes on with the operator has a space behind its `%`.
        if (line.text.size() < 2 || line.text[0] != '%' || line.text[1] < 'a' || line.text[1] > 'z') continue;
        taken.source.text.replace(begin, end - begin, end - begin, ' ');
        const lab::AnswerPiece name =
            line.part(0, line.text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1));
        if (std::find(names.begin(), names.end(), name.text) == names.end()) {
            diagnostics.error("syntax", name.span, fmt::format("there is no setting {}", quote(name.text)))
                .note("this kind of file has " +
                      lab::listed(std::vector<std::string>(names.begin(), names.end())));
        } else if (const SettingLine* earlier = taken.setting(name.text)) {
            diagnostics.error("redefinition", name.span, fmt::format("{} is given twice", name.text))
                .note("the first is here", earlier->span)
                .note("keep only one");
        } else {
            taken.settings.push_back(
                {name.text, line.part(name.text.size(), line.text.find("//")), line.span});
        }
    }
    return taken;
}

std::optional<Cell> number_between(std::string_view word, Cell least, Cell most) {
    Cell number = 0;
    const char* last = word.data() + word.size();
    const std::from_chars_result read = std::from_chars(word.data(), last, number);
    const bool is_number = read.ec == std::errc() && read.ptr == last;
    return is_number && number >= least && number <= most ? std::optional(number) : std::nullopt;
}

void pass_on(const std::vector<Diagnostic>& found, Diagnostics& diagnostics) {
    for (const Diagnostic& each : found) {
        const Span span = each.span.file == main_file ? each.span : Span{main_file, 0, 0};
        Diagnostic& passed = each.severity == Severity::error
                                 ? diagnostics.error(each.code, span, each.message)
                                 : diagnostics.warning(each.code, span, each.message);
        for (const Note& note : each.notes)
            passed.note(note.message, note.span.file == main_file ? note.span : Span());
    }
}

}  // namespace rcma::course
