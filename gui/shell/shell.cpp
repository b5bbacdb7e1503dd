#include "gui/shell/shell.hpp"

#include <cmath>

namespace rcma::gui {

// The layout is made for 1280×720. A larger window gets both larger text and more room.
float Magnification::scale_for(const Display& display) const {
    const float fit =
        std::min(static_cast<float>(display.width) / 1280, static_cast<float>(display.height) / 720) /
        display.density;
    const float automatic =
        is_presenting_ ? std::max(fit * 1.2F, 1.1F) : std::max(1 + (fit - 1) * 0.7F, 1.0F);
    const float scale = fixed_scale_.value_or(automatic * settings_.zoom * display.density);
    // The scale changes in steps, so that resizing does not render the fonts anew for every pixel.
    return std::clamp(std::round(scale * 20) / 20, min_scale, 6.0F);
}

void Magnification::zoom(float factor) {
    float& changed = fixed_scale_ ? *fixed_scale_ : settings_.zoom;
    changed = std::clamp(changed * factor, min_scale, max_scale);
}

void Magnification::reset_zoom() {
    settings_.zoom = 1;
    fixed_scale_.reset();
}

void Notice::show(std::string text) {
    text_ = std::move(text);
    end_.reset();
}

bool Notice::expire(double now) {
    if (!end_ || now < *end_) return false;
    show({});
    return true;
}

void Notice::draw(const Canvas& canvas, Rect window, double now) {
    if (text_.empty()) return;
    // A longer text stays longer, so that it can be read.
    if (!end_) end_ = now + 2.5 + 0.04 * static_cast<double>(text_.size());
    const ScreenRecord::Region region(canvas.record, "notice");
    const std::string text = canvas.fit(text_, window.width - 60, Font::sans);
    const float width = canvas.width(text, Font::sans) + 32;
    const Rect box{window.centre().x - width / 2, window.bottom() - 56, width, 36};
    canvas.fill(box, Ink::text, 8);
    canvas.text(box.centre(), text, Ink::paper, Font::sans, Align::centre);
}

Shell::Shell(Platform& platform, std::vector<DocumentKind> kinds)
    : platform_(platform),
      settings_store_(platform.storage()),
      magnification_(settings_),
      files_(*this, std::move(kinds)),
      commands_(*this) {
    if (const Result<Settings> stored = settings_store_.load()) {
        settings_ = *stored;
    } else {
        tell(stored.error());
    }
    files_.show_first_document();
}

// An action may replace the document, which drops the actions behind it.
void Shell::perform_deferred_actions() {
    while (!deferred_.empty()) {
        const Action action = std::move(deferred_.front());
        deferred_.pop_front();
        action();
    }
}

void Shell::replace_document(const DocumentKind& kind, TextFile file) {
    // Nothing may go on referring to the old document or its panels.
    deferred_.clear();
    dialogs_.close_all_of(DialogQueue::Owner::document);
    panels_ = {};
    // The old one goes first, since a browser may not have the memory for both.
    document_.reset();
    document_ = kind.open(*this, std::move(file));
}

}  // namespace rcma::gui
