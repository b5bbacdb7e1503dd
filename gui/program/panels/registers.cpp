// The registers, with PC, SP and FP below them, and IR while the phases of an instruction are shown.

#include "gui/program/lecture.hpp"
#include "gui/program/panels/diagram_panel.hpp"

namespace rcma::gui {
namespace {

constexpr float pointers_height = 30;

class RegistersPanel : public DiagramPanel {
public:
    RegistersPanel(Shell& shell, OpenProgram& program, const Lecture& lecture)
        : DiagramPanel(shell, program, "Registers"), lecture_(lecture) {}

private:
    void draw_run(const PanelArea& area) override {
        Rect rest = area.content;
        rest.height -= (pointers_height + 5) * (lecture_.shows_phases() ? 2.0F : 1.0F);
        show(rest, registers_picture(run().view(), {rest.width, rest.height}));

        const Machine& machine = run().machine();
        const Operands& last = run().view().last_operands();
        const bool has_run = last.address >= 0;
        const float width = (rest.width - 10) / 3;
        const auto box = [&](float column) {
            return Rect{rest.x + column * (width + 5), rest.bottom() + 5, width, pointers_height};
        };
        const Phase phase = lecture_.phase();
        const bool has_jumped = has_run && machine.pc != last.address + 1 && phase == Phase::waiting;
        draw_pointer(shell().canvas(), box(0), "PC", machine.pc + (phase == Phase::advanced ? 1 : 0),
                     has_jumped || phase == Phase::advanced);
        if (lecture_.shows_phases())
            draw_instruction_register({rest.x, box(0).bottom() + 5, rest.width, pointers_height});
        draw_pointer(shell().canvas(), box(1), "SP", machine.sp, has_run && machine.sp != last.sp);
        draw_pointer(shell().canvas(), box(2), "FP", machine.fp, has_run && machine.fp != last.fp);
    }

    // Until the next fetch, IR still holds the instruction that has just run.
    void draw_instruction_register(Rect area) const {
        const Canvas& canvas = shell().canvas();
        const bool was_written = lecture_.phase() == Phase::fetched;
        const Address address =
            lecture_.phase() == Phase::waiting ? run().view().last_operands().address : run().machine().pc;
        canvas.draw(Box{area, was_written ? Ink::marker : Ink::button,
                        was_written ? Ink::markerEdge : Ink::none, Stroke::thin, 5});
        canvas.text({area.x + 6, area.centre().y}, "IR", was_written ? Ink::text : Ink::faint,
                    Font::mono_bold);
        if (address < 0) return;
        canvas.text({area.right() - 6, area.centre().y},
                    fitted(instruction_text(run().program(), address), area.width - 36), Ink::text,
                    Font::mono, Align::right);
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

    const Lecture& lecture_;
};

}  // namespace

std::unique_ptr<ProgramPanel> registers_panel(Shell& shell, OpenProgram& program, const Lecture& lecture) {
    return std::make_unique<RegistersPanel>(shell, program, lecture);
}

}  // namespace rcma::gui
