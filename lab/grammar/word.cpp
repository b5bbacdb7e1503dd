#include "lab/grammar/word.hpp"

#include <algorithm>
#include <limits>
#include <unordered_map>
#include <utility>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// A terminal of more bytes than this is found only where spaces stand around it.
constexpr std::size_t max_unspaced_terminal = 64;

// Spaces and ε stand for no terminal at all.
constexpr Symbol no_terminal = -2;

bool parts_terminals(char32_t code) {
    return code <= ' ' || is_pasted_space(code);
}

// The ways in which a word may write the terminals.
class Spellings {
public:
    explicit Spellings(const Grammar& grammar) {
        // Where two spellings are the same, the one that is added first holds.
        for (Symbol terminal = 1; terminal < grammar.terminal_count(); ++terminal)
            add(grammar.name(terminal), terminal);
        add("ε", no_terminal);
        add("ϵ", no_terminal);
        for (const std::string quote_mark : {"", "'", "\""}) {
            if (terminals_.count(quote_mark) == 1) continue;
            for (Symbol terminal = 1; terminal < grammar.terminal_count(); ++terminal)
                add(std::string(quote_mark).append(unquoted(grammar.name(terminal))).append(quote_mark),
                    terminal);
        }
        if (const std::optional<Symbol> minus = terminal_of("-")) add("−", *minus);
    }

    std::optional<Symbol> terminal_of(std::string_view text) const {
        const auto found = terminals_.find(std::string(text));
        if (found == terminals_.end()) return std::nullopt;
        return found->second;
    }
    std::size_t longest() const { return std::min(longest_, max_unspaced_terminal); }
    // Some terminal is a name of several letters, so an unknown name is one mistake and not a row of letters.
    bool has_names() const { return has_names_; }

private:
    void add(const std::string& text, Symbol terminal) {
        terminals_.emplace(text, terminal);
        longest_ = std::max(longest_, text.size());
        has_names_ = has_names_ || (text.size() > 1 && is_name_character(text[0]));
    }

    std::unordered_map<std::string, Symbol> terminals_;
    std::size_t longest_ = 0;
    bool has_names_ = false;
};

// The best way to read the text from some offset on begins with this piece.
struct WordPiece {
    Symbol terminal = no_terminal;
    std::size_t size = 0;
    int unknown = 0;  // So many pieces from here to the end are no terminals.
};

// Taking the longest terminal each time is not enough: with a, ab and bc, the word abc must start with a.
// So the text is read from its end, and each offset keeps the piece that leaves the fewest unknown ones.
class WordSplitter {
public:
    WordSplitter(const Spellings& spellings, std::string_view text)
        : spellings_(spellings), text_(text), pieces_(text.size() + 1) {
        std::size_t next_space = text.size();
        for (std::size_t offset = text.size(); offset-- > 0;) {
            pieces_[offset].unknown = impossible;
            const Character character = first_character(text.substr(offset));
            if (parts_terminals(character.code)) {
                offer(offset, character.size, no_terminal);
                next_space = offset;
                continue;
            }
            if (offset == 0 || parts_terminals(text[offset - 1] & 0xFF))
                offer_terminal(offset, next_space - offset);
            for (std::size_t size = std::min(spellings.longest(), text.size() - offset); size > 0; --size)
                offer_terminal(offset, size);
            offer_unknown(offset, character.size);
        }
    }

    const WordPiece& piece_at(std::size_t offset) const { return pieces_[offset]; }

private:
    static constexpr int impossible = std::numeric_limits<int>::max() / 2;

    void offer(std::size_t offset, std::size_t size, Symbol terminal) {
        const int unknown = pieces_[offset + size].unknown + (terminal == unknown_terminal ? 1 : 0);
        if (unknown < pieces_[offset].unknown) pieces_[offset] = {terminal, size, unknown};
    }

    void offer_terminal(std::size_t offset, std::size_t size) {
        if (const std::optional<Symbol> terminal = spellings_.terminal_of(text_.substr(offset, size)))
            offer(offset, size, *terminal);
    }

    void offer_unknown(std::size_t offset, std::size_t size) {
        if (spellings_.has_names() && is_name_character(text_[offset])) {
            if (offset > 0 && is_name_character(text_[offset - 1])) return;
            while (offset + size < text_.size() && is_name_character(text_[offset + size])) ++size;
        }
        offer(offset, size, unknown_terminal);
    }

    const Spellings& spellings_;
    std::string_view text_;
    std::vector<WordPiece> pieces_;
};

Position moved_over(Position position, std::string_view text) {
    if (text == "\n") return {position.line + 1, 1};
    return {position.line, position.column + static_cast<int>(character_count(text))};
}

}  // namespace

Word read_word(const Grammar& grammar, std::string_view text) {
    const Spellings spellings(grammar);
    const WordSplitter splitter(spellings, text);
    if (splitter.piece_at(0).unknown > 0 && trimmed(text) == "eps") text = "";

    Word word;
    Position position{1, 1};
    Position end = position;
    for (std::size_t offset = 0; offset < text.size(); offset += splitter.piece_at(offset).size) {
        const WordPiece& piece = splitter.piece_at(offset);
        const std::string_view spelling = text.substr(offset, piece.size);
        const Position start = std::exchange(position, moved_over(position, spelling));
        if (piece.terminal == no_terminal) continue;
        word.tokens.push_back({piece.terminal, std::string(spelling), start});
        end = position;
    }
    if (!word.tokens.empty() && word.tokens.back().terminal == unknown_terminal &&
        word.tokens.back().text == "$") {
        word.tokens.back().terminal = end_of_input;
    } else {
        word.tokens.push_back({end_of_input, "$", end});
    }
    return word;
}

}  // namespace rcma::lab
