#include "lab/marking/types/type_verdicts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/marking/regular/headed_table.hpp"
#include "lab/types/topics/proof_figures.hpp"
#include "lab/types/topics/type_topics.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr const char* verdict_form =
    "write a line such as '1: yes' or 'S <= R: no' for each question; 'no, at int <= char' also says where "
    "it fails";

struct VerdictWord {
    std::string_view text;
    bool holds;
};

constexpr VerdictWord verdict_words[] = {
    {"does not hold", false},
    {"doesn't hold", false},
    {"not true", false},
    {"not equal", false},
    {"unequal", false},
    {"fails", false},
    {"false", false},
    {"no", false},
    {"✗", false},
    {"holds", true},
    {"equal", true},
    {"true", true},
    {"yes", true},
    {"✓", true},
};

// Gives "A = B" for "A ≠ B", and any text without such a sign as it is.
std::string with_plain_relation(std::string_view text) {
    constexpr std::pair<std::string_view, std::string_view> denials[] = {
        {"≰", "≤"}, {"!<=", "≤"}, {"</=", "≤"}, {"≱", "≥"}, {"≠", "="}, {"!=", "="}, {"≢", "="}};
    std::string plain(text);
    for (const auto& [denied, relation] : denials) {
        if (const std::size_t at = plain.find(denied); at != std::string::npos)
            return plain.replace(at, denied.size(), relation);
    }
    return plain;
}

bool has_denied_relation(std::string_view text) {
    return with_plain_relation(text) != text;
}

// `lower` is a text in lower case. The word stands at that place, and is no part of a longer one.
bool has_word_at(std::string_view lower, std::size_t at, std::string_view word) {
    if (!lower.substr(at).starts_with(word)) return false;
    const std::size_t end = at + word.size();
    if (is_name_character(word.front()) && at > 0 && is_name_character(lower[at - 1])) return false;
    return !is_name_character(word.back()) || end == lower.size() || !is_name_character(lower[end]);
}

// Takes away the words and signs that only join the parts of a line.
AnswerPiece without_fillers(AnswerPiece piece) {
    constexpr std::string_view fillers[] = {
        "|", ":",  ",",  ";",  ".",     "?",       "->",    "=>", "-",    "=",     "→",
        "⇒", "is", "at", "in", "fails", "because", "since", "so", "thus", "hence", "therefore"};
    const std::string lower = lower_case(piece.text);
    const std::uint32_t start = piece.span.begin;
    for (std::size_t size = 0; size != piece.text.size();) {
        size = piece.text.size();
        for (const std::string_view filler : fillers) {
            if (piece.text.size() >= filler.size() && has_word_at(lower, piece.span.begin - start, filler))
                piece = piece.part(filler.size());
            if (piece.text.size() >= filler.size() &&
                has_word_at(lower, piece.span.end - start - filler.size(), filler))
                piece = piece.part(0, piece.text.size() - filler.size());
        }
    }
    const bool is_bracketed = piece.text.starts_with('(') && piece.text.ends_with(')');
    return is_bracketed ? piece.part(1, piece.text.size() - 1) : piece;
}

// Takes "2", "2.", "(2)", "q2" or "Question 2" from the start of the line, unless it is a type's name.
std::optional<std::size_t> take_question_number(AnswerPiece& line, const TypeTable& types) {
    constexpr std::size_t most_digits = 6;
    const AnswerPiece rest = line.part(line.text.find_first_not_of("|("));
    const std::size_t digits = std::min(rest.text.find_first_of("0123456789"), rest.text.size());
    const std::size_t end = std::min(rest.text.find_first_not_of("0123456789", digits), rest.text.size());
    const std::string before = lower_case(trimmed(rest.text.substr(0, digits)));
    if (!(before.empty() || before == "q" || before == "question") || end == digits ||
        end - digits > most_digits || types.named(std::string(rest.text.substr(0, end))))
        return std::nullopt;
    line = rest.part(rest.text.substr(end).starts_with(')') ? end + 1 : end);
    return std::stoul(std::string(rest.text.substr(digits, end - digits)));
}

class TypeVerdictReader {
public:
    TypeVerdictReader(const SharedTypes& proved, const std::vector<std::size_t>& questions, TypeTable& types,
                      Diagnostics& diagnostics)
        : proved_(proved), questions_(questions), types_(types), diagnostics_(diagnostics) {
        for (const std::size_t question : questions) {
            const TypeQuery& query = proved->file().questions[question].query;
            by_sides_[std::minmax(query.left, query.right)].push_back(question);
        }
        gather_printed_lines();
    }

