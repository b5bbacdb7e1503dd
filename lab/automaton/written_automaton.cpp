#include "lab/automaton/written_automaton.hpp"

#include <set>

#include "lab/automaton/transition_forms.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

enum class Heading { finite, pushdown, states, start, final, alphabet, transitions };

std::optional<Heading> heading_named(std::string_view word, bool has_sign) {
    constexpr std::pair<std::string_view, Heading> words[] = {
        {"finite", Heading::finite},     {"dfa", Heading::finite},
        {"nfa", Heading::finite},        {"pushdown", Heading::pushdown},
        {"pda", Heading::pushdown},      {"states", Heading::states},
        {"start", Heading::start},       {"initial", Heading::start},
        {"final", Heading::final},       {"accept", Heading::final},
        {"accepting", Heading::final},   {"end", Heading::final},
        {"alphabet", Heading::alphabet}, {"transitions", Heading::transitions},
    };
    // These are likely names of states, so they need their `=`.
    constexpr std::pair<std::string_view, Heading> letters[] = {
        {"Q", Heading::states},   {"I", Heading::start},    {"F", Heading::final},
        {"Σ", Heading::alphabet}, {"T", Heading::alphabet}, {"δ", Heading::transitions},
    };
    for (const auto& [name, heading] : words) {
        if (name == lower_case(word)) return heading;
    }
    for (const auto& [name, heading] : letters) {
        if (has_sign && name == word) return heading;
    }
    return std::nullopt;
}

bool take_word_if(LineReader& line, std::string_view wanted) {
    LineReader ahead = line;
    ahead.next();
    if (lower_case(ahead.cursor().take_word()) != wanted) return false;
    line = ahead;
    return true;
}

// Takes `start`, `Final states:` or `F =`, if the line goes on with such a thing.
std::optional<Heading> take_heading(LineReader& line) {
    LineReader ahead = line;
    ahead.next();
    const std::string_view word = ahead.cursor().take_word();
    if (word.empty() && !ahead.take_if("Σ")) return std::nullopt;
    const bool is_whole_word =
        std::u32string_view(U" \t:={,;\0", 8).find(ahead.cursor().peek()) != std::u32string_view::npos;
    if (!take_word_if(ahead, "state") && !take_word_if(ahead, "states")) take_word_if(ahead, "automaton");
    const bool has_sign = ahead.take_if(":") || ahead.take_if("=");
    if (!is_whole_word) return std::nullopt;
    const std::optional<Heading> heading = heading_named(word.empty() ? "Σ" : word, has_sign);
    if (heading) line = ahead;
    return heading;
}

// A state may be called `start`, and a letter may be `=`. So `start a q1` and `F = G` could be transitions,
// but `start = q0` and `F = {q1}` are not taken for any.
bool may_be_row(LineReader line) {
    if (!is_row(line)) return false;
    line.next();
    const bool is_letter = character_count(line.cursor().take_word()) <= 1;
    const bool has_sign = line.take_if(":") || line.take_if("=");
    return is_letter ? line.next() != '{' : !has_sign;
}

class AutomatonLinesReader {
public:
    AutomatonLinesReader(std::string_view text, Diagnostics& diagnostics) : diagnostics_(diagnostics) {
        for (std::size_t begin = 0; begin < text.size();) {
            const std::size_t end = std::min(text.find('\n', begin), text.size());
            lines_.emplace_back(
                text, Span{main_file, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)});
            begin = end + 1;
        }
    }

    WrittenAutomaton read() && {
        for (const LineReader& line : lines_) {
            LineReader ahead = line;
            const std::optional<Heading> heading = take_heading(ahead);
            if (heading && !may_be_row(line) && !is_arrow(line)) given_.insert(*heading);
        }
        for (LineReader& line : lines_) {
            if (diagnostics_.full()) break;
            try {
                read_line(line);
            } catch (const LineMistake& mistake) {
                diagnostics_.error("syntax", mistake.span, mistake.message).note(mistake.hint);
            }
        }
        return std::move(written_);
    }

private:
    void read_line(LineReader& line) {
        while (skip_punctuation(line)) {
            LineReader ahead = line;
            const std::optional<Heading> heading = take_heading(ahead);
            if (heading && !is_transition(line, *heading)) {
                line = ahead;
                read_after(*heading, line);
            } else {
                written_.transitions.push_back(take_transition(line));
            }
        }
    }

    // Gives false at the end of the line.
    bool skip_punctuation(LineReader& line) {
        while (line.take_if(",") || line.take_if(";")) continue;
        line.skip_comment();
        if (!is_in_braces_ || !line.take_if("}")) return !line.at_end();
        is_in_braces_ = false;
        while (line.take_if(",") || line.take_if(";")) continue;
        return !line.at_end();
    }

    // A line that could be both is a heading only if the file needs that heading and has no other.
    bool is_transition(LineReader line, Heading heading) const {
        if (!may_be_row(line)) return is_arrow(line);
        const bool is_needed = heading == Heading::start || heading == Heading::final ||
                               take_word_if(line, "states") || take_word_if(line, "alphabet");
        return !is_needed || given_.count(heading) == 1;
    }

    void read_after(Heading heading, LineReader& line) {
        given_.insert(heading);
        switch (heading) {
        case Heading::finite: return set_kind(AutomatonKind::finite, line);
        case Heading::pushdown: return set_kind(AutomatonKind::pushdown, line);
        case Heading::states: return read_names(line, written_.states);
        case Heading::start: return read_names(line, written_.starts);
        case Heading::final: return read_names(line, written_.finals);
        // The transitions show the alphabet.
        case Heading::alphabet:
            while (!line.at_end() && line.next() != ';') line.cursor().take();
            return;
        case Heading::transitions: is_in_braces_ = line.take_if("{"); return;
        }
    }

    void set_kind(AutomatonKind kind, LineReader& line) {
        if (written_.kind.value_or(kind) != kind) {
            const std::uint32_t end = line.cursor().offset();
            throw LineMistake{{main_file, end, end},
                              "the automaton cannot be both finite and a pushdown automaton",
                              "keep one of the two lines"};
        }
        written_.kind = kind;
    }

    // The list ends with its line, at a semicolon, or where a comma is followed by the next heading.
    static void read_names(LineReader& line, std::optional<WrittenNames>& names) {
        if (!names) names.emplace();
        if (line.take_if("∅")) return;
        for (line.skip_comment(); !line.at_end() && line.next() != ';'; line.skip_comment()) {
            names->push_back(line.take_name());
            if (!line.take_if(",")) continue;
            LineReader ahead = line;
            if (take_heading(ahead) && !ahead.at_end() && ahead.next() != ',') return;
        }
    }

    Diagnostics& diagnostics_;
    std::vector<LineReader> lines_;
    std::set<Heading> given_;
    bool is_in_braces_ = false;  // The transitions stand in δ = {…}.
    WrittenAutomaton written_;
};

}  // namespace

WrittenAutomaton read_automaton_lines(std::string_view text, Diagnostics& diagnostics) {
    return AutomatonLinesReader(text, diagnostics).read();
}

}  // namespace rcma::lab
