#include "gui/lab/lab_document.hpp"

#include <fmt/core.h>

#include "gui/lab/lab_exports.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::gui {

LabDocument::LabDocument(Shell& shell, TextFile text)
    : Document(std::move(text)),
      bench_(shell, main_file()),
      stepping_(bench_, own_commands()),
      choosing_(bench_, own_commands(), [this] { panels_.steps->ask_for_word(); }),
      practising_(bench_, own_commands(), [this] { ask_for_entry(); }),
      panels_{.text = &add_panel(std::make_unique<TextPanel>(bench_, main_file())),
              .messages = &add_panel(std::make_unique<MessagesPanel>(bench_)),
              .topics = &add_panel(std::make_unique<TopicsPanel>(bench_)),
              .steps = &add_panel(std::make_unique<StepsPanel>(bench_, choosing_.handles())),
              .no_figure = &add_panel(no_figure_panel(bench_)),
              .task = &add_panel(std::make_unique<TaskPanel>(bench_)),
              .entry = &add_panel(std::make_unique<EntryPanel>(bench_, practising_.handles())),
              .answer = &add_panel(std::make_unique<AnswerPanel>(bench_, answer_))} {
    add_lab_exports(bench_, own_commands());
}

// The Edit menu is for the text that had the keys last. The click that opens the menu takes them from both.
EditorPanel& LabDocument::editor() {
    if (is_answer_in_use_) return *panels_.answer;
    return *panels_.text;
}

void LabDocument::follow_focus() {
    const lab::Practice* practice = bench_.study.practice();
    const PanelHost& host = bench_.shell.panels();
    is_answer_in_use_ = practice != nullptr && practice->is_written_freely() &&
                        !host.has_focus(*panels_.text) &&
                        (is_answer_in_use_ || host.has_focus(*panels_.answer));
}

void LabDocument::ask_for_entry() {
    const lab::Practice* practice = bench_.study.practice();
    if (practice == nullptr) return;
    panels_.answer->follow_practice();
    practice->is_written_freely() ? panels_.answer->start_editing() : panels_.entry->ask_for_entry();
}

ToolbarContent LabDocument::toolbar() const {
    ToolbarContent content{.buttons = stepping_.buttons(), .menu_title = "Steps"};
    choosing_.describe(content);
    practising_.describe(content);
    if (bench_.shell.panels().shows_one_panel() && !bench_.study.is_practising() &&
        bench_.scene().construction() != nullptr)
        content.position = "step " + lab::number_text(bench_.scene().step());
    return content;
}

void LabDocument::show_view(std::string_view name) {
    bench_.study.choose(lab::TopicChoice::from_path(name));
}

std::string LabDocument::status() const {
    const OpenStudy& study = bench_.study;
    const Scene& scene = study.scene();
    if (study.is_stale()) return "editing";
    if (study.has_errors()) return "has errors";
    const std::string& title = study.topic()->title;
    if (const lab::Practice* practice = study.practice())
        return title + (practice->is_done() ? ", practice finished" : ", practice");
    if (scene.construction() == nullptr)
        return title + (scene.refusal() != nullptr ? ", refused" : ", needs a word");
    std::string text = fmt::format("{}{}, step {} of {}", title, study.shows_run() ? " on a word" : "",
                                   scene.step(), scene.last_step());
    if (const std::optional<bool> is_accepted = scene.construction()->accepted();
        is_accepted && scene.is_at_end())
        text += *is_accepted ? ", accepted" : ", rejected";
    return stepping_.is_running() ? text + ", running" : text;
}

std::vector<std::string_view> LabDocument::tips() const {
    return {
        "A construction opens finished and follows your typing. Step then goes through it from the start.",
        "Yellow is what the step is about, blue what it builds on, and red a conflict or an error.",
        ("Point at a state, an item, a rule, an entry or the text: all that belongs to it turns purple. "
         "A click on a state may show more of it, and a right click exports the figure."),
        "Type into the Word field to run a word. Each line “%try WORD” of the file keeps one at hand.",
        "Practise hides the result. You fill it in, and each entry is marked with the reason.",
    };
}

void LabDocument::on_typing_paused() {
    if (bench_.study.is_stale()) bench_.study.ask_to_read();
    panels_.text->measure();
}

void LabDocument::on_renamed() {
    bench_.study.ask_to_read();
    panels_.text->choose_colours();
}

std::optional<double> LabDocument::update() {
    bench_.budget.begin_frame();
    bench_.pointing.begin_frame();
    const std::optional<double> wait = stepping_.update();
    follow_focus();
    panels_.answer->follow_practice();
    practising_.update();
    bench_.study.update();
    while (panels_.figures.size() < bench_.scene().figures().size())
        panels_.figures.push_back(&add_panel(std::make_unique<FigurePanel>(bench_, panels_.figures.size())));
    for (FigurePanel* panel : panels_.figures) panel->follow_scene();
    panels_.steps->follow_scene();
    return wait;
}

bool LabDocument::change_own_pace(int notches) {
    stepping_.change_pace(notches);
    return true;
}

// The word is the input, and it counts as closed if the user has chosen one, which may be empty.
Progress LabDocument::progress() const {
    lab::TopicChoice choice = bench_.study.choice();
    if (const lab::Topic* topic = bench_.study.topic()) choice.topic = topic->name;
    return {.step = bench_.scene().step(),
            .input = choice.word.value_or(""),
            .is_input_closed = choice.word.has_value(),
            .view = choice.path()};
}

std::string LabDocument::link_target() const {
    return bench_.study.is_practising() ? "this exercise" : Document::link_target();
}

void LabDocument::go_to(const Progress& progress) {
    lab::TopicChoice choice = lab::TopicChoice::from_path(progress.view);
    if (progress.is_input_closed) choice.word = editable_text(progress.input);
    bench_.study.choose(std::move(choice));
    go_to_step(progress.step);
}

// At the end it stays as it has opened, so that the next step starts over.
void LabDocument::go_to_step(std::uint64_t step) {
    bench_.study.catch_up();
    if (step < bench_.scene().last_step()) bench_.scene().go_to(static_cast<std::size_t>(step));
}

Result<Success> LabDocument::start(const StartRequest& request) {
    if (request.line) return Document::start(request);
    OpenStudy& study = bench_.study;
    const std::string& wanted = study.choice().topic;
    if (!study.has_errors() && !wanted.empty()) {
        std::vector<std::string> names;
        for (const lab::Topic& each : study.study()->topics()) names.push_back(each.name);
        for (const LabViewInfo& each : lab_views()) {
            if (study.has_view(each.view) && study.study()->topic_named(each.name) == nullptr)
                names.emplace_back(each.name);
        }
        if (std::find(names.begin(), names.end(), wanted) == names.end())
            return Failure{
                fmt::format("--view takes {} for this file, not {}", lab::joined(names, "|"), quote(wanted))};
    }
    if (request.word && !study.has_errors() && !study.study()->has_words())
        return Failure{"--word: this kind of file takes no word"};
    // With no topic named, the word goes to the one that accepts exactly the file's words, as in rcma-lab.
    if (request.word && wanted.empty() && !study.has_errors())
        study.choose_topic(study.study()->word_topic().name);
    if (request.word) study.choose_word(editable_text(*request.word));
    if (request.step) go_to_step(*request.step);
    return Success{};
}

}  // namespace rcma::gui