    std::vector<StatedTypeVerdict> read(std::string_view text) {
        for (const AnswerLine& line : answer_lines(text, {"Proof", "Proofs", "Questions", "Definitions"})) {
            if (diagnostics_.full()) break;
            if (!is_question_title(line.piece) && !read_printed_line(line.piece) && !read_list(line.piece))
                read_verdict(line.piece);
        }
        for (const AnswerPiece& line : titles_and_sentences(text)) {
            if (diagnostics_.full()) break;
            if (!line.text.ends_with('.') || printed_.contains(squeezed_query(line.text))) continue;
            if (!read_sentence(line))
                diagnostics_.warning("unmarked", line.span, "this sentence is not marked").note(verdict_form);
        }
        return std::move(verdicts_);
    }

private:
    // What `--emit text` prints beside the verdicts is right as long as it is unchanged.
    void gather_printed_lines() {
        constexpr std::size_t most_steps = 10'000;
        printed_ = {"No.|Question|Holds", "|No.|Question|Holds|", "Step|Whathappens,andwhy"};
        const Built built = type_proof_steps(proved_, questions_);
        const Construction& steps = **built;
        if (steps.last_step() > most_steps) return;
        for (std::size_t step = 0; step <= steps.last_step(); ++step)
            printed_.insert(squeezed_query(fmt::format("{}|{}", step, steps.remark(step).sentence)));
        printed_.insert(squeezed_query(steps.remark(steps.last_step()).sentence));
        auto question = questions_.begin();
        for (const Figure& figure : steps.figures({.step = steps.last_step(), .is_whole = true})) {
            if (const auto* listing = std::get_if<Listing>(&figure.content)) {
                for (const Phrases& line : listing->lines) printed_.insert(squeezed_query(text_of(line)));
            } else if (const auto* forest = std::get_if<Forest>(&figure.content)) {
                for (const Forest::Node& node : forest->nodes) {
                    const std::string line = squeezed_query(node.label.text + text_of(node.notes));
                    printed_.insert(line);
                    if (!node.parent) roots_[line].push_back(*question++);
                }
            }
        }
    }

    // The topic of a single question has that question as its title: "A = B for lists.types".
    bool is_question_title(AnswerPiece line) const {
        const std::string start =
            proved_->text(proved_->file().questions[questions_.front()].query) + " for ";
        return line.text.starts_with(start) && (line.text.ends_with(".types") || line.text.ends_with('>'));
    }

    // The last line of a proof ends in its verdict.
    bool read_printed_line(AnswerPiece line) {
        std::string text = squeezed_query(line.text);
        // Text has no room for the indentation of a very deep line.
        if (text.starts_with("[depth")) text.erase(0, text.find(']') + 1);
        if (const auto root = roots_.find(text); root != roots_.end()) {
            for (const std::size_t question : std::exchange(root->second, {}))
                verdicts_.push_back({question, text.ends_with("✓"), line.span});
        }
        return printed_.contains(text);
    }

    // Reads "yes", "yes no no" or "[true, false]", which answer the questions in their order.
    bool read_list(AnswerPiece line) {
        const bool is_bracketed = line.text.starts_with('[') && line.text.ends_with(']');
        const std::vector<AnswerPiece> words = set_members(
            is_bracketed ? line.part(1, line.text.size() - 1) : line, [](std::string_view) { return false; });
        const auto is_truth = [](const AnswerPiece& word) {
            return word.text != "1" && word.text != "0" && truth_in(word.text);
        };
        if (words.empty() || !std::all_of(words.begin(), words.end(), is_truth)) return false;
        for (const AnswerPiece& word : words) add_next({0, truth_in(word.text) == true, word.span});
        return true;
    }

    void read_verdict(AnswerPiece line) {
        AnswerPiece rest = line;
        const std::optional<std::size_t> number = take_question_number(rest, proved_->types());
        StatedTypeVerdict verdict{.span = line.span};
        std::optional<AnswerPiece> query = split_at_verdict(rest, verdict);
        if (query && has_denied_relation(query->text))
            return refuse(line.span, "this line denies the question and gives a verdict too");
        if (!query && has_denied_relation(rest.text)) query = without_fillers(rest);
        if (!query)
            return refuse(line.span, "this line gives no verdict, and is no line of the lab's own proof");
        if (verdict.holds && verdict.failing_query)
            return refuse(verdict.failing_query->span, "nothing is expected behind a yes");
        if (number) return add_numbered(*number, *query, verdict);
        if (query->text.empty()) return add_next(verdict);
        add_for_query(*query, verdict);
    }

    // A sentence counts if it starts with a question and its verdict. Of its reasons only a query is checked.
    bool read_sentence(AnswerPiece line) {
        AnswerPiece rest = line;
        const std::optional<std::size_t> number = take_question_number(rest, proved_->types());
        StatedTypeVerdict verdict{.span = line.span};
        const std::optional<AnswerPiece> subject = split_at_verdict(rest, verdict);
        if (!subject || has_denied_relation(subject->text)) return false;
        if (verdict.holds ||
            (verdict.failing_query && !read_stated_query(verdict.failing_query->text, types_)))
            verdict.failing_query.reset();
        // "No rule applies twice." gives no verdict.
        const bool is_numbered =
            number && subject->text.empty() && !lower_case(without_fillers(rest).text).starts_with("no ");
        if (!is_numbered && questions_written(*subject).empty()) return false;
        if (number) {
            add_numbered(*number, *subject, verdict);
        } else {
            add_for_query(*subject, verdict);
        }
        return true;
    }

