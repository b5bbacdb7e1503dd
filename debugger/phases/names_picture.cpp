#include "debugger/phases/names_picture.hpp"

#include <fmt/core.h>

#include <map>

#include "text/unicode.hpp"

namespace rcma::phases {
namespace {

constexpr float table_row_height = 29;
constexpr float table_head_height = 20;
constexpr float entry_padding = 6;
constexpr float entry_gap = 16;  // The arrow from an entry to the one below it fits in here.
// Of a larger table, only the names that occur in the function are shown.
constexpr std::size_t max_rows_of_whole_table = 10;
constexpr std::size_t max_identifier_columns = 14;
constexpr std::size_t max_entry_columns = 13;

class TablePainter {
public:
    TablePainter(const Names& names, compiler::Location place, float width)
        : names_(names), stacks_(names.stacks_at(place)), selected_(names.occurrence_at(place)) {
        choose_rows(place);
        place_columns();
        if (picture_.width > width) close_up();
    }

    PhasePicture paint() {
        if (rows_.empty()) return {};
        picture_.height = head_height() + static_cast<float>(rows_.size()) * table_row_height + 2;
        for (const auto& [level, column] : columns_) {
            picture_.add(Text{{column.x + column.width / 2, table_head_height / 2},
                              fmt::format("level {}", level),
                              Ink::faint,
                              Lettering::small,
                              Align::centre});
        }
        float y = head_height();
        for (const std::size_t identifier : rows_)
            draw_row(identifier, std::exchange(y, y + table_row_height));
        if (left_out_ > 0) draw_footnote(y);
        return std::move(picture_);
    }

private:
    struct Column {
        float x = 0;
        float width = 0;
    };

    // While the place moves through one function, the rows stay, and only their stacks grow and shrink.
    void choose_rows(compiler::Location place) {
        const std::vector<const compiler::Scope*> open = names_.scopes_at(place);
        const Span near = open.size() > 1 ? open[open.size() - 2]->span : Span{};
        std::vector<bool> occurs_near(stacks_.size());
        for (const Occurrence& each : names_.occurrences()) {
            if (&each == selected_ || covers(near, each.span)) occurs_near[each.identifier] = true;
        }
        for (std::size_t identifier = 0; identifier < stacks_.size(); ++identifier) {
            if (occurs_near[identifier] || !stacks_[identifier].empty()) rows_.push_back(identifier);
        }
        if (rows_.size() <= max_rows_of_whole_table || !near.known()) return;
        const std::size_t all = rows_.size();
        std::erase_if(rows_, [&](std::size_t identifier) { return !occurs_near[identifier]; });
        left_out_ = all - rows_.size();
    }

    // In MC a function and a variable of one level may have the same name, and then stand side by side.
    void place_columns() {
        float name_width = 0;
        for (const std::size_t identifier : rows_) {
            name_width = std::max(name_width, text_width(name_text(identifier)));
            std::map<int, float> widths;
            for (const std::size_t each : stacks_[identifier]) {
                const NameDeclaration& declaration = names_.declarations()[each];
                widths[declaration.level] += entry_width(declaration) + entry_gap;
            }
            for (const auto& [level, width] : widths)
                columns_[level].width = std::max(columns_[level].width, width - entry_gap);
        }
        name_x_ = picture_margin + text_width(std::to_string(stacks_.size()), Lettering::small) + 9;
        stack_x_ = name_x_ + name_width + 12;
        float x = stack_x_;
        for (auto& [level, column] : columns_) column.x = std::exchange(x, x + column.width + entry_gap);
        picture_.width = std::max(x - entry_gap, stack_x_ + text_width("not declared")) + picture_margin;
    }

    void close_up() {
        is_closed_up_ = true;
        columns_.clear();
        picture_.width = stack_x_ + text_width("not declared") + picture_margin;
        for (const std::size_t identifier : rows_) {
            float right = stack_x_ - entry_gap;
            for (const std::size_t each : stacks_[identifier])
                right += entry_gap + entry_width(names_.declarations()[each]);
            picture_.width = std::max(picture_.width, right + picture_margin);
        }
    }

    float head_height() const { return is_closed_up_ ? 2 : table_head_height; }

    std::string name_text(std::size_t identifier) const {
        return abbreviate(names_.identifiers()[identifier], max_identifier_columns);
    }

