#include "compiler/codegen/static_data.hpp"

#include <fmt/core.h>

#include <map>

#include "compiler/syntax/literals.hpp"

namespace rcma::compiler {
namespace {

// In memory an unsigned int looks like the int with the same bits.
TypedCell stored_form(Value value) {
    return cell_of(value.type() == BasicType::unsigned_int ? value.converted_to(BasicType::signed_int)
                                                           : value);
}

// Works out the cells that the object's initialiser sets, if the object lies at `start`. A later part
// overwrites an earlier one, so they are gathered before any is written.
void collect_cells(const Symbol& object, Cell start, std::map<Cell, Constant>& cells) {
    for (const InitialPart& part : object.initial) {
        Cell address = start + cell_layout.offset_of(part.place);
        if (part.value != nullptr && part.type->is_scalar()) {
            cells.insert_or_assign(cells.end(), address, part.constant);
            continue;
        }
        cells.erase(cells.lower_bound(address), cells.lower_bound(address + size_of(*part.type)));
        if (const auto* literal = if_is<CompoundLiteral>(part.value))
            collect_cells(*literal->object, address, cells);
        if (const auto* string = if_is<String>(part.value)) {
            // Old C cuts a string that is too long.
            const Cell end = address + size_of(*part.type);
            for (const Value element : elements_of(string->bytes, string->element)) {
                if (address < end) cells[address++] = {element};
            }
        }
    }
}

}  // namespace

StaticData::StaticData(Context& context, const Module& module, Emitter& out, Environment& rho,
                       DebugWriter& debug)
    : context_(context), out_(out), rho_(rho), debug_(debug) {
    // An initialiser may hold the address of an object that is defined later, so all get their cells first.
    for (const Symbol* object : module.statics) allocate(*object);
    for (const Symbol* object : module.statics) fill(*object);
}

Label StaticData::label(const Symbol& symbol) {
    if (symbol.kind == Symbol::Kind::function) return rho_.function_label(symbol);
    if (!rho_.static_label(symbol).exists()) {
        allocate(symbol);
        fill(symbol);
    }
    return rho_.static_label(symbol);
}

// The pointers come first, and then the strings with their closing zeros.
Label StaticData::add_main_arguments(std::span<const std::string> arguments) {
    std::vector<std::string> words{"a"};
    words.insert(words.end(), arguments.begin(), arguments.end());
    const Label argv = out_.named_label("main.argv");
    out_.builder.place_on_data(argv);
    const Cell start = out_.builder.allocate_data(std::ssize(words) + 1);
    Cell pointer = start;
    for (const std::string& word : words) {
        Cell address = out_.builder.allocate_data(std::ssize(word) + 1);
        out_.builder.set_data(pointer++, {address - start}, argv);
        for (const char byte : word) out_.builder.set_data(address++, {static_cast<signed char>(byte)});
    }
    return argv;
}

void StaticData::allocate(const Symbol& object) {
    const Cell size = size_of(*object.type);
    if (out_.builder.data_size() + size >= max_memory) {
        context_.give_up(
            "limit", object.span,
            fmt::format("the global variables are larger than the limit of {} cells", max_memory - 1));
    }
    std::string name(object.name);
    if (object.is_string_literal()) {
        name = fmt::format("str.{}", ++string_count_);
    } else if (!object.owner.empty()) {
        name = fmt::format("{}.{}", object.owner, object.name);
    }
    const Label start = out_.named_label(std::move(name));
    out_.builder.place_on_data(start);
    rho_.bind_static(object, start, out_.builder.allocate_data(size));
    debug_.add_static(object);
}

void StaticData::fill(const Symbol& object) {
    if (object.is_initialized_late) return;
    const Cell address = rho_.home_of(object).location;
    if (object.is_string_literal()) {
        Cell next = address;
        const auto& string = as<String>(*object.initial[0].value);
        for (const Value element : elements_of(string.bytes, string.element))
            out_.builder.set_data(next++, stored_form(element));
        return;
    }
    std::map<Cell, Constant> cells;
    collect_cells(object, address, cells);
    for (const auto& [cell, constant] : cells) {
        out_.builder.set_data(cell, stored_form(constant.value),
                              constant.base != nullptr ? label(*constant.base) : Label{});
    }
}

}  // namespace rcma::compiler