    // Fills in the verdict, and gives what stands before it.
    static std::optional<AnswerPiece> split_at_verdict(AnswerPiece line, StatedTypeVerdict& verdict) {
        if (const std::optional<bool> truth = truth_in(without_fillers(line).text)) {
            verdict.holds = *truth;
            return line.part(0, 0);
        }
        const std::string lower = lower_case(line.text);
        int depth = 0;  // A member may have the name `no`.
        for (std::size_t at = 0; at < lower.size(); ++at) {
            depth += lower[at] == '{' ? 1 : lower[at] == '}' ? -1 : 0;
            for (const VerdictWord& word : verdict_words) {
                if (depth > 0 || !has_word_at(lower, at, word.text)) continue;
                verdict.holds = word.holds;
                const AnswerPiece behind = without_fillers(line.part(at + word.text.size()));
                if (!behind.text.empty()) verdict.failing_query = behind;
                return without_fillers(line.part(0, at));
            }
        }
        return std::nullopt;
    }

    void add_next(StatedTypeVerdict verdict) {
        if (next_ == questions_.size()) return refuse(verdict.span, "there are more verdicts than questions");
        verdict.question = questions_[next_++];
        verdicts_.push_back(verdict);
    }

    void add_numbered(std::size_t number, AnswerPiece written, StatedTypeVerdict verdict) {
        verdict.question = number - 1;
        if (!std::binary_search(questions_.begin(), questions_.end(), verdict.question))
            return refuse(verdict.span, fmt::format("no question with the number {} is asked", number));
        const TypeQuery& asked = proved_->file().questions[verdict.question].query;
        if (!written.text.empty() &&
            squeezed_query(written.text) != squeezed_query(narrow_query_text(types_, asked))) {
            const std::optional<TypeQuery> query = read_stated_query(written.text, types_);
            if (!query || !is_same_query(*query, asked))
                return refuse(written.span, fmt::format("question {} is {}", number, proved_->text(asked)));
        }
        verdicts_.push_back(verdict);
    }

    std::vector<std::size_t> questions_written(AnswerPiece written) {
        const std::optional<TypeQuery> query = read_stated_query(written.text, types_);
        if (!query) return {};
        std::vector<std::size_t> questions = by_sides_[std::minmax(query->left, query->right)];
        std::erase_if(questions, [&](std::size_t question) {
            return !is_same_query(*query, proved_->file().questions[question].query);
        });
        return questions;
    }

    // A file may ask the same twice. The first line about it then answers both.
    void add_for_query(AnswerPiece written, StatedTypeVerdict verdict) {
        const std::vector<std::size_t> questions = questions_written(written);
        if (questions.empty())
            refuse(written.span, fmt::format("{} is none of the questions", quote(written.text)));
        for (const std::size_t question : questions) {
            verdict.question = question;
            verdicts_.push_back(verdict);
            if (!answered_.insert(question).second) break;
        }
    }

    void refuse(Span span, std::string message) {
        diagnostics_.error("syntax", span, std::move(message)).note(verdict_form);
    }

    const SharedTypes& proved_;
    const std::vector<std::size_t>& questions_;
    TypeTable& types_;
    Diagnostics& diagnostics_;
    std::map<std::pair<TypeNumber, TypeNumber>, std::vector<std::size_t>> by_sides_;
    std::set<std::string> printed_;
    std::map<std::string, std::vector<std::size_t>> roots_;
    std::set<std::size_t> answered_;
    std::size_t next_ = 0;  // A verdict that names no question is for this one of them.
    std::vector<StatedTypeVerdict> verdicts_;
};

}  // namespace

std::vector<StatedTypeVerdict> read_type_verdicts(std::string_view text, const SharedTypes& proved,
                                                  const std::vector<std::size_t>& questions, TypeTable& types,
                                                  Diagnostics& diagnostics) {
    return TypeVerdictReader(proved, questions, types, diagnostics).read(text);
}

std::optional<TypeQuery> read_stated_query(std::string_view text, TypeTable& types) {
    return read_type_query(with_plain_relation(text), types);
}

std::string squeezed_query(std::string_view text) {
    std::string squeezed;
    for (const AnswerPiece& word : words_of(piece_of(text))) {
        for (const char byte : word.text) {
            if (byte == '=' && squeezed.ends_with('<')) {
                squeezed.replace(squeezed.size() - 1, 1, "≤");
            } else if (byte != ' ') {
                squeezed += byte;
            }
        }
    }
    return squeezed;
}

}  // namespace rcma::lab
