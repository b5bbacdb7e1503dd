#include "course/translation/translation_file.hpp"

#include <fmt/core.h>

#include "compiler/fragment_environment.hpp"
#include "course/machine.hpp"
#include "course/source_settings.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::course {
namespace {

std::optional<Fragment> fragment_from(const SettingsAndSource& file, Diagnostics& diagnostics) {
    constexpr const char* hint = "the settings are like %env x=1, y=2 and %first 3";
    const SettingLine* first_line = file.setting("%first");
    std::optional<Register> first;
    if (first_line != nullptr) first = number_between(first_line->value.text, 1, max_register);
    if (first_line != nullptr && !first) {
        diagnostics
            .error("syntax", first_line->span,
                   fmt::format("%first takes the number of a register, from 1 to {}", max_register))
            .note(hint);
        return std::nullopt;
    }
    const SettingLine* environment_line = file.setting("%env");
    const lab::AnswerPiece environment =
        environment_line != nullptr ? environment_line->value : lab::AnswerPiece();
    const std::size_t commas = std::count(environment.text.begin(), environment.text.end(), ',');
    if (commas >= max_translation_size) {
        diagnostics
            .error("limit", environment.span,
                   lab::past_limit("reading %env", max_translation_size, "variables").message)
            .note("name only the variables that are used");
        return std::nullopt;
    }
    const Result<Fragment, EnvironmentProblem> fragment =
        fragment_of(file.source, environment.text, first, "%");
    if (fragment) return *fragment;
    Span span = first_line != nullptr ? first_line->span : Span();
    if (const std::optional<std::string_view> item = fragment.problem().item) {
        const std::size_t begin = item->empty() ? 0 : item->data() - environment.text.data();
        span = environment.part(begin, item->empty() ? environment.text.size() : begin + item->size()).span;
    }
    diagnostics.error("environment", span, fragment.error()).note(hint);
    return std::nullopt;
}

std::shared_ptr<const Program> translated(std::string_view text, Diagnostics& diagnostics) {
    const SettingsAndSource file = take_settings(text, Language::mc, {"%env", "%first"}, diagnostics);
    const std::optional<Fragment> fragment = fragment_from(file, diagnostics);
    if (diagnostics.has_errors()) return nullptr;
    Compilation compiled = translate(file.source, {.fragment = fragment});
    for (Diagnostic& each : compiled.diagnostics) {
        if (each.code == "undeclared")
            each.note("a line such as %env x=1, y=2 gives variables their registers");
    }
    pass_on(compiled.diagnostics, diagnostics);
    if (!compiled.program) return nullptr;
    const Span start{main_file, 0, 0};
    if (compiled.program->code.empty()) {
        diagnostics.error("syntax", start, "there is nothing to translate")
            .note("write an expression or statements, such as x = y + 1");

    } else if (std::max(compiled.program->code.size(), compiled.program->debug.nodes.size()) >
               max_translation_size) {
        const lab::Refusal refusal =
            lab::past_limit("the translation", max_translation_size, "instructions or templates");
        diagnostics.error("limit", start, refusal.message).note("rcma-cc translates longer texts");
    }
    return diagnostics.has_errors() ? nullptr : compiled.program;
}

}  // namespace

TranslatedFragment::TranslatedFragment(std::shared_ptr<const Program> program)
    : program_(std::move(program)), index_(*program_) {}

std::string TranslatedFragment::environment() const {
    return environment_text(program_->debug, program_->debug.functions.front().variables);
}

std::string TranslatedFragment::left_side(debug::Index node) const {
    constexpr std::size_t subject_columns = 40;
    return application_text(application_of(*program_, node, subject_columns));
}

debug::Index TranslatedFragment::equation_of(Address address) const {
    const debug::Index node = program_->debug.instructions[address].node;
    return is_leaf_application(program_->debug, node) ? program_->debug.nodes[node].parent : node;
}

std::string TranslatedFragment::labels_at(Address address) const {
    std::vector<std::string> labels;
    for (const debug::Label* label : index_.labels.at(address)) labels.push_back(label->name + ":");
    return lab::joined(labels, " ");
}

lab::Syllabus translation_syllabus(std::string_view text, Diagnostics& diagnostics) {
    std::shared_ptr<const Program> program = translated(text, diagnostics);
    if (!program) return {};
    const auto fragment = std::make_shared<const TranslatedFragment>(std::move(program));
    lab::Topic topic{"translation", "Translation", lab::Topic::View::machine};
    topic.verdict = [fragment](const lab::Options&) {
        return lab::Verdict{lab::Verdict::Tone::plain, counted(fragment->program().size(), "instruction")};
    };
    topic.construct = [fragment](const lab::Options&) { return translation_steps(fragment); };
    topic.report = [fragment](const lab::Options&, lab::Fact& facts) {
        facts["instructions"] = fragment->program().code.size();
        facts["code"] = assembly_text(fragment->program());
    };
    const lab::Assignment assignment{
        .topic = topic.name,
        .ask = [fragment](const lab::Options&, std::string_view) { return translation_question(fragment); },
        .resembles = [](const lab::Submission&) { return true; }};
    return {.topics = {topic}, .first_topic = topic.name, .assignments = {assignment}};
}

}  // namespace rcma::course
