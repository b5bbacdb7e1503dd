#include "tests/lab/support.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab::test {
namespace {

const Topic& known_topic(const Study& study, std::string_view name) {
    const Topic* topic = study.topic_named(name);
    REQUIRE_MESSAGE(topic != nullptr, std::string(name));
    return *topic;
}

std::shared_ptr<const Construction> unrefused(const Built& built) {
    REQUIRE_MESSAGE(static_cast<bool>(built), built.error());
    return *built;
}

bool is_sound(const Table& table) {
    const auto is_full = [&](const Table::Row& row) { return row.size() == table.heading.size(); };
    return !table.heading.empty() && std::all_of(table.rows.begin(), table.rows.end(), is_full);
}

bool is_sound(const StateGraph& graph) {
    const auto is_shown = [&](std::size_t state) { return graph.states[state].name.mark != Mark::hidden; };
    return std::all_of(graph.edges.begin(), graph.edges.end(), [&](const StateGraph::Edge& edge) {
        if (edge.from >= graph.states.size() || edge.to >= graph.states.size()) return false;
        return edge.label.mark == Mark::hidden || (is_shown(edge.from) && is_shown(edge.to));
    });
}

bool is_sound(const Forest& forest) {
    for (std::size_t node = 0; node < forest.nodes.size(); ++node) {
        if (forest.nodes[node].parent && forest.nodes[node].parent >= node) return false;
    }
    return true;
}

bool is_sound(const Listing& listing) {
    const auto is_one_line = [](const Phrases& line) {
        return text_of(line).find('\n') == std::string::npos;
    };
    return std::all_of(listing.lines.begin(), listing.lines.end(), is_one_line);
}

std::string checked_names(const std::vector<Figure>& figures) {
    std::vector<std::string> names;
    int main_figures = 0;
    for (const Figure& figure : figures) {
        INFO(figure.name);
        CHECK(std::count(names.begin(), names.end(), figure.name) == 0);
        CHECK_FALSE(figure.title.empty());
        CHECK(std::visit([](const auto& content) { return is_sound(content); }, figure.content));
        main_figures += figure.place == Figure::Place::main ? 1 : 0;
        names.push_back(figure.name);
    }
    CHECK(main_figures == 1);
    return joined(names, " ");
}

}  // namespace

Study study_of(FileKind kind, const std::string& text) {
    Study study(kind, SourceFile("test", text));
    REQUIRE_MESSAGE(!study.has_errors(), (text + "\n" + diagnostics_of(kind, text)));
    return study;
}

std::string diagnostics_of(FileKind kind, const std::string& text) {
    const Study study(kind, SourceFile("test", text));
    return diagnostic_lines(study.diagnostics(), study.sources());
}

std::string diagnostic_lines(const std::vector<Diagnostic>& diagnostics, const Sources& sources) {
    std::string lines;
    for (const Diagnostic& each : diagnostics) {
        const Position position = sources.position_of(each.span);
        lines += fmt::format("{}:{} {}: {}\n", position.line, position.column, each.code, each.message);
        for (const Note& note : each.notes) lines += fmt::format("  {}\n", note.message);
    }
    return lines;
}

std::shared_ptr<const Construction> constructed(const Study& study, std::string_view topic,
                                                const Options& options) {
    return unrefused(known_topic(study, topic).construct(options));
}

std::shared_ptr<const Construction> run_of(const Study& study, std::string_view topic, std::string_view word,
                                           const Options& options) {
    return unrefused(run_word(known_topic(study, topic), options, word));
}

std::string verdict_of(const Study& study, std::string_view topic, const Options& options) {
    return known_topic(study, topic).verdict(options).text;
}

Figure figure_of(const Construction& construction, std::string_view name, std::optional<std::size_t> step) {
    const std::vector<Figure> figures =
        construction.figures({.step = step.value_or(construction.last_step()), .is_whole = true});
    const auto found =
        std::find_if(figures.begin(), figures.end(), [&](const Figure& each) { return each.name == name; });
    REQUIRE_MESSAGE((found != figures.end()), std::string(name));
    return *found;
}

std::vector<std::string> lines_of(const Figure& figure) {
    std::vector<std::string> lines;
    if (const auto* listing = std::get_if<Listing>(&figure.content)) {
        for (const Phrases& line : listing->lines) lines.push_back(text_of(line));
        return lines;
    }
    for (const Table::Row& row : std::get<Table>(figure.content).rows) {
        std::vector<std::string> cells;
        for (const Phrases& cell : row) cells.push_back(text_of(cell));
        lines.push_back(joined(cells, " | "));
    }
    return lines;
}

std::vector<std::string> sentences_of(const Construction& construction) {
    std::vector<std::string> sentences;
    for (std::size_t step = 0; step <= construction.last_step(); ++step)
        sentences.push_back(construction.remark(step).sentence);
    return sentences;
}

void check_every_step(const Construction& construction) {
    const std::size_t last = construction.last_step();
    const std::string names = checked_names(construction.figures({.step = last, .is_whole = true}));
    // A long construction is sampled, since each of its steps is large too.
    const std::size_t stride = last / 200 + 1;
    for (std::size_t step = last % stride; step <= last; step += stride) {
        const std::string sentence = construction.remark(step).sentence;
        INFO("step ", step, ": ", sentence);
        CHECK((sentence.ends_with('.') && sentence.find('\n') == std::string::npos));
        CHECK(sentence == valid_utf8(sentence));
        CHECK(checked_names(construction.figures({.step = step})) == names);
        for (const Strip& strip : construction.strips(step)) CHECK(strip.cells.size() <= max_strip_cells);
    }
}

void check_every_topic(const Study& study) {
    const auto check = [](const Built& built) {
        if (built) return check_every_step(**built);
        CHECK_FALSE(built.error().empty());
    };
    for (const Topic& topic : study.topics()) {
        INFO(topic.name);
        CHECK(column_count(topic.title) <= 16);
        CHECK_FALSE(topic.verdict({}).text.empty());
        if (topic.construct) check(topic.construct({}));
        if (!topic.run) continue;
        for (const TriedWord& word : study.tried_words()) {
            INFO(word.text);
            check(run_word(topic, {}, word.text));
            if (topic.can_recover) check(run_word(topic, {.recovers = true}, word.text));
        }
    }
}

int rounds(int usual) {
    const char* times = std::getenv("RCMA_TIMES");
    return times != nullptr ? usual * std::max(std::atoi(times), 1) : usual;
}

}  // namespace rcma::lab::test
