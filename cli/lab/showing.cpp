// The summary of a file, one of its constructions, or the runs of words.

#include <fmt/core.h>

#include <map>

#include "cli/common/command.hpp"
#include "cli/lab/jobs.hpp"
#include "lab/steps/wording.hpp"
#include "lab/titles.hpp"

namespace rcma::cli {
namespace {

class Presenter {
public:
    Presenter(const lab::Study& study, const LabOptions& options, LabOutcome& outcome)
        : study_(study),
          options_(options),
          outcome_(outcome),
          shown_(options.topic ? &topic_meant(study, *options.topic) : nullptr) {}

    void present() {
        const bool has_words = !options_.words.empty() || options_.has_list_of_words;
        const bool asks_for_summary = shown_ == nullptr && !has_words && !options_.asks_for_figures();
        if (options_.prints_json) gather_facts();
        if (asks_for_summary) {
            summarise();
        } else if (options_.has_list_of_words) {
            try_words(options_.words, Severity::error);
        } else if (has_words) {
            show_run(options_.words.front());
        } else {
            show_construction(shown_ != nullptr ? *shown_ : study_.first_topic());
        }
    }

private:
    const lab::Verdict& verdict_of(const lab::Topic& topic) {
        if (!verdicts_.contains(topic.name)) verdicts_[topic.name] = topic.verdict(options_.topic_options);
        return verdicts_[topic.name];
    }

    void gather_facts() {
        for (const lab::Topic& topic : study_.topics()) {
            if (shown_ != nullptr ? &topic != shown_ : !topic.is_in_summary) continue;
            if (topic.report) topic.report(options_.topic_options, outcome_.facts);
            const lab::Verdict& verdict = verdict_of(topic);
            outcome_.facts["verdicts"][topic.name] = verdict.text;
            if (verdict.tone == lab::Verdict::Tone::stopped)
                outcome_.refuse({.message = verdict.text}, Severity::warning);
        }
    }

    void summarise() {
        std::vector<std::string> side_roads;
        std::string lines;
        for (const lab::Topic& topic : study_.topics()) {
            if (!topic.is_in_summary) {
                side_roads.push_back(topic.name);
                continue;
            }
            const lab::Verdict& verdict = verdict_of(topic);
            lines += fmt::format("{:<16}  {:<12}  {}\n", topic.title, topic.name, verdict.text);
            if (verdict.tone == lab::Verdict::Tone::stopped) outcome_.refuse({.message = verdict.text});
        }
        outcome_.output = fmt::format("{:<16}  {:<12}  Result\n{}", "Construction", "--show", lines);
        if (!side_roads.empty())
            outcome_.output += fmt::format("\n--show also takes {}.\n", lab::joined(side_roads, ", "));
        if (study_.tried_words().empty()) return;
        std::vector<std::string> words;
        for (const lab::TriedWord& word : study_.tried_words()) words.push_back(word.text);
        outcome_.output += "\n";
        try_words(words, Severity::warning);
    }

    // Gives the topic that runs the words. If it cannot do what is asked, the error names those that can.
    const lab::Topic& word_topic() const {
        if (!study_.has_words()) wrong_usage("this kind of file takes no word");
        const bool recovers = options_.topic_options.recovers;
        const auto suits = [&](const lab::Topic& topic) {
            return topic.run && (topic.can_recover || !recovers);
        };
        const lab::Topic& chosen = shown_ != nullptr ? *shown_ : study_.word_topic();
        if (suits(chosen)) return chosen;
        std::vector<std::string> names;
        for (const lab::Topic& topic : study_.topics()) {
            if (suits(topic)) names.push_back(topic.name);
        }
        if (names.empty()) wrong_usage("--recover is for the parsers of a grammar");
        wrong_usage(fmt::format("{} needs --show with {}", recovers ? "--recover" : "a word",
                                lab::listed(names, "or")));
    }

    void try_words(const std::vector<std::string>& words, Severity of_refusals) {
        const lab::Topic& topic = word_topic();
        lab::Fact::List results;
        for (const std::string& word : words) {
            const lab::Built run = lab::run_word(topic, options_.topic_options, word);
            if (!run) outcome_.refuse(run.problem(), of_refusals);
            const std::optional<bool> accepted = run ? (*run)->accepted() : std::nullopt;
            lab::Fact& result = results.emplace_back();
            result["word"] = word;
            result["accepted"] = accepted ? lab::Fact(*accepted) : lab::Fact();
            const char* outcome = !accepted ? "unknown" : *accepted ? "accepted" : "rejected";
            outcome_.output += fmt::format("{:<8}  {}\n", outcome, lab::shown_word(word));
        }
        outcome_.facts["words"] = std::move(results);
    }

    void show_run(const std::string& word) {
        const lab::Topic& topic = word_topic();
        const lab::Built run = lab::run_word(topic, options_.topic_options, word);
        const std::optional<bool> accepted = run ? (*run)->accepted() : std::nullopt;
        outcome_.facts["accepted"] = accepted ? lab::Fact(*accepted) : lab::Fact();
        if (!run) return outcome_.refuse(run.problem());
        if (options_.prints_json) (*run)->report(outcome_.facts);
        const bool is_told = options_.format != lab::Format::slides && !options_.step;
        write(**run, lab::title_of(study_, topic, word, is_told ? accepted : std::nullopt));
    }

    void show_construction(const lab::Topic& topic) {
        if (!topic.construct) {
            if (study_.tried_words().empty())
                wrong_usage(fmt::format("--show {} needs a word; give --word", topic.name));
            return show_run(study_.tried_words().front().text);
        }
        const lab::Built construction = topic.construct(options_.topic_options);
        if (!construction) return outcome_.refuse(construction.problem());
        write(**construction, lab::title_of(study_, topic, std::nullopt, std::nullopt));
    }

    void write(const lab::Construction& construction, const std::string& title) {
        const std::size_t step = options_.step.value_or(construction.last_step());
        if (step > construction.last_step())
            wrong_usage(fmt::format("there is no step {}; the last is {}", step, construction.last_step()));
        if (options_.prints_json && !options_.asks_for_figures() && !options_.output_path) return;
        lab::GraphLayouts layouts = graph_layouts();
        const lab::OutputRequest request{options_.format.value_or(lab::Format::text), title, step,
                                         options_.lists_steps, options_.figure.value_or("")};
        Result<std::string, lab::Refusal> output = lab::output_of(construction, request, layouts);
        if (!output && output.problem().cause == lab::Refusal::Cause::unsuited)
            wrong_usage(fmt::format("{}; {}", output.error(), output.problem().hint));
        if (!output) return outcome_.refuse(output.problem());
        outcome_.output = std::move(*output);
        if (!options_.prints_json) return;
        if (!options_.output_path) outcome_.facts["output"] = outcome_.output;
        if (!options_.lists_steps) return;
        std::vector<std::string> sentences;
        for (std::size_t each = 0; each <= step; ++each)
            sentences.push_back(construction.remark(each).sentence);
        outcome_.facts["steps"] = sentences;
    }

    const lab::Study& study_;
    const LabOptions& options_;
    LabOutcome& outcome_;
    const lab::Topic* shown_;
    std::map<std::string, lab::Verdict> verdicts_;
};

}  // namespace

void show(const lab::Study& study, const LabOptions& options, LabOutcome& outcome) {
    Presenter(study, options, outcome).present();
}

}  // namespace rcma::cli
