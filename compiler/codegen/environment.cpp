#include "compiler/codegen/environment.hpp"

#include <fmt/core.h>

#include <map>

#include "text/escapes.hpp"
#include "text/unicode.hpp"
#include "vm/arithmetic.hpp"

namespace rcma::compiler {
namespace {

debug::Type::Kind kind_of(const Type& type) {
    using Kind = debug::Type::Kind;
    if (type.is_integer()) return type.is_character() ? Kind::character : Kind::integer;
    if (type.is_record() && type.is_complete())
        return type.record->is_union() ? Kind::overlay : Kind::structure;
    if (type.is_pointer()) return Kind::pointer;
    if (type.is_array()) return Kind::array;
    return type.is_function() ? Kind::function : Kind::opaque;
}

}  // namespace

Environment::Environment(Context& context, const Module& module, const LinkedLibrary& library, Emitter& out)
    : context_(context),
      library_(library),
      out_(out),
      info_(out.builder.debug_info()),
      places_(module.symbols.size()) {
    // Functions choose their labels first.
    for (const Function& function : module.functions) {
        places_[function.symbol->index].label =
            out_.named_label(fmt::format("{}{}", function.is_top_level ? "" : "_", function.symbol->name));
    }
    for (const Symbol* symbol : module.statics) allocate_static(*symbol);
    for (const Symbol* symbol : module.statics) fill_static(*symbol);
}

Label Environment::label(const Symbol& symbol) {
    const auto definition = library_.definitions.find(&symbol);
    Label& label =
        places_[(definition != library_.definitions.end() ? *definition->second : symbol).index].label;
    if (label.exists()) return label;
    if (symbol.kind == Symbol::Kind::function)
        return label = out_.named_label(fmt::format("_{}", symbol.name));
    allocate_static(symbol);
    fill_static(symbol);
    return label;
}

debug::Variable& Environment::describe(const Symbol& symbol, debug::Home home, Cell location) {
    places_[symbol.index].variable = static_cast<debug::Index>(info_.variables.size());
    const std::string name = symbol.is_string_literal()
                                 ? escape(as<String>(*symbol.initial[0].value).bytes.substr(0, 40))
                                 : std::string(symbol.name);
    return info_.variables.emplace_back(debug::Variable{.name = name,
                                                        .type = type_index(*symbol.type),
                                                        .declaration = symbol.span,
                                                        .home = home,
                                                        .location = location,
                                                        .symbol = static_cast<debug::Index>(symbol.index),
                                                        .is_anonymous = symbol.is_anonymous});
}

void Environment::allocate_static(const Symbol& symbol) {
    if (out_.builder.data_size() + size_of(*symbol.type) >= max_memory) {
        context_.give_up(
            "limit", symbol.span,
            fmt::format("the global variables are larger than the limit of {} cells", max_memory - 1));
    }
    const Label label =
        out_.named_label(symbol.is_string_literal() ? fmt::format("str.{}", ++string_count_)
                         : symbol.owner.empty()     ? std::string(symbol.name)
                                                    : fmt::format("{}.{}", symbol.owner, symbol.name));
    places_[symbol.index].label = label;
    out_.builder.place_on_data(label);
    describe(symbol, debug::Home::global, out_.builder.allocate_data(size_of(*symbol.type)));
    info_.globals.push_back(variable(symbol));
}

void Environment::fill_static(const Symbol& symbol) {
    if (symbol.is_initialized_late) return;
    const Cell address = (*this)[symbol].location;
    if (symbol.is_string_literal()) {
        Cell next = address;
        for (const char byte : as<String>(*symbol.initial[0].value).bytes) {
            out_.builder.set_data(next++, static_cast<signed char>(byte));
        }
        return;
    }
    std::map<Cell, Constant> cells;
    collect_cells(symbol, address, cells);
    for (const auto& [cell, constant] : cells) {
        out_.builder.set_data(cell, constant.value.integer(),
                              constant.base != nullptr ? label(*constant.base) : Label{});
    }
}

// Works out the cells that the object's initialiser sets, if the object lies at `start`. A later part
// overwrites an earlier one, so they are gathered before any is written.
void Environment::collect_cells(const Symbol& object, Cell start, std::map<Cell, Constant>& cells) {
    for (const InitialPart& part : object.initial) {
        Cell address = start + cell_layout.offset_of(part.place);
        if (part.value != nullptr && part.type->is_scalar()) {
            // In memory an unsigned int looks like the int with the same bits.
            Constant stored = part.constant;
            if (part.type->is(BasicType::unsigned_int))
                stored.value = stored.value.converted_to(BasicType::signed_int);
            cells.insert_or_assign(cells.end(), address, stored);
            continue;
        }
        cells.erase(cells.lower_bound(address), cells.lower_bound(address + size_of(*part.type)));
        if (const auto* literal = if_is<CompoundLiteral>(part.value))
            collect_cells(*literal->object, address, cells);
        if (const auto* string = if_is<String>(part.value)) {
            for (const char byte : string->bytes) cells[address++] = {Value(BasicType::plain_char, byte)};
        }
    }
}

void Environment::assign_home(const Symbol& symbol) {
    Register& first_free = function().first_free;
    if (symbol.type->is_variable_array()) {
        describe(symbol, debug::Home::on_stack, first_free);
        first_free += 2;
    } else if (fits_register(symbol)) {
        describe(symbol, debug::Home::in_register, first_free++);
    } else if (!symbol.is_static) {
        describe(symbol, debug::Home::in_frame, frame_size_ + 1);
        frame_size_ += size_of(*symbol.type);
    }
    if (frame_size_ >= max_memory) {
        context_.give_up(
            "limit", symbol.span,
            fmt::format("this function's variables are larger than the limit of {} cells", max_memory - 1));
    }
}

void Environment::enter_function(const Function& function, Register first, std::span<const Register> given) {
    const Symbol& symbol = *function.symbol;
    info_.functions.push_back({.name = std::string(symbol.name),
                               .span = symbol.span,
                               .code = {out_.next_address()},
                               .result_type = type_index(function.result_type()),
                               .first_free = first,
                               .is_library = function.is_library,
                               .is_top_level = function.is_top_level});
    frame_size_ = 0;
    begin_block();
    for (const Symbol* local : function.locals) assign_home(*local);
    Register argument = 0;
    for (const Symbol* parameter : function.parameters) {
        if (given.empty()) {
            assign_home(*parameter);
            info_.variables.back().argument = --argument;
        } else {
            describe(*parameter, debug::Home::in_register, given[-argument--]);
        }
        begin_scope(*parameter);
    }
    result_address_ = function.result_type().is_record() ? this->function().first_free++ : 0;
    if (result_address_ != 0) {
        info_.variables.push_back(
            {.name = "result address", .location = result_address_, .is_anonymous = true});
        info_.variables.back().type = static_cast<debug::Index>(info_.types.size());
        info_.types.push_back({.kind = debug::Type::Kind::pointer,
                               .name = "address",
                               .size = 1,
                               .element = this->function().result_type});
        open_scope(static_cast<debug::Index>(info_.variables.size()) - 1);
    }
    for (const Symbol* local : function.locals) {
        if (local->is_anonymous) begin_scope(*local);
    }
}

void Environment::leave_function() {
    end_block();
    function().code.end = out_.next_address();
}

void Environment::begin_scope(const Symbol& symbol) {
    open_scope(variable(symbol));
}

void Environment::open_scope(debug::Index variable) {
    info_.variables[variable].scope.begin = out_.next_address();
    info_.variables[variable].function = static_cast<debug::Index>(info_.functions.size()) - 1;
    function().variables.push_back(variable);
    open_variables_.push_back(variable);
}

void Environment::begin_block() {
    open_blocks_.emplace_back(out_.next_address(), open_variables_.size());
}

void Environment::end_block() {
    const auto [begin, outer_count] = open_blocks_.back();
    open_blocks_.pop_back();
    for (; open_variables_.size() > outer_count; open_variables_.pop_back()) {
        debug::Variable& variable = info_.variables[open_variables_.back()];
        variable.scope.end = out_.next_address();
        variable.block = {begin, out_.next_address()};
    }
}

// Pointers can chain any number of structs, so types wait in a list and not in a recursion.
debug::Index Environment::type_index(const Type& type) {
    const auto [entry, is_new] =
        type_indices_.try_emplace(&type, static_cast<debug::Index>(info_.types.size()));
    const debug::Index index = entry->second;
    if (!is_new) return index;
    info_.types.emplace_back();
    undescribed_types_.push_back(&type);
    if (undescribed_types_.size() == 1) describe_types();
    return index;
}

void Environment::describe_types() {
    for (std::size_t next = 0; next < undescribed_types_.size();) {
        const Type& type = *undescribed_types_[next++];
        debug::Type described{kind_of(type), type.part_count > 64 ? "…" : abbreviate(type_text(type), 80),
                              size_of(type), type.bits(), type.is_signed()};
        if (type.is_pointer() || type.is_array()) described.element = type_index(*type.target);
        if (type.record != nullptr) {
            for (const Field& field : type.record->fields)
                described.members.push_back({std::string(field.name), type_index(*field.type), field.offset});
            for (const Symbol* constant : type.record->enumerators)
                described.enumerators.push_back(
                    {std::string(constant->name), constant->value.value_or(Value()).integer()});
        }
        info_.types[type_indices_.at(&type)] = std::move(described);
    }
    undescribed_types_.clear();
}

}  // namespace rcma::compiler
