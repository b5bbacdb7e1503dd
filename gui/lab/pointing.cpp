#include "gui/lab/pointing.hpp"

#include <algorithm>
#include <utility>

namespace rcma::gui {
namespace {

bool is_related_to(const lab::Meaning& meaning, lab::Subject subject) {
    return std::find(meaning.related.begin(), meaning.related.end(), subject) != meaning.related.end();
}

bool are_alike(const std::optional<lab::Meaning>& one, const std::optional<lab::Meaning>& other) {
    if (!one || !other) return !one && !other;
    return one->subject == other->subject && one->related == other->related && one->span == other->span;
}

}  // namespace

void Pointing::begin_frame() {
    if (!are_alike(pointed_, next_)) ++version_;
    pointed_ = std::exchange(next_, std::nullopt);
}

void Pointing::point_into_text(const Scene& scene, std::uint32_t offset) {
    std::optional<lab::Meaning> found;
    for (const lab::Phrase* phrase : scene.phrases()) {
        const lab::Subject subject = phrase->meaning.subject;
        const Span span = phrase->meaning.span;
        if (!subject.known() || !span.known() || offset < span.begin || offset >= span.end) continue;
        if (!found || span.end - span.begin < found->span.end - found->span.begin) {
            found = lab::Meaning{.subject = subject, .span = span};
        } else if (span == found->span && subject != found->subject && !is_related_to(*found, subject)) {
            found->related.push_back(subject);
        }
    }
    if (found) point_at(*found);
}

std::vector<Span> Pointing::spans_in(const Scene& scene) const {
    if (!pointed_) return {};
    if (pointed_->span.known()) return {pointed_->span};
    std::vector<Span> spans;
    for (const lab::Phrase* phrase : scene.phrases()) {
        const lab::Meaning& part = phrase->meaning;
        const bool is_of_it = part.subject.known() &&
                              (part.subject == pointed_->subject || is_related_to(*pointed_, part.subject));
        if (is_of_it && part.span.known()) spans.push_back(part.span);
    }
    return spans;
}

}  // namespace rcma::gui
