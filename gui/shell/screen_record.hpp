// What a frame shows, as data: where each named control is, and what text stands in each region of the
// window. Tests look up here where to click and what a panel says, on the desktop and in the browser.
//
// The canvas fills in a record only if it has been given one. Otherwise all this costs a test for null.
#pragma once

#include <string>
#include <vector>

#include "picture/geometry.hpp"

namespace rcma::gui {

class ScreenRecord {
public:
    // A control's name, or a piece of text. Its area is in pixels, and only the part that can be seen.
    struct Item {
        std::string region;  // This is a panel's title, or a word such as "toolbar", "menu" or "dialog".
        std::string text;
        Rect area;
        bool is_cut = false;  // The top or the bottom of the text's letters is clipped away.
    };

    // While it lives, all that is recorded belongs to the region of that name. `record` may be null.
    class Region {
    public:
        Region(ScreenRecord* record, std::string_view name) : record_(record) {
            if (record_ != nullptr) record_->open_regions_.emplace_back(name);
        }
        Region(const Region&) = delete;
        Region& operator=(const Region&) = delete;
        ~Region() {
            if (record_ != nullptr) record_->open_regions_.pop_back();
        }

    private:
        ScreenRecord* record_;
    };

    void add_control(std::string_view name, Rect area);
    void add_text(std::string_view text, Rect area, bool is_cut = false);

    const std::vector<Item>& controls() const { return controls_; }
    const std::vector<Item>& pieces() const { return pieces_; }
    // Joins the pieces of text to lines, as a reader of each region would.
    std::vector<Item> lines() const;

    // Gives a row for each control and each line of text. Tabs part its fields, which are "control" or
    // "text", the region, x, y, width, height, and the name or the text.
    std::string table() const;

private:
    std::vector<std::string> open_regions_;
    std::vector<Item> controls_;
    std::vector<Item> pieces_;
};

}  // namespace rcma::gui
