#include "debugger/phases/proof_picture.hpp"

#include <fmt/core.h>

#include "picture/layout/proof_layout.hpp"

namespace rcma::phases {
namespace {

constexpr float inference_height = 31;
constexpr float inference_gap = 10;
constexpr float judgement_padding = 4;
constexpr float rule_name_gap = 3;
constexpr float room_above_proof = 16;  // The names of the uppermost rules reach into this.
constexpr std::string_view turnstile = "Γ ⊢ ";

std::string judgement_text(const Judgement& step) {
    return fmt::format("{}{} : {}", turnstile, step.expression, step.type);
}

void draw_judgement(PhasePicture& picture, const Judgement& step, Rect area) {
    Point at{area.x + judgement_padding, area.centre().y};
    const auto write = [&](std::string_view text, Ink ink) {
        picture.add(Text{at, std::string(text), ink});
        at.x += text_width(text) + character_width();
    };
    write("Γ", Ink::faint);
    write("⊢", Ink::faint);
    write(step.expression, Ink::text);
    write(":", Ink::faint);
    write(step.type, step.type == "?" ? Ink::error : Ink::literal);
}

// A bar is dashed where premises are left out.
void draw_bar(PhasePicture& picture, const Judgement& step, Point left, Point right) {
    const Stroke stroke = step.is_cut ? Stroke::dashed : Stroke::thin;
    picture.add(
        Line{{left, right}, step.fails ? Ink::error : Ink::text, false, step.fails ? Stroke::thick : stroke});
    picture.add(Text{{right.x + rule_name_gap, right.y},
                     std::string(about(step.rule).name),
                     step.fails ? Ink::error : Ink::keyword,
                     Lettering::small});
}

}  // namespace

PhasePicture proof_picture(const TypeProof& proof, std::optional<NodeIndex> selected) {
    std::vector<ProofBox> boxes;
    for (const Judgement& step : proof.steps) {
        boxes.push_back({text_width(judgement_text(step)) + 2 * judgement_padding,
                         text_width(about(step.rule).name, Lettering::small) + rule_name_gap, step.parent});
    }
    const ProofLayout layout = lay_out_proof(boxes, inference_height, inference_gap);
    const Point corner{picture_margin, room_above_proof};
    PhasePicture picture;
    picture.width = layout.size.x + 2 * picture_margin;
    picture.height = layout.size.y + room_above_proof + 2;
    for (std::size_t number = 0; number < proof.steps.size(); ++number) {
        const Judgement& step = proof.steps[number];
        const ProofLayout::Step& placed = layout.steps[number];
        const Rect area = placed.conclusion.moved(corner);
        const Rect box{area.x, area.y + 4, area.width, area.height - 7};
        // The two steps for e->a have the same node, and the lower one is marked.
        if (step.node == selected && picture.focus == Rect{}) {
            picture.focus = area;
            picture.add(Box{box, selected_fill, selected_edge});
        }
        draw_judgement(picture, step, box);
        draw_bar(picture, step, {corner.x + placed.bar_left, area.y}, {corner.x + placed.bar_right, area.y});
        picture.add_piece(box, judgement_text(step),
                          {.span = step.span, .hint = explanation_of(step), .node = step.node});
    }
    return picture;
}

std::string explanation_of(const Judgement& step) {
    std::string text = fmt::format("{}: {}", about(step.rule).name, about(step.rule).statement);
    if (step.fails) text += " That does not hold here.";
    if (!step.converted_type.empty()) text += " The value is then converted to " + step.converted_type + ".";
    if (step.is_cut) text += " Some premises are left out.";
    return text;
}

}  // namespace rcma::phases
