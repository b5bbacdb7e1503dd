#include "lab/pictures/sheet.hpp"

#include <algorithm>

#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// A set's braces and commas stay with its members.
bool may_break_between(const Phrase& before, const Phrase& after) {
    if (!before.meaning.subject.known() && before.text == "{") return false;
    return after.meaning.subject.known() || after.text.find_first_not_of(" ,}") != std::string::npos;
}

}  // namespace

Look look_of(Mark mark) {
    switch (mark) {
    case Mark::none: return {};
    case Mark::hidden: return {Ink::none};
    case Mark::faint: return {Ink::faint};
    case Mark::path: return {Ink::accent, Ink::fillC, Ink::accent};
    case Mark::current: return {Ink::text, Ink::marker, Ink::markerEdge};
    case Mark::fault: return {Ink::error, Ink::errorFill, Ink::error};
    case Mark::blank: return {Ink::text, Ink::paper, Ink::outline};
    case Mark::right: return {Ink::hueD, Ink::fillD};
    }
    RCMA_UNREACHABLE("every mark has a look");
}

float width_of(std::span<const Phrase> phrases) {
    float width = 0;
    for (const Phrase& phrase : phrases) width += text_width(phrase.text);
    return width;
}

std::vector<std::span<const Phrase>> wrapped(std::span<const Phrase> phrases, float width) {
    std::vector<std::span<const Phrase>> lines;
    std::size_t begin = 0;
    float used = 0;
    for (std::size_t next = 0; next < phrases.size();) {
        std::size_t end = next + 1;
        while (end < phrases.size() && !may_break_between(phrases[end - 1], phrases[end])) ++end;
        const float needed = width_of(phrases.subspan(next, end - next));
        const bool has_words = next > begin + 1 || (next > begin && !trimmed(phrases[begin].text).empty());
        if (has_words && used + needed > width + 0.5F) {
            lines.push_back(phrases.subspan(begin, next - begin));
            begin = next;
            used = 0;
        }
        used += needed;
        next = end;
    }
    lines.push_back(phrases.subspan(begin));
    return lines;
}

bool Sheet::is_pointed_at(const Phrase& phrase) const {
    return wishes_.pointed != nullptr && phrase.mark != Mark::hidden &&
           belong_together(*wishes_.pointed, phrase.meaning);
}

Look Sheet::look_of(const Phrase& phrase) const {
    return is_pointed_at(phrase) ? Look{Ink::hueA, Ink::fillA, Ink::hueA} : lab::look_of(phrase.mark);
}

void Sheet::claim(Rect area, const Phrase& phrase) {
    if (phrase.mark == Mark::hidden) return;
    // The first part that the step is about has the focus. Without one, the first fault has it.
    const bool is_first_current = phrase.mark == Mark::current && focus_mark_ != Mark::current;
    // A row's heading is marked along with its entry, and must leave the focus to that.
    const Rect focus = drawn_.picture.focus;
    const bool follows_heading = phrase.mark == focus_mark_ && focus_mark_ != Mark::none &&
                                 focus.right() <= headings_end_ && area.y == focus.y;
    if (is_first_current || follows_heading || (phrase.mark == Mark::fault && focus_mark_ == Mark::none)) {
        drawn_.picture.focus = area;
        focus_mark_ = phrase.mark;
    }
    if (!phrase.meaning.subject.known() && phrase.meaning.related.empty()) return;
    drawn_.picture.hotspots.push_back({area, phrase.text, drawn_.meanings.size()});
    drawn_.meanings.push_back(phrase.meaning);
}

// Marked phrases that touch share one box, or its edges would run through their letters.
void Sheet::add_mark(const Box& box) {
    if (last_mark_) {
        Box& last = std::get<Box>(drawn_.picture.elements[*last_mark_].form);
        if (last.edge == box.edge && last.area.y == box.area.y && last.area.overlaps(box.area)) {
            last.area = last.area.joined(box.area);
            return;
        }
    }
    last_mark_ = drawn_.picture.elements.size();
    add(box);
}

void Sheet::write(Point at, const Phrase& phrase, Lettering lettering, Ink plain) {
    const std::size_t indent = phrase.text.find_first_not_of(' ');
    if (phrase.mark == Mark::hidden || indent == std::string::npos) return;
    const Text text{{at.x + static_cast<float>(indent) * character_width(lettering), at.y},
                    std::string(trimmed(phrase.text)),
                    phrase.mark == Mark::none && !is_pointed_at(phrase) ? plain : look_of(phrase).text,
                    lettering};
    const Rect letters = text.area();
    const Rect area{letters.x - 1.5F, letters.y - 2.5F, letters.width + 3, letters.height + 5};
    // A whole stack of states or symbols is on the path, and so many boxes would drown the current one.
    const bool has_box =
        is_pointed_at(phrase) || (phrase.mark != Mark::path && look_of(phrase).fill != Ink::none);
    if (has_box) add_mark(Box{area, look_of(phrase).fill, look_of(phrase).edge});
    add(text);
    claim(area, phrase);
}

void Sheet::write(Point at, std::span<const Phrase> phrases, Ink plain) {
    for (const Phrase& phrase : phrases) {
        write(at, phrase, Lettering::plain, plain);
        at.x += text_width(phrase.text);
    }
}

void Sheet::frame(Rect area, const Phrase& phrase, float radius) {
    const Look look = look_of(phrase);
    const Ink plain_edge = phrase.mark == Mark::faint ? Ink::outline : Ink::faint;
    // A fault has a thick edge too, since a colour is never the only cue.
    add(Box{area, look.fill == Ink::none ? Ink::paper : look.fill,
            look.edge == Ink::none ? plain_edge : look.edge,
            phrase.mark == Mark::fault || is_pointed_at(phrase) ? Stroke::thick : Stroke::thin, radius});
    claim(area, phrase);
}

// The texts come last, so that no mark covers the comma or the brace beside it.
FigurePicture Sheet::finish(Point size) {
    std::stable_partition(drawn_.picture.elements.begin(), drawn_.picture.elements.end(),
                          [](const Element& each) { return !std::holds_alternative<Text>(each.form); });
    drawn_.picture.width = size.x;
    drawn_.picture.height = size.y;
    return std::move(drawn_);
}

}  // namespace rcma::lab
