// What has just run and what runs next, with actual values; or why nothing does. In a lecture it also shows
// the phases of the next instruction, and takes a prediction of its effect.

#include <fmt/core.h>

#include "debugger/explain/effects.hpp"
#include "gui/program/commands.hpp"
#include "gui/program/panels/panels.hpp"
#include "gui/program/panels/remark.hpp"
#include "gui/shell/text_keys.hpp"

namespace rcma::gui {
namespace {

constexpr float answer_height = 26;

// One thing that the panel says. It gets a second line if it needs one and there is room.
struct Statement {
    enum class Kind { formula, sentence, answer };

    Kind kind = Kind::formula;
    std::string label;
    std::string instruction;
    std::string text;
    Ink ink = Ink::text;
    int importance = 0;  // Where room is short, the least important goes first.
    bool is_marked = false;
    int lines = 1;
};

class InstructionPanel : public RunPanel {
public:
    InstructionPanel(Shell& shell, OpenProgram& program, Lecture& lecture, const ProgramCommands& commands)
        : RunPanel(shell, program, "Instruction"), lecture_(lecture), commands_(commands) {}

    float wanted_height() const override {
        return (lecture_.shows_phases() ? 5 : 3) * line_height + (lecture_.predicts() ? line_height + 4 : 0);
    }
    bool needs_heading(Rect place) const override { return place.height >= wanted_height() + 36; }

    KeyUse take_key(const Key& key) override {
        if (!lecture_.predicts()) return KeyUse::none;
        if (key.name == "Enter") {
            commands_.step_instruction().perform();
            return KeyUse::command;
        }
        const bool steps = is_stepping_key(key, lecture_.answer());
        return !steps && edit_with_key(lecture_.answer(), key, shell().platform()) ? KeyUse::editing
                                                                                   : KeyUse::none;
    }

    void take_text(const Event& event) override {
        if (lecture_.predicts()) enter_line(lecture_.answer(), event.text);
    }

private:
    void draw_run(const PanelArea& area) override {
        if (!lecture_.predicts() && shell().panels().has_focus(*this)) shell().panels().drop_focus();
        draw_switches(area.heading);
        room_ = area.content;
        indent_ = lecture_.shows_phases() ? 64 : 44;
        std::vector<Statement> statements = list_statements();
        name_width_ = 0;
        for (const Statement& each : statements) name_width_ = std::max(name_width_, width_of_name(each));
        share_lines(statements);
        float y = room_.y;
        for (const Statement& each : statements) {
            draw_statement(each, {room_.x, y, room_.width, line_height});
            y += static_cast<float>(each.lines) * line_height +
                 (each.kind == Statement::Kind::answer ? 4.0F : 0.0F);
        }
    }

    void draw_switches(Rect heading) {
        float right = heading.right();
        const auto draw_switch = [&](const Command& command, bool is_on, std::string_view tip) {
            const float width = shell().canvas().width(command.label, Font::sans) + 16;
            right -= width + 4;
            const std::string keys = command.keys_text();
            if (right >= heading.x && button(shell().canvas(), {right, heading.y + 2, width, 21},
                                             {.label = command.label, .tip = tip, .hint = keys},
                                             is_on ? Emphasis::primary : Emphasis::normal))
                shell().later(command.perform);
        };
        if (heading.width <= 0) return;
        draw_switch(commands_.three_phases(), lecture_.shows_phases(),
                    "Step through fetch, advance and execute");
        draw_switch(commands_.predict(), lecture_.predicts(), "Hide the next effect, and say it yourself");
    }

    std::vector<Statement> list_statements() const {
        using enum Statement::Kind;
        const Machine& machine = run().machine();
        const Address last = run().view().last_operands().address;
        std::vector<Statement> all;
        if (last < 0) all.push_back({sentence, "Done", "", "Nothing yet.", Ink::faint, 1});
        if (last >= 0)
            all.push_back({formula, "Done", instruction_text(machine.program, last),
                           last_effect_text(run().view()), lecture_.predicts() ? Ink::text : Ink::faint,
                           lecture_.predicts() ? 4 : 1});
        if (const std::optional<Verdict>& verdict = lecture_.verdict())
            all.push_back({sentence, "", "", verdict->text, verdict->is_right ? Ink::hueD : Ink::error, 5});
        if (has_next_instruction(machine)) add_next(all);
        if (const std::optional<Remark> remark = remark_on(run(), Level::machine)) {
            all.push_back({sentence, "", "", remark->text, remark->ink, remark->ink == Ink::error ? 6 : 2});
        } else if (!lecture_.predicts() && has_next_instruction(machine)) {
            all.push_back({sentence, "", "", next_sentence(machine, run().index())});
        }
        return all;
    }

