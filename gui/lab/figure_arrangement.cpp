#include "gui/lab/figure_arrangement.hpp"

#include <cmath>
#include <numeric>

#include "gui/lab/figure_kind.hpp"

namespace rcma::gui {
namespace {

constexpr Point figure_margins{panel_side_margins, panel_margins};

// The settings store the splitters by these numbers, so they must not change.
constexpr SplitterId figures_column{.group = "lab", .number = 2};
constexpr SplitterId figures_row{.group = "lab", .number = 3};

// To scroll down through rows is no great trouble.
float legibility_of(Point size, Point place, bool has_rows) {
    const Point room = place - figure_margins;
    if (room.x <= 0 || room.y <= 0) return 0;
    const Point fit{room.x / std::max(size.x, 1.0F), room.y / std::max(size.y, 1.0F)};
    const float zoom = std::clamp(std::min(fit.x, fit.y), 0.7F, 1.0F);
    const float seen_across = std::min(fit.x / zoom, 1.0F);
    const float seen_down = std::min(fit.y / zoom, 1.0F);
    return zoom * seen_across * std::sqrt(seen_down * (has_rows ? seen_across : seen_down));
}

// If all can nearly have what they want, they shrink alike. Otherwise each gets what it wants, as far as that
// is no more than an equal share of what the more modest ones leave.
std::vector<float> shares_of(float room, std::vector<float> wishes) {
    const float factor = std::clamp(room / std::accumulate(wishes.begin(), wishes.end(), 0.0F), 0.8F, 1.0F);
    std::vector<std::size_t> order(wishes.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return wishes[a] < wishes[b]; });
    auto waiting = static_cast<float>(wishes.size());
    float wanted = factor * std::accumulate(wishes.begin(), wishes.end(), 0.0F);
    for (const std::size_t each : order) {
        const float wish = factor * wishes[each];
        wishes[each] = wanted <= room + 1 ? wish : std::min(wish, room / waiting);
        room -= wishes[each];
        wanted -= wish;
        --waiting;
    }
    for (float& share : wishes) share += room / static_cast<float>(wishes.size());
    return wishes;
}

}  // namespace

// A figure is a little better as it is than turned, and the more so the more of its lines are wrapped.
float legibility(const FigurePanel& figure, Point place) {
    const bool has_rows = is_made_of_rows(*figure.figure());
    const auto [wide, narrow] = figure.sizes();
    const float worth_of_narrow = 0.93F * (has_rows ? std::min(wide.y / std::max(narrow.y, 1.0F), 1.0F) : 1);
    return std::max(legibility_of(wide, place, has_rows),
                    worth_of_narrow * legibility_of(narrow, place, has_rows));
}

// Where all is legible, the main figure stands alone with a narrow column beside it. Each way that is less
// usual must be better by some margin.
FigureArrangement FigureArrangement::best_for(const Figures& figures, Rect area) {
    FigureArrangement best;
    float best_score = -1;
    for (FigurePanel* single : figures) {
        FigureArrangement tried;
        tried.area_ = area;
        tried.single_ = single;
        tried.group_ = figures;
        std::erase(tried.group_, single);
        tried.is_main_single_ = single == figures.front();
        if (tried.group_.empty()) return tried;
        for (const bool is_column : {true, false}) {
            tried.is_column_ = is_column;
            for (int percent = 24; percent <= 68; percent += 4) {
                const float share = static_cast<float>(percent) / 100;
                tried.group_breadth_ = std::round(tried.breadth() * share);
                const float score = tried.score() - 0.2F * std::abs(share - 0.32F) - (is_column ? 0 : 0.04F) -
                                    (tried.is_main_single_ ? 0 : 0.12F);
                if (score <= best_score) continue;
                best = tried;
                best_score = score;
            }
        }
    }
    return best;
}

// Gives nothing if the group has to share one place as tabs.
std::vector<float> FigureArrangement::group_lengths() const {
    const float least = is_column_ ? least_figure_size.y : least_figure_size.x;
    const auto count = static_cast<float>(group_.size());
    const float room = length() - (count - 1) * panel_gap;
    if (group_.empty() || room < count * least) return {};
    std::vector<float> wishes;
    for (const FigurePanel* each : group_) {
        const Point wide = each->sizes().wide + figure_margins;
        const Point narrow = each->sizes().narrow + figure_margins;
        const Point size = is_column_ && wide.x > 1.3F * group_breadth_ ? narrow : wide;
        // What must shrink to fit across needs less length too.
        const float zoom = std::clamp(group_breadth_ / (is_column_ ? size.x : size.y), 0.7F, 1.0F);
        wishes.push_back(std::max(zoom * (is_column_ ? size.y : size.x) + line_height, least));
    }
    return shares_of(room, wishes);
}

// A figure behind a tab counts for little.
float FigureArrangement::score() const {
    const std::vector<float> lengths = group_lengths();
    const float single_breadth = group_.empty() ? breadth() : breadth() - group_breadth_ - panel_gap;
    float sum = (is_main_single_ ? 2.0F : 1.0F) * legibility(*single_, size_of(single_breadth, length()));
    for (std::size_t number = 0; number < group_.size(); ++number) {
        float weight = lengths.empty() && number > 0 ? 0.3F : 1;
        if (number == 0 && !is_main_single_) weight = 2;
        sum += weight * legibility(*group_[number],
                                   size_of(group_breadth_, lengths.empty() ? length() : lengths[number]));
    }
    return sum;
}

void FigureArrangement::place(LayoutBuilder& layout) const {
    if (group_.empty()) return layout.place(area_, {single_});
    Rect rest = area_;
    const float first_breadth = is_main_single_ ? breadth() - group_breadth_ - panel_gap : group_breadth_;
    Rect first = is_column_ ? layout.cut_left(rest, first_breadth, figures_column)
                            : layout.cut_top(rest, first_breadth, figures_row);
    if (!is_main_single_) std::swap(first, rest);
    layout.place(first, {single_});
    const std::vector<float> lengths = group_lengths();
    if (lengths.empty()) return layout.place(rest, {group_.begin(), group_.end()});
    for (std::size_t number = 0; number < lengths.size(); ++number) {
        layout.place(
            is_column_ ? layout.cut_top(rest, lengths[number]) : layout.cut_left(rest, lengths[number]),
            {group_[number]});
    }
}

}  // namespace rcma::gui
