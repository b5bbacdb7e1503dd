#include "asm/printer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "text/escapes.hpp"
#include "text/unicode.hpp"
#include "vm/arithmetic.hpp"
#include "vm/library/host.hpp"

namespace rcma {
namespace {

constexpr std::size_t label_column_width = 8;
constexpr std::size_t instruction_column_width = 22;
constexpr int max_words_per_line = 12;
// A longer run of zeros gets a `.zero` of its own.
constexpr Cell max_zeros_among_words = 4;

void append_number(std::string& text, Cell number) {
    std::array<char, 24> digits{};
    text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

// asm/scanner.cpp says why infinity and NaN are spelt in this way.
std::string real_constant_text(TypedCell real) {
    const bool is_float = real.kind == NumberKind::float32;
    const std::string text = real.text();
    if (text.find('n') == std::string::npos) return is_float ? text + "f" : text;
    return fmt::format("{}{}.{}", text.starts_with('-') ? "" : "+", text, is_float ? 'f' : '0');
}

void append_value(std::string& text, const Program& program, TypedCell number, debug::Index label) {
    if (number.kind != NumberKind::integer) {
        text += real_constant_text(number);
        return;
    }
    Cell value = number.bits;
    if (label != debug::none) {
        text += program.debug.labels[label].name;
        value = compute(Opcode::subl, value, program.debug.labels[label].address);
        if (value == 0) return;
        text += '+';
    }
    append_number(text, value);
}

void append_constant(std::string& text, const Program& program, Address address) {
    const debug::InstructionInfo& about = program.debug.instructions[address];
    append_value(text, program, {program.code[address].constant, about.number_kind}, about.label);
}

// Each operand comes with a space before it.
void append_operands(std::string& text, const Program& program, Address address) {
    Instruction instruction = program.code[address];
    for (const char letter : operand_letters(info(instruction.opcode).shape)) {
        text += ' ';
        if (is_register_letter(letter)) {
            text += 'R';
            append_number(text, register_operand(instruction, letter));
        } else if (letter == 'f') {
            text += host_function(instruction.constant).name;
        } else {
            append_constant(text, program, address);
        }
    }
}

// An optimised variable has one register, but in many stretches of the code. ρ leaves those out.
std::string home_in_environment(const debug::Info& info, const debug::Variable& variable) {
    if (!info.is_optimised) return homes_text(info, variable);
    const bool is_in_register =
        variable.usual_home.kind == debug::Home::Kind::nowhere && variable.range_count > 0;
    return home_text(is_in_register ? info.ranges_of(variable).back().home : variable.usual_home);
}

class ProgramPrinter {
public:
    ProgramPrinter(const Program& program, bool with_addresses)
        : program_(program), with_addresses_(with_addresses) {}

    std::string print() {
        const LabelIndex labels(program_, debug::Label::Kind::code);
        auto next_label = labels.all().begin();
        const auto labels_at = [&](Address address) {
            const auto first = next_label;
            while (next_label != labels.all().end() && (*next_label)->address == address) ++next_label;
            return Labels(labels.all()).subspan(first - labels.all().begin(), next_label - first);
        };
        // Data goes first, because a label after the last instruction would otherwise stand on it.
        data();
        for (Address address = 0; address < program_.size(); ++address) {
            if (program_.debug.has_source_info) comments(address);
            start_line(labels_at(address), address);
            instruction(address);
        }
        for (const debug::Label* label : labels_at(program_.size())) own_line(*label);
        return std::move(text_);
    }

private:
    using Labels = std::span<const debug::Label* const>;

    void address_column(std::string_view address) {
        if (with_addresses_) text_ += fmt::format("{:>7}  ", address);
    }

    void own_line(const debug::Label& label) {
        address_column("");
        text_ += label.name + ":\n";
    }

    // The last label shares the line if it fits its column. The others get lines of their own.
    void start_line(Labels labels, Cell address, bool is_data = false) {
        const bool last_fits = !labels.empty() && labels.back()->name.size() + 2 <= label_column_width;
        for (const debug::Label* label : labels.first(labels.size() - (last_fits ? 1 : 0))) own_line(*label);
        if (with_addresses_)
            address_column(is_data ? fmt::format("S[{}]", address) : std::to_string(address));
        const std::size_t start = text_.size();
        if (last_fits) text_.append(labels.back()->name) += ':';
        text_.resize(start + label_column_width, ' ');
    }

    void instruction(Address address) {
        const std::size_t start = text_.size();
        text_ += info(program_.code[address].opcode).mnemonic;
        append_operands(text_, program_, address);
        if (const debug::Index label = program_.debug.instructions[address].label;
            with_addresses_ && label != debug::none) {
            text_.resize(std::max(text_.size(), start + instruction_column_width), ' ');
            text_ += fmt::format(" // {} = {}", program_.debug.labels[label].name,
                                 program_.debug.labels[label].address);
        }
        text_ += '\n';
    }

    // Prints ρ where a function begins, and a source line where its code begins.
    void comments(Address address) {
        const debug::Info& info = program_.debug;
        if (next_function_ < info.functions.size() && info.functions[next_function_].code.begin == address) {
            const debug::Function& function = info.functions[next_function_++];
            if (address > 0) text_ += '\n';
            text_ += function.is_library ? fmt::format("// {}, from the library\n", function.name)
                                         : fmt::format("// {}: {}\n", function.name,
                                                       environment_text(info, function.variables));
            line_ = {};
        }
        const Span span = info.instructions[address].span;
        const bool on_same_line =
            span.file == line_.file && span.begin >= line_.begin && span.begin <= line_.end;
        if (on_same_line || !info.is_user_code(address)) return;
        const SourceFile& file = (*info.sources)[span.file];
        const int line = file.line_of(span.begin);
        const auto length = static_cast<std::uint32_t>(file.line_text(line).size());
        line_ = {span.file, file.line_start(line), file.line_start(line) + length};
        text_.append(label_column_width, ' ') += "// ";
        if (span.file != main_file) text_ += abbreviate(file.name(), 60) + ':';
        append_number(text_, line);
        text_.append(": ").append(abbreviate(file.line_text(line), 100)) += '\n';
    }

    // No directive runs past a label, since the label must start a line.
    void data() {
        const LabelIndex labels(program_, debug::Label::Kind::data);
        std::span<const InitialCell> cells = program_.data;
        auto next_label = labels.all().begin();
        for (Cell address = 1; address <= program_.data_size;) {
            while (next_label != labels.all().end() && (*next_label)->address <= address) ++next_label;
            const Cell end =
                next_label != labels.all().end() ? (*next_label)->address : program_.data_size + 1;
            start_line(labels.at(address), address, true);
            address = directive(cells, address, end);
        }
        if (const Labels last = labels.at(program_.data_size + 1); !last.empty()) {
            start_line(last, program_.data_size + 1, true);
            text_ += ".zero 0\n";
        }
        if (!text_.empty()) text_ += '\n';
    }

    // Prints one directive for some cells from `address` on, and gives the address after them. `cells` has
    // the cells that are set and still to be printed; those that this prints are taken off its front.
    Cell directive(std::span<const InitialCell>& cells, Cell address, Cell end) {
        RCMA_ASSERT(cells.empty() || cells.front().address >= address,
                    "no cell that is set has been skipped");
        const auto next_set = [&] { return cells.empty() ? end : std::min(cells.front().address, end); };
        if (next_set() == end || next_set() - address > max_zeros_among_words) {
            text_ += fmt::format(".zero {}\n", next_set() - address);
            return next_set();
        }
        if (const std::string bytes = string_at(cells, address, end); !bytes.empty()) {
            text_ += ".string " + escape(bytes) + '\n';
            cells = cells.subspan(bytes.size());
            return address + static_cast<Cell>(bytes.size()) + 1;
        }
        text_ += ".word";
        for (int count = 0; count < max_words_per_line; ++count, ++address) {
            if (address == end || next_set() - address > max_zeros_among_words) break;
            const InitialCell cell = next_set() == address ? cells.front() : InitialCell{};
            if (next_set() == address) cells = cells.subspan(1);
            append_value(text_ += ' ', program_, {cell.value, cell.kind}, cell.label);
        }
        text_ += '\n';
        return address;
    }

    // The text at `address` if it is closed by a zero and was declared as, or looks like, characters.
    std::string string_at(std::span<const InitialCell> cells, Cell address, Cell end) {
        const debug::Info& info = program_.debug;
        if (const debug::Variable* variable = info.global_at(address)) {
            const debug::Index element = info.types[variable->type].element;
            if (element == debug::none || info.types[element].kind != debug::Type::Kind::character) return "";
        }
        if (address < no_string_before_) return "";
        std::string bytes;
        for (const InitialCell& cell : cells) {
            if (cell.address != address || address == end) break;
            const bool is_text = cell.value >= (info.has_source_info ? -128 : ' ') && cell.value < 127;
            if (cell.label != debug::none || cell.kind != NumberKind::integer ||
                !(is_text || cell.value == '\n')) {
                no_string_before_ = address;
                return "";
            }
            bytes += static_cast<char>(cell.value);
            ++address;
        }
        no_string_before_ = address;
        // The cell at `address` is not set, so it is the closing zero if it is still before the end.
        return address < end ? bytes : "";
    }

    const Program& program_;
    bool with_addresses_;
    std::string text_;
    std::size_t next_function_ = 0;
    Span line_;  // This is the source line that was last shown.
    // No string starts below this address. Otherwise a long run of cells would be searched anew for each
    // line.
    Cell no_string_before_ = 0;
};

}  // namespace

LabelIndex::LabelIndex(const Program& program, debug::Label::Kind kind) {
    for (const debug::Label& label : program.debug.labels) {
        if (label.kind == kind) labels_.push_back(&label);
    }
    // At one address, an inner template's label comes before that of the template around it.
    std::stable_sort(labels_.begin(), labels_.end(), [&](const debug::Label* a, const debug::Label* b) {
        if (a->address != b->address || a->node == debug::none || b->node == debug::none)
            return a->address < b->address;
        return program.debug.nodes[a->node].code.begin < program.debug.nodes[b->node].code.begin;
    });
}

std::span<const debug::Label* const> LabelIndex::at(Cell address) const {
    const auto first = std::partition_point(
        labels_.begin(), labels_.end(), [&](const debug::Label* label) { return label->address < address; });
    const auto last = std::partition_point(
        first, labels_.end(), [&](const debug::Label* label) { return label->address == address; });
    return std::span(labels_).subspan(first - labels_.begin(), last - first);
}

const debug::Label* LabelIndex::before(Cell address) const {
    const auto after = std::partition_point(
        labels_.begin(), labels_.end(), [&](const debug::Label* label) { return label->address <= address; });
    return after == labels_.begin() ? nullptr : *(after - 1);
}

std::string number_text(TypedCell number) {
    return number.kind == NumberKind::integer ? std::to_string(number.bits) : real_constant_text(number);
}

std::string register_name(Cell number) {
    return "R" + std::to_string(number);
}

std::string form_of(Opcode opcode) {
    std::string form(info(opcode).mnemonic);
    for (const char letter : operand_letters(info(opcode).shape)) {
        form += is_register_letter(letter) ? " R" : " ";
        form += letter == 'n' ? 'k' : letter;
    }
    return form;
}

std::string instruction_text(const Program& program, Address address) {
    std::string text(info(program.code[address].opcode).mnemonic);
    append_operands(text, program, address);
    return text;
}

std::string constant_text(const Program& program, Address address) {
    std::string text;
    append_constant(text, program, address);
    return text;
}

std::string operands_text(const Program& program, Address address) {
    std::string text;
    append_operands(text, program, address);
    return text.erase(0, 1);
}

std::string home_text(debug::Home home) {
    using Kind = debug::Home::Kind;
    switch (home.kind) {
    case Kind::nowhere: return "nowhere";
    case Kind::in_register: return register_name(home.location);
    case Kind::in_frame: return fmt::format("FP+{}", home.location);
    case Kind::global: return fmt::format("S[{}]", home.location);
    case Kind::behind_register:
    case Kind::allocated_array:
    case Kind::unallocated_array: return fmt::format("S[R{}]", home.location);
    }
    RCMA_UNREACHABLE("every kind of home has a text");
}

std::string homes_text(const debug::Info& info, const debug::Variable& variable) {
    if (!info.moves(variable)) return home_text(variable.usual_home);
    std::string text;
    for (const debug::HomeRange& range : info.ranges_of(variable))
        text += fmt::format("{} at {}…{} | ", home_text(range.home), range.code.begin, range.code.end - 1);
    return text + "else " + home_text(variable.usual_home);
}

std::string environment_text(const debug::Info& info, std::span<const debug::Index> variables) {
    std::string text;
    for (const debug::Index index : variables) {
        const debug::Variable& variable = info.variables[index];
        if (variable.is_anonymous) continue;
        text.append(text.empty() ? "" : ", ").append(variable.name).append(" ↦ ") +=
            home_in_environment(info, variable);
    }
    return "ρ = {" + text + "}";
}

std::string assembly_text(const Program& program) {
    return ProgramPrinter(program, false).print();
}

std::string listing_text(const Program& program) {
    return ProgramPrinter(program, true).print();
}

}  // namespace rcma
