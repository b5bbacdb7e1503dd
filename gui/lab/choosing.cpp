#include "gui/lab/choosing.hpp"

namespace rcma::gui {

Choosing::Choosing(Bench& bench, CommandList& list, Action ask_for_word)
    : bench_(bench), study_(bench.study), ask_for_word_(std::move(ask_for_word)) {
    add_topic_commands(list);
    add_word_commands(list);
    add_option_commands(list);
    // The document goes, and this command with it, so it must not be at work then.
    handles_.product = list.add({.menu = Menu::steps,
                                 .label = "Open the result",
                                 .keys = {plain("o")},
                                 .perform = [this] { bench_.shell.later([this] { open_product(); }); },
                                 .is_enabled = [this] { return bench_.scene().product().has_value(); }});
}

void Choosing::add_topic_commands(CommandList& list) {
    for (const LabViewInfo& each : lab_views()) {
        if (each.key == nullptr) continue;
        view_commands_[each.view] =
            list.add({.menu = Menu::view,
                      .label = std::string(each.title) + " view",
                      .keys = {plain(each.key)},
                      .perform = [this, view = each.view] { study_.choose_view(view); },
                      .is_offered = [this, view = each.view] { return study_.has_view(view); }});
    }
    list.add(Menu::steps, "Next topic", {plain("ArrowDown")}, [this] { choose_neighbour(1); });
    list.add(Menu::steps, "Previous topic", {plain("ArrowUp")}, [this] { choose_neighbour(-1); });
}

void Choosing::add_word_commands(CommandList& list) {
    handles_.construction =
        list.add({.menu = Menu::steps,
                  .label = "Show the construction",
                  .keys = {plain("c")},
                  .perform = [this] { study_.choose_construction(); },
                  .is_enabled = [this] { return study_.topic() != nullptr && study_.topic()->construct; }});
    const auto add = [&](const char* label, const char* key, Action perform) {
        return list.add({.menu = Menu::steps,
                         .label = label,
                         .keys = {plain(key)},
                         .perform = std::move(perform),
                         .is_offered = [this] { return study_.takes_words(); }});
    };
    handles_.run = add("Show the word's run", "r", [this] {
        study_.choose_run();
        if (!study_.word()) ask_for_word_();
    });
    add("Type a word", "w", ask_for_word_);
    add("Next word of the file", "n", [this] { choose_next_word(); });
}

void Choosing::add_option_commands(CommandList& list) {
    const auto add = [&](const char* label, Key key, bool lab::Topic::*applies,
                         const std::function<void(lab::Options&)>& change) {
        return list.add(
            {.menu = Menu::steps,
             .label = label,
             .keys = {std::move(key)},
             .perform =
                 [this, change] {
                     lab::Options options = study_.choice().options;
                     change(options);
                     study_.choose_options(options);
                 },
             .is_offered = [this,
                            applies] { return study_.topic() != nullptr && study_.topic()->*applies; }});
    };
    handles_.more_lookahead =
        add("Larger k", plain("k"), &lab::Topic::uses_lookahead, [](lab::Options& options) {
            options.lookahead = std::min(options.lookahead + 1, lab::max_lookahead);
        });
    handles_.less_lookahead =
        add("Smaller k", shift("k"), &lab::Topic::uses_lookahead,
            [](lab::Options& options) { options.lookahead = std::max(options.lookahead - 1, 1); });
    handles_.recovery = add("Recover from errors", plain("v"), &lab::Topic::can_recover,
                            [](lab::Options& options) { options.recovers = !options.recovers; });
}

void Choosing::choose_neighbour(int direction) {
    if (study_.topic() == nullptr) return;
    const lab::Topics& topics = study_.study()->topics();
    for (auto index = study_.topic() - topics.data() + direction; index >= 0 && index < std::ssize(topics);
         index += direction) {
        const lab::Topic& other = topics[static_cast<std::size_t>(index)];
        if (other.view == study_.topic()->view) return study_.choose_topic(other.name);
    }
}

void Choosing::choose_next_word() {
    if (study_.study() == nullptr || study_.study()->tried_words().empty())
        return bench_.shell.tell("The file tries no words. A line such as “%try ab” adds one.");
    const std::vector<lab::TriedWord>& words = study_.study()->tried_words();
    const auto shown = std::find_if(words.rbegin(), words.rend(), [&](const lab::TriedWord& each) {
        return study_.shows_run() && each.text == study_.word();
    });
    study_.choose_word((shown == words.rbegin() ? words.front() : *shown.base()).text);
}

// A program opens in the view that shows its calls, with all its input typed.
void Choosing::open_product() {
    study_.catch_up();
    std::optional<lab::Product> product = bench_.scene().product();
    if (!product) return bench_.shell.tell("This construction makes no file of its own.");
    const bool is_program = !lab::kind_with_ending(product->ending);
    // Only a run knows the user's word, which the program should read.
    if (is_program && study_.topic()->run && study_.word()) {
        const lab::Built run = lab::run_word(*study_.topic(), study_.choice().options, *study_.word());
        if (run) product = (*run)->product().value_or(*product);
    }
    const std::string& name = bench_.shell.document().main_file().name();
    const NamedText text{
        .name = name.substr(0, name.rfind('.')) + "-" + study_.topic()->name + "." + product->ending,
        .text = product->text,
        .type = product->ending};
    bench_.shell.files().open_product(
        text,
        is_program ? Progress{.input = product->input, .is_input_closed = true, .view = "program"}
                   : Progress{.step = UINT64_MAX},
        product->first_line);
}

void Choosing::describe(ToolbarContent& toolbar) const {
    for (const LabViewInfo& each : lab_views()) {
        if (each.key == nullptr || !study_.has_view(each.view)) continue;
        toolbar.views.push_back(
            {each.title, view_commands_.at(each.view), each.view == study_.topic()->view});
        if (toolbar.views.back().is_current) toolbar.switched_on.push_back(toolbar.views.back().command);
    }
    toolbar.switched_on.push_back(study_.shows_run() ? handles_.run : handles_.construction);
    if (study_.choice().options.recovers) toolbar.switched_on.push_back(handles_.recovery);
}

}  // namespace rcma::gui
