#include "gui/lab/open_study.hpp"

#include "course/catalogue.hpp"
#include "lab/practice_figures.hpp"

namespace rcma::gui {

OpenStudy::OpenStudy(const TextFile& file, FrameBudget& budget) : file_(file), budget_(budget) {
    read();
}

void OpenStudy::read() {
    // Saving under a name with an unknown ending leaves the type as it was.
    const lab::Reader reader = course::reader_for(file_.type());
    RCMA_ASSERT(reader != nullptr, "the lab gets only its own types of file");
    latest_ = std::make_shared<const lab::Study>(reader, SourceFile(file_.name(), file_.buffer().text()));
    read_version_ = file_.buffer().version();
    is_reading_due_ = false;
    if (has_errors()) return;
    if (good_ == nullptr || good_->sources()[main_file].text() != file_.buffer().text()) practices_.clear();
    good_ = latest_;
    verdicts_.clear();
    outcomes_.clear();
    is_building_due_ = true;
}

void OpenStudy::build() {
    is_building_due_ = false;
    const lab::Topic* shown = topic();
    if (shown == nullptr) return;
    last_topics_[shown->view] = shown->name;
    practice_ = nullptr;
    if (is_practising()) return scene_.show(build_practice());
    if (!shows_run()) return scene_.show(shown->construct(choice_.options));
    const std::optional<std::string> text = word();
    scene_.show(text ? std::optional(lab::run_word(*shown, choice_.options, *text)) : std::nullopt);
}

std::optional<lab::Built> OpenStudy::build_practice() {
    const lab::TopicChoice shown = shown_choice();
    if (!offers(*topic(), shown.is_run)) {
        return lab::Refusal{lab::Refusal::Cause::unsuited, "this topic has nothing to practise",
                            "choose another under Topics, or press Solution to see it"};
    }
    if (shown.is_run && !shown.word) return std::nullopt;
    std::shared_ptr<lab::Practice>& known = practices_[shown.path() + " " + shown.word.value_or("")];
    if (known == nullptr) {
        const lab::Asked question = lab::question_of(*good_, shown.topic, shown.word, shown.options);
        if (!question) return question.problem();
        Result<std::vector<lab::Worksheet>, lab::Refusal> sheets = (*question)->worksheets();
        if (!sheets) return sheets.problem();
        known = std::make_shared<lab::Practice>(*question, std::move(*sheets));
    }
    practice_ = known;
    return lab::practice_figures(practice_);
}

// Another sheet has other figures, which the panels must measure anew.
void OpenStudy::change_practice(const std::function<void(lab::Practice&)>& change) {
    if (practice_ == nullptr) return;
    const std::size_t sheet = practice_->sheet_number();
    change(*practice_);
    if (practice_->sheet_number() != sheet) scene_.show(lab::practice_figures(practice_));
    scene_.go_to_end();
}

void OpenStudy::update() {
    if (is_reading_due_) budget_.spend([this] { read(); });
    if (is_building_due_) budget_.spend([this] { build(); });
    if (scene_.is_stale() && !is_building_due_) budget_.spend([this] { scene_.refresh(); });
}

void OpenStudy::catch_up() {
    if (is_reading_due_ || is_stale()) read();
    if (is_building_due_) build();
}

const lab::Topic* OpenStudy::first_topic_in(lab::Topic::View view) const {
    if (good_ == nullptr) return nullptr;
    if (good_->first_topic().view == view) return &good_->first_topic();
    for (const lab::Topic& each : good_->topics()) {
        if (each.view == view) return &each;
    }
    return nullptr;
}

bool OpenStudy::has_view(lab::Topic::View view) const {
    return first_topic_in(view) != nullptr;
}

const lab::Topic* OpenStudy::topic() const {
    if (good_ == nullptr) return nullptr;
    if (const lab::Topic* named = good_->topic_named(choice_.topic)) return named;
    for (const LabViewInfo& each : lab_views()) {
        if (each.name == choice_.topic && has_view(each.view)) return first_topic_in(each.view);
    }
    return &good_->first_topic();
}

bool OpenStudy::shows_run() const {
    const lab::Topic* shown = topic();
    return shown != nullptr && offers(*shown, true) && (choice_.is_run || !offers(*shown, false));
}

bool OpenStudy::offers(const lab::Topic& topic, bool is_run) const {
    if (is_practising()) return good_->assignment_for(topic.name, is_run) != nullptr;
    return is_run ? static_cast<bool>(topic.run) : static_cast<bool>(topic.construct);
}

bool OpenStudy::takes_words() const {
    if (good_ == nullptr) return !is_practising();
    return is_practising() ? offers(*topic(), true) && (shows_run() || word()) : good_->has_words();
}

lab::TopicChoice OpenStudy::shown_choice() const {
    lab::TopicChoice shown = choice_;
    if (topic() != nullptr) shown.topic = topic()->name;
    shown.is_run = shows_run();
    shown.word = shown.is_run ? word() : std::nullopt;
    return shown;
}

std::span<const Diagnostic> OpenStudy::diagnostics() const {
    if (is_practising() && !has_errors()) return {};
    return latest_->diagnostics();
}

std::optional<std::string> OpenStudy::word() const {
    if (choice_.word || good_ == nullptr || good_->tried_words().empty()) return choice_.word;
    return good_->tried_words().front().text;
}

void OpenStudy::choose(lab::TopicChoice choice) {
    const lab::Options old_options = std::exchange(choice_, std::move(choice)).options;
    if (old_options.lookahead != choice_.options.lookahead)
        std::erase_if(verdicts_,
                      [&](const auto& each) { return good_->topic_named(each.first)->uses_lookahead; });
    scene_.go_to_end();
    is_building_due_ = true;
}

void OpenStudy::choose_topic(const std::string& name) {
    choose({name, choice_.is_run, choice_.options, choice_.word, is_practising()});
}

void OpenStudy::choose_view(lab::Topic::View view) {
    if (!has_view(view) || topic()->view == view) return;
    const lab::Topic* last = good_->topic_named(last_topics_[view]);
    choose_topic((last != nullptr ? last : first_topic_in(view))->name);
}

void OpenStudy::choose_options(const lab::Options& options) {
    choose({choice_.topic, choice_.is_run, options, choice_.word, is_practising()});
}

void OpenStudy::choose_construction() {
    choose({choice_.topic, false, choice_.options, choice_.word, is_practising()});
}

void OpenStudy::choose_run() {
    const bool must_change = topic() != nullptr && !topic()->run && good_->has_words();
    choose({must_change ? good_->word_topic().name : choice_.topic, true, choice_.options, choice_.word,
            is_practising()});
}

// The solution is that of the question, also where a topic asks only about one of its two sides.
void OpenStudy::choose_practice(bool is_practice) {
    choose({choice_.topic, shows_run(), choice_.options, choice_.word, is_practice});
}

void OpenStudy::choose_word(std::string word) {
    choice_.word = std::move(word);
    choose_run();
}

// Slow verdicts wait while the user types, since they would hold up the keys.
const lab::Verdict* OpenStudy::verdict_of(const lab::Topic& topic) {
    if (!verdicts_.contains(topic.name) && !is_stale())
        budget_.spend([&] { verdicts_[topic.name] = topic.verdict(choice_.options); });
    const auto known = verdicts_.find(topic.name);
    return known != verdicts_.end() ? &known->second : nullptr;
}

std::optional<OpenStudy::Outcome> OpenStudy::outcome_of(const lab::TriedWord& word) {
    if (is_practising()) return Outcome::hidden;
    const auto try_word = [&] {
        const lab::Built run = lab::run_word(good_->word_topic(), {}, word.text);
        const std::optional<bool> is_accepted = run ? (*run)->accepted() : std::nullopt;
        outcomes_[word.text] = Outcome::refused;
        if (is_accepted) outcomes_[word.text] = *is_accepted ? Outcome::accepted : Outcome::rejected;
    };
    if (!outcomes_.contains(word.text) && !is_stale()) budget_.spend(try_word);
    const auto known = outcomes_.find(word.text);
    return known != outcomes_.end() ? std::optional(known->second) : std::nullopt;
}

}  // namespace rcma::gui
