// The question for the stack at the stop. Cells are marked from the bottom, in the order of their pushing.

#include <fmt/core.h>

#include <map>

#include "asm/scanner.hpp"
#include "course/stack/stack_answer.hpp"
#include "course/stack/stack_topic.hpp"
#include "text/unicode.hpp"

namespace rcma::course {
namespace {

using lab::EntryMark;
using lab::Mistake;

const char* pointer_name(bool is_sp) {
    return is_sp ? "SP" : "FP";
}

const char* pointer_rule(bool is_sp) {
    return is_sp ? "SP is the address of the topmost cell in use"
                 : "FP is the address of the return address of the innermost call";
}

// Says where the cell's value comes from, without giving it.
std::string value_rule(const DrawnCell& cell) {
    if (cell.state == DrawnCell::Value::unset)
        return "nothing has given it a value yet, so it is written as ?";
    if (cell.state == DrawnCell::Value::address)
        return "that address cannot be known on paper, so it is written as ?";
    if (cell.kind == DrawnCell::Kind::old_fp)
        return "mark pushes the caller's FP, which is where the caller's own return address lies, or 0";
    if (cell.is_pointer) return "a pointer is written as the number of the cell that it points to";
    if (cell.kind == DrawnCell::Kind::variable)
        return "the cell has what was last stored there, perhaps through a pointer";
    if (cell.variable.empty())
        return fmt::format("R{} has a part of the expression that {} has computed before its call",
                           cell.saved, cell.function);
    return fmt::format("saveloc copies {} as it is when {} makes its call", cell.variable, cell.function);
}

EntryMark entry_mark(bool is_right, const std::string& clause) {
    return {is_right ? EntryMark::Kind::right : EntryMark::Kind::wrong,
            (is_right ? "Yes: " : "No: ") + clause + "."};
}

class StackQuestion : public lab::Question {
public:
    explicit StackQuestion(SharedStackRun run) : run_(std::move(run)), result_(run_->result()) {}

    std::string task() const override {
        const StopPoint& stop = run_->stop;
        const std::string place = stop.names_line ? fmt::format("line {}", stop.line.value_or(0)) : "%stop";
        const std::string visit =
            stop.count == 1 ? " for the first time" : fmt::format(", on visit {}", stop.count);
        const std::string moment =
            stop.line ? fmt::format("when the program reaches {}{}", place, visit)
                      : "after " + counted(static_cast<long long>(stop.count), "instruction");
        return fmt::format(
            "Draw the stack of the R-CMa {}: what each cell from {} on holds, its value, and SP and FP. "
            "Write ? "
            "for a value that is unset, or an address outside the stack.",
            moment, cell_name(run_->program->data_size + 1));
    }

    std::string sample() const override {
        return "S[41]: saved R1 (z) = 7\nS[42]: old FP = 40\nS[43]: return address = ?\nS[44]: z[0] = ?\nSP "
               "= 44, FP = 43\n";
    }

    std::vector<lab::Figure> givens() const override { return {environments_figure(*run_->program)}; }

    std::string solution() const override {
        std::string text;
        for (const DrawnCell& cell : result_.cells)
            text += fmt::format("{}: {} = {}\n", cell_name(cell.address), cell.holds, cell.value);
        return text + fmt::format("SP = {}\nFP = {}\n", result_.sp, result_.fp);
    }

    Result<lab::Marking, lab::Refusal> mark(const lab::Submission& answer,
                                            Diagnostics& diagnostics) const override {
        const StatedStack stated = read_stated_stack(answer.text, diagnostics);
        std::optional<Mistake> mistake = mistake_in_cells(stated.cells);
        for (const bool is_sp : {true, false}) {
            if (!mistake) mistake = mistake_in_pointer(stated.pointers, is_sp);
        }
        const std::size_t distance = mistake ? 1 : 0;
        return lab::Marking{std::move(mistake), distance};
    }

