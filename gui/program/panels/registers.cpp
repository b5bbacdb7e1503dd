// The registers, with PC, SP and FP below them.

#include "gui/program/panels/diagram_panel.hpp"

namespace rcma::gui {
namespace {

constexpr float pointers_height = 30;

class RegistersPanel : public DiagramPanel {
public:
    RegistersPanel(Shell& shell, OpenProgram& program) : DiagramPanel(shell, program, "Registers") {}

private:
    void draw_run(const PanelArea& area) override {
        Rect rest = area.content;
        rest.height -= pointers_height + 5;
        show(rest, registers_picture(run().view(), {rest.width, rest.height}));

        const Machine& machine = run().machine();
        const Operands& last = run().view().last_operands();
        const bool has_run = last.address >= 0;
        const float width = (rest.width - 10) / 3;
        const auto box = [&](float column) {
            return Rect{rest.x + column * (width + 5), rest.bottom() + 5, width, pointers_height};
        };
        draw_pointer(shell().canvas(), box(0), "PC", machine.pc, has_run && machine.pc != last.address + 1);
        draw_pointer(shell().canvas(), box(1), "SP", machine.sp, has_run && machine.sp != last.sp);
        draw_pointer(shell().canvas(), box(2), "FP", machine.fp, has_run && machine.fp != last.fp);
    }

    static void draw_pointer(const Canvas& canvas, Rect area, const char* name, Cell value,
                             bool was_written) {
        const std::string text = std::to_string(value);
        canvas.draw(Box{area, was_written ? Ink::marker : Ink::button,
                        was_written ? Ink::markerEdge : Ink::none, Stroke::thin, 5});
        if (text_width(text) + 32 <= area.width) {
            canvas.text({area.x + 6, area.centre().y}, name, was_written ? Ink::text : Ink::faint,
                        Font::mono_bold);
            canvas.text({area.right() - 6, area.centre().y}, text, Ink::text, Font::mono, Align::right);
        } else {
            canvas.text({area.centre().x, area.y + 9}, name, Ink::faint, Font::mono_small, Align::centre);
            canvas.text({area.centre().x, area.y + 22}, fitted(text, area.width, Lettering::small), Ink::text,
                        Font::mono_small, Align::centre);
        }
    }
};

}  // namespace

std::unique_ptr<ProgramPanel> registers_panel(Shell& shell, OpenProgram& program) {
    return std::make_unique<RegistersPanel>(shell, program);
}

}  // namespace rcma::gui
