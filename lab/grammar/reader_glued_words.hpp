// Books write `aSb` and `E+T` without spaces, and next to them `id` and `else`. This tells the two apart, by
// the habits of the whole file.
#pragma once

#include "lab/grammar/reader_outline.hpp"

namespace rcma::lab {

using Pieces = std::vector<std::string>;

bool starts_with_letter(std::string_view text);

class GluedWords {
public:
    // The outline must outlive this.
    GluedWords(const Outline& outline, Operators operators);

    // Cuts a word between its letters and its signs. The other four take one of these parts.
    Pieces parts_of(const std::string& word) const;
    // It is surely one symbol.
    bool is_name(const std::string& part) const;
    // Otherwise it is taken for several, or for one although it might be several, or plainly for one.
    bool is_several(const std::string& part) const;
    bool is_doubtful(const std::string& part) const;
    Pieces symbols_of(const std::string& part) const;

private:
    bool is_nonterminal(std::string_view word) const;
    bool is_known(const std::string& word) const;
    template <typename Visit>
    void for_each_part(const Visit& visit) const;
    void find_spaced_words();
    void find_names();
    void find_glued_letters();
    std::size_t end_of_name(const Pieces& cut, std::size_t begin) const;
    Pieces runs_of(std::string_view part) const;
    std::size_t short_nonterminal_length(std::string_view text) const;
    bool has_only_known_letters(std::string_view run) const;
    bool may_be_several(std::string_view part) const;
    bool is_evidently_several(std::string_view part) const;

    const Outline& outline_;
    bool has_operators_;
    Names letters_;                      // These terminals stand alone, or in a word like `aSb`.
    bool is_letterwise_ = false;         // Some word is like `aSb`, so `ab` is two terminals too.
    Names spaced_words_;                 // A space parts each of these from another symbol.
    bool has_names_ = false;             // The file has spaces, and symbols such as `id` or `A1`.
    bool has_long_nonterminal_ = false;  // It has spaces, and a nonterminal such as `Expr` or `N12`.
};

}  // namespace rcma::lab
