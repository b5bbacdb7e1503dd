// Reads an automaton as `--figure automaton` prints it.
#include <algorithm>

#include "lab/marking/regular/layout_builder.hpp"

namespace rcma::lab {
namespace {

bool is_graph_line(const AnswerLine& line) {
    const AnswerPieces words = words_and_sets_of(line.piece);
    return words.size() > 1 && words[1].text == "(start)";
}

class GraphLayoutReader {
public:
    explicit GraphLayoutReader(std::string_view text) : builder_{text} {}

    // A state's line has its marks and edges. Lines that are indented further belong to it too.
    LaidOutAutomaton read(const std::vector<AnswerLine>& lines) && {
        std::optional<WrittenName> state;
        std::size_t indent = 0;
        for (const AnswerLine& line : lines) {
            const bool is_edge = line.piece.text.starts_with("--");
            if (state && is_edge) {
                read_edges(*state, line.piece);
            } else if (state && line.indent > indent + 2 && !has_graph_signs(line.piece)) {
                builder_.result.remarks.push_back({StateRemark::Kind::action, *state, line.piece});
            } else {
                state = read_state(line.piece);
                indent = line.indent;
            }
        }
        return std::move(builder_.result);
    }

private:
    static bool has_graph_signs(AnswerPiece line) {
        return line.text.find("-->") != std::string_view::npos || line.text.ends_with("(start)") ||
               line.text.ends_with("(final)");
    }

    WrittenName read_state(AnswerPiece line) {
        const AnswerPiece name = words_and_sets_of(line).front();
        AnswerPiece rest = line.part(name.text.size());
        const auto take = [&](std::string_view mark) {
            const bool has_mark = rest.text.starts_with(mark);
            if (has_mark) rest = rest.part(mark.size());
            return has_mark;
        };
        const bool is_start = take("(start)");
        WrittenName state = builder_.add_state(name, is_start, take("(final)"));
        read_edges(state, rest);
        return state;
    }

    void read_edges(const WrittenName& state, AnswerPiece rest) {
        while (!rest.text.empty()) {
            const std::size_t head = rest.text.find("--> ", 3);
            if (!rest.text.starts_with("--") || head == std::string_view::npos)
                throw Misreading{"syntax", rest.span, "expected an edge here", "write --a--> q1"};
            const std::size_t end = rest.text.find(" --", head + 4);
            builder_.add_edge(state, builder_.labels_in(rest.part(2, head)), rest.part(head + 4, end),
                              rest.part(0, end).span);
            rest = rest.part(end);
        }
    }

    LayoutBuilder builder_;
};

}  // namespace

std::optional<LaidOutAutomaton> read_graph_layout(std::string_view text,
                                                  const std::vector<AnswerLine>& lines) {
    if (std::none_of(lines.begin(), lines.end(), is_graph_line)) return std::nullopt;
    return GraphLayoutReader(text).read(lines);
}

}  // namespace rcma::lab
