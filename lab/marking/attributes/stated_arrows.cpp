// Reads a set of arrows between attributes, written as pairs or as chains.
#include "lab/grammar/reader_tokens.hpp"
#include "lab/marking/attributes/attribute_answers.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class StatedArrowReader {
public:
    explicit StatedArrowReader(AnswerPiece piece) : rest_(piece) {}

    // arrows → ((pair | chain) (, | ;)?)*
    bool read() {
        while (!rest_.text.empty()) {
            if (!(rest_.text.starts_with('(') ? read_pair() : read_chain())) return false;
            if (!take(",")) take(";");
        }
        return true;
    }

    std::vector<StatedArrow>& arrows() { return arrows_; }
    AnswerPiece rest() const { return rest_; }

private:
    bool take(std::string_view sign) {
        if (!rest_.text.starts_with(sign)) return false;
        rest_ = rest_.part(sign.size());
        return true;
    }

    bool take_arrow() { return take("->") || take("→") || take("-->") || take("⟶"); }

    // A name may have an index behind it, whose symbol may be a parenthesis itself.
    std::optional<AnswerPiece> take_name() {
        GrammarCursor cursor(rest_.text, 0);
        while (is_symbol_letter(cursor.peek()) || cursor.is_at("'") || cursor.is_at(".")) cursor.advance();
        if (cursor.offset() == 0) return std::nullopt;
        if (cursor.is_at("[")) {
            cursor.skip_past("]");
        } else if (cursor.take("(")) {
            while (cursor.peek() >= '0' && cursor.peek() <= '9') cursor.advance();
            if (cursor.take(":")) cursor.advance();
            cursor.skip_past(")");
        }
        const AnswerPiece name = rest_.part(0, cursor.offset());
        rest_ = rest_.part(cursor.offset());
        return name;
    }

    // pair → ( name , name )
    bool read_pair() {
        const std::uint32_t begin = rest_.span.begin;
        take("(");
        const std::optional<AnswerPiece> from = take_name();
        if (!from || !(take(",") || take_arrow())) return false;
        const std::optional<AnswerPiece> to = take_name();
        const std::uint32_t end = rest_.span.begin + 1;
        if (!to || !take(")")) return false;
        arrows_.push_back({*from, *to, {rest_.span.file, begin, end}});
        return true;
    }

    // chain → name (, name)* (arrow name)+
    bool read_chain() {
        std::vector<AnswerPiece> sources;
        do {
            const std::optional<AnswerPiece> name = take_name();
            if (!name) return false;
            sources.push_back(*name);
        } while (take(","));
        if (!take_arrow()) return false;
        do {
            const std::optional<AnswerPiece> target = take_name();
            if (!target) return false;
            for (const AnswerPiece& source : sources)
                arrows_.push_back({source, *target, join(source.span, target->span)});
            sources = {*target};
        } while (take_arrow());
        return true;
    }

    AnswerPiece rest_;
    std::vector<StatedArrow> arrows_;
};

}  // namespace

std::optional<std::vector<StatedArrow>> arrows_in(AnswerPiece piece, Diagnostics& diagnostics) {
    const bool has_braces = piece.text.starts_with('{') && piece.text.ends_with('}');
    const AnswerPiece inside = has_braces ? piece.part(1, piece.text.size() - 1) : piece;
    for (const std::string_view nothing : {"∅", "Ø", "ø", "-", "none", "empty"}) {
        if (lower_case(inside.text) == nothing) return std::vector<StatedArrow>();
    }
    StatedArrowReader reader(inside);
    if (reader.read()) return std::move(reader.arrows());
    diagnostics
        .error("syntax", reader.rest().text.empty() ? piece.span : reader.rest().span,
               "expected pairs or arrows")
        .note("write (a, b) or a -> b if b depends on a, and {} for none");
    return std::nullopt;
}

}  // namespace rcma::lab