    void add_next(std::vector<Statement>& all) const {
        using enum Statement::Kind;
        const Machine& machine = run().machine();
        const std::string name = instruction_text(machine.program, machine.pc);
        const std::string effect = lecture_.predicts() ? "?" : next_effect_text(run().view());
        if (lecture_.shows_phases()) {
            // A phase that has happened is marked, like a value that has just been written.
            const Phase phase = lecture_.phase();
            all.push_back({formula, "Fetch", "", fmt::format("IR = C[PC] = C[{}] = {}", machine.pc, name),
                           Ink::text, 3, phase == Phase::fetched});
            all.push_back({formula, "Advance", "", fmt::format("PC = PC + 1 = {}", machine.pc + 1),
                           phase == Phase::waiting ? Ink::faint : Ink::text, 3, phase == Phase::advanced});
            all.push_back(
                {formula, "Execute", "", effect, phase == Phase::advanced ? Ink::text : Ink::faint, 3});
        } else {
            all.push_back({formula, "Next", name, effect, Ink::text, 3});
        }
        if (lecture_.predicts()) all.push_back({.kind = answer, .importance = 3});
    }

    static float width_of_name(const Statement& statement) {
        return statement.instruction.empty() ? 0 : text_width(statement.instruction) + 14;
    }

    // The formulas start in one column if they fit there, and otherwise right after their instructions.
    float text_x(const Statement& statement) const {
        const float x = room_.x + indent_;
        if (statement.instruction.empty()) return x;
        const bool fits = x + name_width_ + text_width(statement.text) <= room_.right();
        return x + (fits ? name_width_ : width_of_name(statement));
    }

    static Font font_for(const Statement& statement) {
        return statement.kind == Statement::Kind::sentence ? Font::sans : Font::mono;
    }

    void share_lines(std::vector<Statement>& statements) const {
        const auto is_less_important = [](const Statement& a, const Statement& b) {
            return a.importance < b.importance;
        };
        int spare = static_cast<int>((room_.height + 1) / line_height) - static_cast<int>(statements.size());
        for (; spare < 0 && statements.size() > 1; ++spare)
            statements.erase(std::min_element(statements.begin(), statements.end(), is_less_important));
        std::vector<Statement*> too_long;
        for (Statement& each : statements) {
            if (text_x(each) + shell().canvas().width(each.text, font_for(each)) > room_.right() + 1)
                too_long.push_back(&each);
        }
        std::sort(too_long.begin(), too_long.end(),
                  [&](const auto* a, const auto* b) { return is_less_important(*b, *a); });
        for (Statement* each : too_long) {
            // A formula counts for more than the general sentence about an instruction.
            const bool replaces_sentence = spare <= 0 && each->importance > 0 &&
                                           statements.back().importance == 0 && statements.back().lines == 1;
            if (replaces_sentence) statements.back().lines = 0;
            if (each->lines == 1 && (replaces_sentence || spare-- > 0)) each->lines = 2;
        }
    }

    void draw_statement(const Statement& statement, Rect row) {
        const Canvas& canvas = shell().canvas();
        if (statement.lines == 0) return;
        const Rect rest{row.x + indent_, row.y, row.width - indent_, row.height};
        if (statement.kind == Statement::Kind::answer)
            return draw_answer({rest.x, rest.y + 1, rest.width, answer_height - 1});
        if (statement.is_marked)
            canvas.draw(Box{{row.x - 4, row.y, row.width + 8, row.height}, Ink::marker, Ink::markerEdge});
        const float y = row.centre().y;
        canvas.text({row.x, y}, statement.label, statement.label == "Next" ? Ink::markerEdge : Ink::faint,
                    Font::heading);
        canvas.text({rest.x, y}, fitted(statement.instruction, rest.width), Ink::text, Font::mono_bold);

        const Font font = font_for(statement);
        float x = text_x(statement);
        std::string_view text = statement.text;
        if (statement.lines == 2 && row.right() - x > 60) {
            std::string_view first = canvas.wrap(text, row.right() - x, font).front();
            if (const std::size_t end = first.rfind(';'); end != std::string_view::npos)
                first = first.substr(0, end + 1);
            canvas.text({x, y}, first, statement.ink, font);
            text.remove_prefix(std::min(text.find_first_not_of(' ', first.size()), text.size()));
        }
        if (statement.lines == 2) x = std::max(std::min(x, row.right() - canvas.width(text, font)), rest.x);
        const std::string shown = x + 20 < row.right() ? canvas.fit(text, row.right() - x + 1, font) : "";
        canvas.text({x, y + static_cast<float>(statement.lines - 1) * line_height}, shown, statement.ink,
                    font);
        if (shown != text && canvas.hovers(row)) tooltip(canvas, statement.text);
    }

    void draw_answer(Rect field) {
        const Canvas& canvas = shell().canvas();
        if (canvas.clicks(field)) shell().panels().focus(*this);
        text_field(canvas, field, lecture_.answer(), shell().panels().has_focus(*this),
                   "What changes? As in R2 = 6, SP = 11. Escape leaves.");
    }

    Lecture& lecture_;
    const ProgramCommands& commands_;
    Rect room_;
    float indent_ = 0;
    float name_width_ = 0;
};

}  // namespace

std::unique_ptr<ProgramPanel> instruction_panel(Shell& shell, OpenProgram& program, Lecture& lecture,
                                                const ProgramCommands& commands) {
    return std::make_unique<InstructionPanel>(shell, program, lecture, commands);
}

}  // namespace rcma::gui
