#include "cli/lab/lab_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "cli/common/command.hpp"
#include "course/catalogue.hpp"
#include "lab/marking/answer_text.hpp"
#include "lab/steps/wording.hpp"
#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma::cli {
namespace {

// All of the lab's files are decoded as sources are. The language only keeps their endings from mattering.
SourceText read_text(const std::string& path, const std::optional<TextFormat>& encoding) {
    return read_source(path, Language::c, encoding);
}

std::optional<lab::Format> format_of_path(std::string_view path) {
    const std::string ending = ending_of_path(path);
    if (ending == "tex") return lab::Format::latex;
    if (ending == "dot" || ending == "gv") return lab::Format::dot;
    if (ending == "svg") return lab::Format::svg;
    return std::nullopt;
}

void add_lines(const std::string& text, std::vector<std::string>& words) {
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end = std::min(text.find('\n', begin), text.size());
        words.push_back(text.substr(begin, end - begin));
        begin = end + 1;
    }
}

std::string listed_endings() {
    std::vector<std::string> endings;
    for (const std::string_view ending : course::endings()) endings.push_back(fmt::format(".{}", ending));
    const std::string last = std::move(endings.back());
    endings.pop_back();
    return lab::joined(endings, ", ") + " or " + last;
}

void check_comparison(const LabOptions& options) {
    if (options.asks_for_figures()) wrong_usage("--compare gives only its verdict, and no steps or figures");
    if (options.has_list_of_words) wrong_usage("--compare takes at most one word");
    if (options.path == "-" && options.answer_path == "-")
        wrong_usage("the file and the answer cannot both be standard input");
}

void check_exercises(const LabOptions& options) {
    using Part = ExerciseOptions::Part;
    const ExerciseOptions& asked = options.exercises;
    if (!asked.is_asked_for()) {
        if (asked.seed || asked.size || asked.part || asked.page)
            wrong_usage("--seed, --size, --part and --page are for --exercise");
        return;
    }
    if (!options.path.empty() || options.topic || !options.words.empty() || options.step || options.figure)
        wrong_usage("an exercise brings its own file, topic and word, and its solution has all steps");
    if (options.format && options.format != lab::Format::text && options.format != lab::Format::latex)
        wrong_usage("an exercise is written as text or as LaTeX");
    const bool is_bare = asked.part == Part::answer || asked.part == Part::file;
    if (is_bare && options.format == lab::Format::latex) wrong_usage("an answer and a file are plain text");
    if ((is_bare || options.answer_path) && asked.wishes.size() > 1)
        wrong_usage("an answer and a file are for one exercise at a time");
    if (options.answer_path && !asked.seed) wrong_usage("--compare needs the --seed of the exercise");
}

void declare_output(Arguments& arguments, LabOptions& options) {
    arguments.flag("--steps", options.lists_steps, "List each step with its reason");
    arguments.number("--step", "N", options.step, 0, std::numeric_limits<std::uint64_t>::max(),
                     "Stop after that step");
    arguments.choice<std::optional<lab::Format>>(
        "--emit",
        {{"text", lab::Format::text},
         {"latex", lab::Format::latex},
         {"dot", lab::Format::dot},
         {"svg", lab::Format::svg}},
        options.format, "The format; by default text, or what the ending of -o says");
    arguments.text("--figure", "NAME", options.figure, "Only that table, automaton or tree");
    arguments.text("-o,--output", "FILE", options.output_path, "Write to that file");
    arguments.flag("--json", options.prints_json, "Print one JSON object, whatever happens");
}

}  // namespace