    Result<std::vector<lab::Worksheet>, lab::Refusal> worksheets() const override {
        static_assert(2 * max_drawn_cells + 2 <= lab::max_blanks);
        lab::Worksheet sheet{.title = "Stack",
                             .instruction =
                                 "From the bottom, say what each cell holds (old FP, return address, a saved "
                                 "register such as R9, "
                                 "or a variable), and its value, or ? if that cannot be known.",
                             .aids = givens(),
                             .table = {.heading = {{{"Cell"}}, {{"Holds"}}, {{"Value"}}}},
                             .is_stepwise = true};
        for (const DrawnCell& cell : result_.cells) {
            const std::string name = cell_name(cell.address);
            sheet.blanks.push_back({sheet.table.rows.size(), 1, name + " holds", cell.holds,
                                    [this, &cell](std::string_view entry) {
                                        return entry_mark(names_cell(entry, cell), origin_of(cell));
                                    }});
            sheet.blanks.push_back(
                {sheet.table.rows.size(), 2, "Value of " + name, cell.value, [&cell](std::string_view entry) {
                     return entry_mark(gives_value_of(trimmed(entry), cell), value_rule(cell));
                 }});
            sheet.table.rows.push_back({{{name}}, {}, {}});
        }
        for (const bool is_sp : {true, false}) {
            const Cell value = is_sp ? result_.sp : result_.fp;
            sheet.blanks.push_back({sheet.table.rows.size(), 2, pointer_name(is_sp), std::to_string(value),
                                    [is_sp, value](std::string_view entry) {
                                        return entry_mark(cell_address_in(trimmed(entry)) == value,
                                                          pointer_rule(is_sp));
                                    }});
            sheet.table.rows.push_back({{{pointer_name(is_sp)}}, {}, {}});
        }
        return std::vector{std::move(sheet)};
    }

private:
    std::string origin_of(const DrawnCell& cell) const {
        if (cell.pushed_by < 0)
            return fmt::format(
                "{} has reserved this cell for its variables in memory, which lie above FP as ρ says",
                cell.function);
        const char* order = cell.kind == DrawnCell::Kind::saved_register
                                ? "it saves each register below the first free one, from R1 upward"
                                : "a call is saveloc, then mark, then call";
        return fmt::format("{} pushes this cell; {}", instruction_place(*run_->program, cell.pushed_by),
                           order);
    }

    static Mistake at_cell(Mistake mistake, Cell address, const char* part) {
        mistake.details["cell"] = static_cast<std::size_t>(address);
        mistake.details["part"] = part;
        return mistake;
    }

    std::optional<Mistake> mistake_in_cell(const StatedCell& stated, const DrawnCell& cell) const {
        const std::string name = cell_name(cell.address);
        if (stated.holds.text == "?" || assembly::parse_number(stated.holds.text))
            return at_cell({name + " has only a value",
                            "say also what the cell holds, as in 'S[41]: old FP = 40'", stated.holds.span},
                           cell.address, "holds");
        if (!names_cell(stated.holds.text, cell))
            return at_cell({fmt::format("{} does not hold {}", name, quote(stated.holds.text)),
                            origin_of(cell), stated.holds.span},
                           cell.address, "holds");
        if (!gives_value_of(stated.value.text, cell)) {
            const std::string value = stated.value.text.empty()
                                          ? "lacks its value"
                                          : "does not have the value " + quote(stated.value.text);
            return at_cell(
                {fmt::format("{} in {} {}", cell.holds, name, value), value_rule(cell), stated.value.span},
                cell.address, "value");
        }
        if (stated.frame.text.empty() || stated.frame.text == cell.function) return std::nullopt;
        return at_cell(
            {fmt::format("{} is not in a frame of {}", name, quote(stated.frame.text)),
             "a frame starts with its old FP, and ends with the registers that it saves", stated.frame.span},
            cell.address, "frame");
    }

    std::optional<Mistake> mistake_in_cells(const std::vector<StatedCell>& cells) const {
        std::map<Cell, std::vector<const StatedCell*>> stated;
        for (const StatedCell& cell : cells) stated[cell.address].push_back(&cell);
        for (const DrawnCell& cell : result_.cells) {
            if (stated[cell.address].empty())
                return at_cell({cell_name(cell.address) + " is missing", origin_of(cell)}, cell.address,
                               "missing");
            for (const StatedCell* each : stated[cell.address]) {
                if (std::optional<Mistake> mistake = mistake_in_cell(*each, cell)) return mistake;
            }
            stated.erase(cell.address);
        }
        if (stated.empty()) return std::nullopt;
        const StatedCell& extra = *stated.begin()->second.front();
        const std::string reason = extra.address > result_.sp
                                       ? "a call that has returned, or has not begun, has no cells"
                                       : "the stack starts at " + cell_name(run_->program->data_size + 1);
        return at_cell(
            {cell_name(extra.address) + " is no part of the stack at the stop", reason, extra.span},
            extra.address, "extra");
    }

    std::optional<Mistake> mistake_in_pointer(const std::vector<StatedPointer>& pointers, bool is_sp) const {
        const Cell value = is_sp ? result_.sp : result_.fp;
        Mistake mistake{fmt::format("{} is missing", pointer_name(is_sp)), pointer_rule(is_sp)};
        mistake.details["register"] = pointer_name(is_sp);
        bool is_stated = false;
        for (const StatedPointer& pointer : pointers) {
            if (pointer.is_sp != is_sp) continue;
            is_stated = true;
            if (pointer.value == value) continue;
            mistake.message = fmt::format("{} is not {}", pointer_name(is_sp), pointer.value);
            mistake.span = pointer.span;
            return mistake;
        }
        return is_stated ? std::nullopt : std::optional(std::move(mistake));
    }

    SharedStackRun run_;
    const StackState& result_;
};

}  // namespace

lab::Asked stack_question(const SharedStackRun& run) {
    return lab::ask<StackQuestion>(run);
}

}  // namespace rcma::course