    float entry_width(const NameDeclaration& declaration) const {
        return text_width(abbreviate(declaration.type, max_entry_columns)) +
               text_width(short_place(declaration), Lettering::small) + 3 * entry_padding;
    }

    std::string short_place(const NameDeclaration& declaration) const {
        if (declaration.is_library) return "library";
        const std::string place = abbreviate(place_text(declaration, names_.sources()), 16);
        return is_closed_up_ ? fmt::format("{}, level {}", place, declaration.level) : place;
    }

    void draw_footnote(float top) {
        const std::string text = fmt::format("and {} more at level 0", left_out_);
        picture_.add(Line{{{0, top}, {picture_.width, top}}, Ink::rule});
        picture_.add(Text{{name_x_, top + table_head_height / 2}, text, Ink::faint, Lettering::small});
        picture_.width = std::max(picture_.width, name_x_ + text_width(text, Lettering::small));
        picture_.height += table_head_height;
    }

    void draw_row(std::size_t identifier, float top) {
        const Rect row{0, top, picture_.width, table_row_height};
        const float y = row.centre().y;
        const bool is_selected = selected_ != nullptr && selected_->identifier == identifier;
        if (is_selected) picture_.focus = {0, top, stack_x_, table_row_height};
        picture_.add(Line{{{0, top}, {row.right(), top}}, Ink::rule});
        picture_.add(
            Text{{name_x_ - 9, y}, std::to_string(identifier), Ink::faint, Lettering::small, Align::right});
        picture_.add(Text{{name_x_, y},
                          name_text(identifier),
                          is_selected ? selected_edge : Ink::text,
                          is_selected ? Lettering::bold : Lettering::plain});
        if (stacks_[identifier].empty() && is_selected)
            picture_.add(Text{{stack_x_, y}, "not declared", Ink::error});
        std::optional<float> below;  // The entry below ends here.
        for (const std::size_t each : stacks_[identifier]) {
            const NameDeclaration& declaration = names_.declarations()[each];
            const float column = is_closed_up_ ? stack_x_ : columns_[declaration.level].x;
            const float x = std::max(column, below.value_or(0) + entry_gap);
            if (below) picture_.add(Line{{{x, y}, {*below + 1, y}}, Ink::outline, true});
            const Rect box{x, top + 3, entry_width(declaration), table_row_height - 5};
            draw_entry(each, box, each != stacks_[identifier].back());
            below = box.right();
        }
    }

    void draw_entry(std::size_t number, Rect box, bool is_hidden) {
        const NameDeclaration& declaration = names_.declarations()[number];
        const bool is_meant = selected_ != nullptr && selected_->declaration == number;
        const Box plain{box, is_hidden ? Ink::none : Ink::shade, Ink::outline,
                        is_hidden ? Stroke::dashed : Stroke::thin};
        picture_.add(is_meant ? Box{box, selected_fill, selected_edge, Stroke::thick} : plain);
        picture_.add(Text{{box.x + entry_padding, box.centre().y},
                          abbreviate(declaration.type, max_entry_columns),
                          is_hidden && !is_meant ? Ink::faint : Ink::literal});
        picture_.add(Text{{box.right() - entry_padding, box.centre().y + 1},
                          short_place(declaration),
                          Ink::faint,
                          Lettering::small,
                          Align::right});
        const std::string hint = fmt::format("Declared in {}{}", place_text(declaration, names_.sources()),
                                             is_hidden ? ", and hidden here" : "");
        picture_.add_piece(
            box, fmt::format("{} : {}", names_.identifiers()[declaration.identifier], declaration.type),
            {.span = declaration.is_library ? Span{} : declaration.span, .hint = hint});
    }

    const Names& names_;
    std::vector<std::vector<std::size_t>> stacks_;
    const Occurrence* selected_;
    std::vector<std::size_t> rows_;
    std::size_t left_out_ = 0;
    std::map<int, Column> columns_;  // A level that has no declaration has no column.
    bool is_closed_up_ = false;
    float name_x_ = 0;
    float stack_x_ = 0;
    PhasePicture picture_;
};

}  // namespace

PhasePicture names_picture(const Names& names, compiler::Location place, float width) {
    return TablePainter(names, place, width).paint();
}

}  // namespace rcma::phases
