// How an expression was read. Step 0 says what binds first, each further one brackets an operator, and the
// last shows the first words.
#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/character_text.hpp"
#include "lab/regular/expression_text.hpp"
#include "lab/regular/first_words.hpp"
#include "lab/regular/topics/expression_topics.hpp"
#include "lab/regular/topics/tree_figure.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t shown_word_count = 8;
constexpr std::size_t max_reading_columns = 100'000;

std::string bracketed_text(const Expression& expression, std::size_t most_columns) {
    return expression_text(expression, expression.root(), Bracketing::full, most_columns);
}

class ReadingSteps : public Construction {
public:
    ReadingSteps(std::shared_ptr<const RegexFile> file, FirstWords words)
        : file_(std::move(file)), expression_(file_->expression), words_(std::move(words)) {
        for (int node = 0; node < expression_.size(); ++node) {
            if (!expression_[node].is_leaf()) operators_.push_back(node);
        }
    }

    std::size_t last_step() const override { return operators_.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) return {.sentence = start_sentence()};
        return {.sentence =
                    step == last_step() ? result_sentence() : operator_sentence(operators_[step - 1])};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t step = viewpoint.step;
        const int current = step == 0 || step == last_step() ? no_node : operators_[step - 1];
        ShownExpression shown{expression_, current};
        shown.node_mark = [&](int node) {
            if (step == last_step()) return Mark::none;
            if (node > current && !expression_[node].is_leaf()) return Mark::hidden;
            return shown.usual_mark(node);
        };
        return {shown.figure(viewpoint), reading(viewpoint),
                words(step == last_step() ? Mark::none : Mark::hidden)};
    }

private:
    std::string start_sentence() const {
        if (file_->dialect.notation == ChoiceNotation::plus)
            return "The leaves are the letters. Then * binds first, concatenation next, and + last, which is "
                   "choice here and shown as |.";
        return "The leaves are the letters. Then *, + and ? bind first, concatenation next, and | last.";
    }

    std::string operator_sentence(int node) const {
        const Expression::Node& r = expression_[node];
        const std::string whole = subexpression_text(expression_, node);
        const std::string left = subexpression_text(expression_, r.left);
        if (r.right != no_node) {
            const bool is_choice = r.kind == Expression::Kind::choice;
            return fmt::format("{} is a {}: a word of {} {} a word of {}.", whole,
                               is_choice ? "choice" : "concatenation", left, is_choice ? "or" : "and then",
                               subexpression_text(expression_, r.right));
        }
        if (r.kind == Expression::Kind::option)
            return fmt::format("{} is an option: a word of {}, or ε.", whole, left);
        return fmt::format("{} is a repetition: words of {} in a row, {}.", whole, left,
                           r.kind == Expression::Kind::star ? "as many as wanted or none" : "one at least");
    }

    std::string result_sentence() const {
        const std::string start = fmt::format("It is read as {}", bracketed_text(expression_, 70));
        if (words_.words.empty()) return start + (words_.are_all ? ", and has no word at all." : ".");
        return fmt::format("{}, and {} is a shortest word of it.", start, word_text(words_.words.front()));
    }

    Figure reading(const Viewpoint& viewpoint) const {
        constexpr std::size_t most_columns = 1'000;
        Listing listing{{{}}};
        // The line can be wrapped behind each operator that has two operands.
        Phrases& line = listing.lines.front();
        for (const char32_t character : characters_of(
                 bracketed_text(expression_, viewpoint.is_whole ? max_reading_columns : most_columns))) {
            if (line.empty() || line.back().text.ends_with("·") || line.back().text.ends_with('|'))
                line.emplace_back();
            line.back().text += utf8_of({&character, 1});
        }
        if (!file_->name.empty())
            listing.lines.push_back({{"This is "}, {file_->name}, {", the last definition."}});
        if (file_->spells_out_epsilon)
            listing.lines.push_back({{"eps is ε; "}, {"\"eps\" would be letters."}});
        if (file_->dialect.notation == ChoiceNotation::plus)
            listing.lines.push_back({{"+ is choice, "}, {"shown as |."}});
        const auto is_alphabet = [](const Expression::Node& node) { return node.is_alphabet; };
        const auto alphabet =
            std::find_if(expression_.nodes().begin(), expression_.nodes().end(), is_alphabet);
        if (alphabet != expression_.nodes().end())
            listing.lines.push_back({{"Σ is "}, {label_text(alphabet->letters)}, {"."}});
        return {"reading", "Read as", "", Figure::Place::side, std::move(listing)};
    }

    Figure words(Mark mark) const {
        Listing listing;
        for (const std::u32string& word : words_.words)
            listing.lines.push_back({{.text = word_text(word), .mark = mark}});
        if (!words_.are_all || words_.words.empty())
            listing.lines.push_back({{.text = words_.are_all ? "none" : "…", .mark = mark}});
        return {"words", words_.are_all ? "All words" : "First words",
                words_.are_samples ? "one letter for each class" : "", Figure::Place::side,
                std::move(listing)};
    }

    std::shared_ptr<const RegexFile> file_;
    const Expression& expression_;
    FirstWords words_;
    std::vector<int> operators_;
};

}  // namespace

Topic reading_topic(const std::shared_ptr<const RegexFile>& file,
                    const LazyOutcome<FiniteAutomaton>& automaton) {
    const Lazy<FirstWords> words([automaton] { return first_words(***automaton, shown_word_count); });
    Topic topic{"tree", "Read as", Topic::View::automata};
    topic.verdict = [file](const Options&) {
        constexpr std::size_t verdict_columns = 60;
        return Verdict{Verdict::Tone::plain, bracketed_text(file->expression, verdict_columns)};
    };
    topic.construct = [file, words](const Options&) { return build<ReadingSteps>(file, *words); };
    topic.report = [file, words](const Options&, Fact& facts) {
        facts["read_as"] = bracketed_text(file->expression, max_reading_columns);
        std::vector<std::string> texts;
        for (const std::u32string& word : words->words) texts.push_back(valid_utf8(utf8_of(word)));
        facts["first_words"] = texts;
    };
    return topic;
}

}  // namespace rcma::lab