std::optional<std::string> parse_lab_options(int count, const char* const* words, LabOptions& options) {
    // A wrong flag must be reported as JSON too, wherever --json stands.
    options.prints_json = std::find(words, words + count, std::string_view("--json")) != words + count;
    Arguments arguments("rcma-lab",
                        "Works through automata, scanners, grammars, attributes and types, step by step. It "
                        "marks answers, and makes exercises.",
                        "  rcma-lab sums.grammar\n"
                        "  rcma-lab sums.grammar --show slr1 --word 'int + int' --steps\n"
                        "  rcma-lab ends.regex --show powerset --slides -o powerset.tex\n"
                        "  rcma-lab ends.regex --word ab --word ba --json\n"
                        "  rcma-lab sums.grammar --show follow --compare answer.txt\n"
                        "  rcma-lab --exercise powerset,follow,slr1 --seed 7 -o exam.tex");
    arguments.file(options.path, fmt::format("A {} file, or - for standard input", listed_endings()));
    std::vector<std::pair<std::string, lab::Reader>> kinds;
    for (const std::string_view ending : course::endings())
        kinds.emplace_back(ending, course::reader_for(ending));
    arguments.choice("--language", kinds, options.reader, "The kind of file, whatever its ending");
    arguments.encoding(options.encoding);
    arguments.text("--show", "WHAT", options.topic,
                   "One construction, such as powerset or lalr1; the summary names them all");

    std::optional<std::string> word_path;
    std::optional<std::string> list_path;
    std::optional<std::uint64_t> lookahead;
    bool makes_slides = false;
    arguments.option("--word", "TEXT", "Run, scan or parse that input; may be repeated",
                     [&](const std::string& word) { options.words.push_back(word); });
    arguments.text("--word-file", "FILE", word_path, "The same for the whole text of a file");
    arguments.text("--words", "FILE", list_path, "Try each line of a file as a word");
    arguments.number("--lookahead", "K", lookahead, 1, lab::max_lookahead,
                     "The k of llk and lrk; 2 by default");
    arguments.flag("--recover", options.topic_options.recovers, "Let the parser go on after an error");
    arguments.flag("--slides", makes_slides, "Make a Beamer deck with one slide for each step");
    arguments.text("--compare", "ANSWER", options.answer_path,
                   "Mark a student's answer; exit 1 with its first mistake");
    declare_exercise_options(arguments, options.exercises);
    declare_output(arguments, options);
    if (std::optional<std::string> text = arguments.parse(count, words)) return text;

    if (makes_slides && options.format.value_or(lab::Format::latex) != lab::Format::latex)
        wrong_usage("--slides makes LaTeX, so it takes no other format");
    if (makes_slides) options.format = lab::Format::slides;
    if (!options.format && options.output_path) options.format = format_of_path(*options.output_path);
    if (options.lists_steps && (options.format == lab::Format::dot || options.format == lab::Format::svg))
        wrong_usage("a picture shows one step; choose it with --step N, or give --slides");
    if (lookahead) options.topic_options.lookahead = static_cast<int>(*lookahead);
    if (word_path) options.words.push_back(read_text(*word_path, options.encoding).text);
    if (list_path) add_lines(read_text(*list_path, options.encoding).text, options.words);
    options.has_list_of_words = list_path || options.words.size() > 1;
    if (options.has_list_of_words && options.asks_for_figures())
        wrong_usage("steps and figures are for one word at a time");
    if (options.answer_path) check_comparison(options);
    check_exercises(options);
    return std::nullopt;
}

lab::Study read_study(const LabOptions& options) {
    if (options.path.empty()) wrong_usage("name a file, or - for standard input, or ask for an --exercise");
    SourceText source = read_text(options.path, options.encoding);
    const lab::Reader reader =
        options.reader != nullptr ? options.reader : course::reader_for(ending_of_path(options.path));
    if (reader == nullptr) {
        wrong_usage(fmt::format("cannot tell the kind of '{}': its name must end in {}; or give --language",
                                source.name, listed_endings()));
    }
    return {reader, SourceFile(source.name, std::move(source.text), source.format)};
}

SourceFile read_answer(const LabOptions& options) {
    SourceText source = read_text(options.answer_path.value_or(""), options.encoding);
    return {source.name, std::move(source.text), source.format};
}

lab::ComparisonRequest comparison_request(const lab::Study& study, const LabOptions& options) {
    lab::ComparisonRequest request{.options = options.topic_options};
    if (options.topic) request.topic = topic_meant(study, *options.topic).name;
    if (!options.words.empty()) request.word = options.words.front();
    // As without --compare, a topic that needs a word takes the first that the file tries.
    const bool needs_word = request.topic && study.assignment_for(*request.topic, false) == nullptr;
    if (needs_word && !request.word && !study.tried_words().empty())
        request.word = study.tried_words().front().text;
    return request;
}

const lab::Topic& topic_meant(const lab::Study& study, const std::string& word) {
    const std::string wanted = lab::bare_word(word);
    std::vector<const lab::Topic*> candidates;
    std::vector<std::string> names;
    if (const lab::Topic* topic = study.topic_named(word)) return *topic;
    for (const lab::Topic& topic : study.topics()) {
        if (lab::bare_word(topic.name) == wanted || lab::bare_word(topic.title) == wanted) return topic;
        if (lab::bare_word(topic.name).starts_with(wanted) || lab::bare_word(topic.title).starts_with(wanted))
            candidates.push_back(&topic);
        names.push_back(topic.name);
    }
    if (candidates.size() == 1) return *candidates.front();
    wrong_usage(fmt::format("for this file, --show takes {}; not {}", lab::joined(names, ", "), quote(word)));
}

}  // namespace rcma::cli
