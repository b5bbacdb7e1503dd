// The question for the code of a fragment. An answer is assembly text, in which labels may have any names.

#include <fmt/core.h>

#include "asm/assembler.hpp"
#include "course/source_settings.hpp"
#include "course/translation/template_wording.hpp"
#include "course/translation/translation_file.hpp"
#include "debugger/explain/comparison.hpp"
#include "lab/output/handout.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::course {
namespace {

using lab::EntryMark;

class TranslationQuestion : public lab::Question {
public:
    explicit TranslationQuestion(SharedFragment fragment)
        : fragment_(std::move(fragment)), program_(fragment_->program()) {}

    std::string task() const override {
        const debug::Node& root = program_.debug.nodes.front();
        return fmt::format("Translate this into R-CMa code by the templates, with code{}^{} and {}.",
                           root.scheme() == debug::Scheme::code_r ? "_R" : "", root.i,
                           fragment_->environment());
    }

    std::string sample() const override { return "L:  loadc R9 42\n    jumpz R9 L\n"; }

    std::vector<lab::Figure> givens() const override {
        const std::vector<std::string> lines = memory_templates(program_.debug);
        if (lines.empty()) return {};
        lab::Figure figure = lab::listing_of("Templates for memory", lab::joined(lines, "\n"));
        figure.name = "templates";
        return {std::move(figure)};
    }

    std::string solution() const override { return assembly_text(program_); }

    Result<lab::Marking, lab::Refusal> mark(const lab::Submission& answer,
                                            Diagnostics& diagnostics) const override {
        std::string text(answer.text);
        // `--figure code` prints its heading.
        if (text.starts_with("Code\n")) text.replace(0, 4, 4, ' ');
        const Translation assembled = assemble_answer(std::move(text));
        pass_on(assembled.diagnostics, diagnostics);
        if (!assembled.program) return lab::Marking();
        const std::optional<CodeDifference> difference = find_difference(program_, *assembled.program);
        if (!difference) return lab::Marking();
        lab::Mistake mistake{difference->message, "each instruction has to come from a template",
                             difference->span};
        mistake.details["instruction"] = difference->wanted.value_or(program_.size());
        if (difference->wanted) {
            mistake.reason = difference->advice + (difference->advice.empty() ? "" : "; ") +
                             origin_of(*difference->wanted);
            mistake.details["template"] = applied_at(*difference->wanted).construct.caption();
        }
        return lab::Marking{std::move(mistake), 1};
    }

    Result<std::vector<lab::Worksheet>, lab::Refusal> worksheets() const override {
        constexpr std::size_t subject_columns = 30;
        if (program_.code.size() > lab::max_blanks)
            return lab::past_limit("the worksheet", lab::max_blanks, "blanks");
        lab::Worksheet sheet{
            .title = "Code",
            .instruction =
                "Write the next instruction, such as loadc R9 42. A jump forward may take any new label.",
            .aids = givens(),
            .table = {.heading = {{{"No."}}, {{"Part of"}}, {{"Label"}}, {{"Instruction"}}}},
            .is_stepwise = true};
        for (Address address = 0; address < program_.size(); ++address) {
            sheet.blanks.push_back(
                {sheet.table.rows.size(), 3, fmt::format("Instruction {}", address),
                 instruction_text(program_, address),
                 [this, address](std::string_view entry) { return mark_instruction(address, entry); }});
            sheet.table.rows.push_back(
                {{{std::to_string(address)}},
                 {{application_of(program_, fragment_->equation_of(address), subject_columns).subject}},
                 {{fragment_->labels_at(address)}},
                 {}});
        }
        if (const std::string labels = fragment_->labels_at(program_.size()); !labels.empty())
            sheet.table.rows.push_back({{{"end"}}, {}, {{labels}}, {}});
        return std::vector{std::move(sheet)};
    }

private:
    Translation assemble_answer(std::string text) const {
        return assemble(SourceFile("answer", std::move(text)), UndefinedLabels::are_external_functions,
                        first_free_register(program_));
    }

    // The target of a jump has to be placed somewhere, so its last word becomes a label if that helps.
    Translation assemble_entry(std::string_view entry) const {
        Translation plain = assemble_answer(std::string(entry));
        if (plain.program) return plain;
        const Translation jump =
            assemble_answer(fmt::format("{}\n{}:", entry, entry.substr(entry.find_last_of(" ,") + 1)));
        return jump.program ? jump : plain;
    }

    const debug::Node& applied_at(Address address) const {
        return program_.debug.nodes[program_.debug.instructions[address].node];
    }

    std::string origin_of(Address address) const {
        return fmt::format("here the template for {} applies, in {}",
                           quote(applied_at(address).construct.caption()),
                           fragment_->left_side(program_.debug.instructions[address].node));
    }

    static std::string as_sentence(const std::string& clause) {
        return upper_case(clause.substr(0, 1)) + clause.substr(1) + ".";
    }

    EntryMark mark_instruction(Address address, std::string_view entry) const {
        const Translation typed = assemble_entry(trimmed(entry));
        if (!typed.program)
            return {EntryMark::Kind::unreadable, as_sentence(typed.diagnostics.front().message)};
        if (typed.program->size() != 1)
            return {EntryMark::Kind::unreadable, "Write one instruction, such as loadc R9 42."};
        const Instruction& wanted = program_.code[address];
        const debug::Index wanted_label = program_.debug.instructions[address].label;
        const bool has_label = typed.program->debug.instructions.front().label != debug::none;
        Instruction given = typed.program->code.front();
        // What a label stands for is unknown in a single instruction, so only its name can be compared.
        if (has_label) given.constant = wanted.constant;
        if (given != wanted || has_label != (wanted_label != debug::none))
            return {EntryMark::Kind::wrong,
                    as_sentence(mismatch_advice(wanted, given) + "; " + origin_of(address))};
        if (has_label)
            return mark_label(address, program_.debug.labels[wanted_label], constant_text(*typed.program, 0));
        return {EntryMark::Kind::right, as_sentence(origin_of(address))};
    }

    EntryMark mark_label(Address address, const debug::Label& wanted, const std::string& given) const {
        if (given == constant_text(program_, address) || "_" + given == wanted.name)
            return {EntryMark::Kind::right, as_sentence(origin_of(address))};
        if (wanted.kind == debug::Label::Kind::external)
            return {EntryMark::Kind::wrong, "The label of a function is its name behind an underscore."};
        const std::vector<debug::Label>& labels = program_.debug.labels;
        const auto is_placed = [&](const debug::Label& label) {
            return label.kind == debug::Label::Kind::code && label.address <= address;
        };
        const bool leads_back = std::any_of(labels.begin(), labels.end(), [&](const debug::Label& label) {
            return label.name == given && is_placed(label);
        });
        if (is_placed(wanted) || leads_back)
            return {EntryMark::Kind::wrong,
                    as_sentence("that label is not the target; " + origin_of(address))};
        return {EntryMark::Kind::right,
                fmt::format("The label is yet to be placed, and is called {} from here on.", wanted.name)};
    }

    SharedFragment fragment_;
    const Program& program_;
};

}  // namespace

lab::Asked translation_question(const SharedFragment& fragment) {
    return lab::ask<TranslationQuestion>(fragment);
}

}  // namespace rcma::course
