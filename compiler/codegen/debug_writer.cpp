#include "compiler/codegen/debug_writer.hpp"

#include "compiler/syntax/literals.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

using debug::Home;

constexpr std::size_t max_literal_name_length = 40;
constexpr std::size_t max_type_name_length = 80;
// With typedefs, a short source can make a type whose spelling is huge. Such a type is not spelt at all.
constexpr int max_spelt_type_parts = 64;

debug::Type::Kind kind_of(const Type& type) {
    using Kind = debug::Type::Kind;
    if (type.is_integer()) return type.is_character() ? Kind::character : Kind::integer;
    if (type.is_floating()) return Kind::floating;
    if (type.is_record() && type.is_complete())
        return type.record->is_union() ? Kind::union_type : Kind::struct_type;
    if (type.is_pointer()) return Kind::pointer;
    if (type.is_array()) return Kind::array;
    return type.is_function() ? Kind::function : Kind::incomplete;
}

std::string name_of(const Symbol& object) {
    if (!object.is_string_literal()) return std::string(object.name);
    const auto& string = as<String>(*object.initial[0].value);
    return std::string(prefix_for(string.element)) + escape(string.bytes.substr(0, max_literal_name_length));
}

// Gives the index that the next entry of the table will have.
template <typename Entry>
debug::Index next_index(const std::vector<Entry>& table) {
    return static_cast<debug::Index>(table.size());
}

}  // namespace

DebugWriter::DebugWriter(const Module& module, Emitter& out, const Environment& rho)
    : out_(out), rho_(rho), info_(out.builder.debug_info()), variables_(module.symbols.size(), debug::none) {
    info_.has_source_info = true;
    // Nearly every symbol is a variable or a function, and room that stays unused costs nothing.
    info_.variables.reserve(module.symbols.size());
    info_.functions.reserve(module.functions.size());
}

debug::Variable& DebugWriter::add_variable(const Symbol& symbol) {
    variables_[symbol.index] = next_index(info_.variables);
    return info_.variables.emplace_back(debug::Variable{.name = name_of(symbol),
                                                        .type = type_index(*symbol.type),
                                                        .declaration = symbol.span,
                                                        .usual_home = rho_.home_of(symbol),
                                                        .symbol = static_cast<debug::Index>(symbol.index),
                                                        .is_anonymous = symbol.is_anonymous,
                                                        .is_string_literal = symbol.is_string_literal()});
}

void DebugWriter::add_static(const Symbol& object) {
    add_variable(object);
    info_.globals.push_back(variable(object));
}

void DebugWriter::begin_function(const Function& function) {
    const Symbol& symbol = *function.symbol;
    info_.functions.push_back({.name = std::string(symbol.name),
                               .span = symbol.span,
                               .definition = function.span,
                               .code = {.begin = out_.next_address()},
                               .result_type = type_index(function.result_type()),
                               .first_free = rho_.first_free(),
                               .node = out_.current_node(),
                               .is_library = function.is_library,
                               .is_internal = symbol.linkage == Symbol::Linkage::internal,
                               .is_top_level = function.is_top_level});
    current_function().variables.reserve(function.parameters.size() + function.locals.size());
    begin_block();
    for (const Symbol* local : function.locals) {
        if (!local->is_static) add_variable(*local);
    }
    for (const Symbol* parameter : function.parameters) {
        add_variable(*parameter);
        begin_scope(*parameter);
    }
    if (rho_.result_address() != 0) add_result_address();
    // Temporaries and literals have no declaration at which their scope could begin.
    for (const Symbol* local : function.locals) {
        if (local->is_anonymous) begin_scope(*local);
    }
}

// The hidden last argument of a function that returns a struct has neither a symbol nor a type in the tree.
void DebugWriter::add_result_address() {
    info_.variables.push_back({.name = "result address",
                               .type = next_index(info_.types),
                               .usual_home = {Home::Kind::in_register, rho_.result_address()},
                               .is_anonymous = true});
    info_.types.push_back({.kind = debug::Type::Kind::pointer,
                           .name = "address",
                           .size = 1,
                           .element = current_function().result_type});
    open_scope(next_index(info_.variables) - 1);
}

// Until here, the parameters were found where the caller had put them: in, and so on.
void DebugWriter::begin_body(const Function& function) {
    current_function().body = out_.next_address();
    Register argument = 0;
    for (const Symbol* parameter : function.parameters) {
        info_.variables[variable(*parameter)].is_parameter = true;
        const Home::Kind kind =
            parameter->type->is_record() ? Home::Kind::behind_register : Home::Kind::in_register;
        set_earlier_home(*parameter, {kind, --argument});
    }
}

void DebugWriter::begin_fragment(const Function& fragment) {
    RCMA_ASSERT(info_.nodes.empty(), "a fragment is all that its program has");
    begin_function(fragment);
    current_function().name = "fragment";
    current_function().node = 0;
}

void DebugWriter::end_function() {
    end_block();
    RCMA_ASSERT(open_blocks_.empty(), "a function's blocks end with it");
    current_function().code.end = out_.next_address();
}

void DebugWriter::add_host_function(const Symbol& symbol, Address begin) {
    info_.functions.push_back({.name = std::string(symbol.name),
                               .code = {begin, out_.next_address()},
                               .body = begin,
                               .result_type = type_index(*symbol.type->target),
                               .node = out_.current_node(),
                               .is_library = true});
}

// Records that from the start of its function up to here, the variable was not yet in its usual home.
void DebugWriter::set_earlier_home(const Symbol& symbol, Home home) {
    debug::Variable& described = info_.variables[variable(symbol)];
    RCMA_ASSERT(described.range_count == 0, "the templates bring a variable to its usual home only once");
    described.first_range = next_index(info_.home_ranges);
    described.range_count = 1;
    info_.home_ranges.push_back({.code = {current_function().code.begin, out_.next_address()}, .home = home});
}

void DebugWriter::open_scope(debug::Index index) {
    RCMA_ASSERT(index != debug::none, "a variable is described before its scope begins");
    info_.variables[index].scope.begin = out_.next_address();
    info_.variables[index].function = next_index(info_.functions) - 1;
    current_function().variables.push_back(index);
    open_variables_.push_back(index);
}

void DebugWriter::begin_block() {
    open_blocks_.push_back({.begin = out_.next_address(), .outer_variables = open_variables_.size()});
}

void DebugWriter::end_block() {
    RCMA_ASSERT(!open_blocks_.empty(), "a block is open");
    const OpenBlock block = open_blocks_.back();
    open_blocks_.pop_back();
    for (; open_variables_.size() > block.outer_variables; open_variables_.pop_back()) {
        debug::Variable& ended = info_.variables[open_variables_.back()];
        ended.scope.end = out_.next_address();
        ended.block = {block.begin, out_.next_address()};
    }
}

void DebugWriter::note_call(Register last_saved) {
    last_call_ = out_.next_address() - 1;
    if (last_saved >= 1)
        info_.saved_registers.push_back({.resume = out_.next_address(), .first = 1, .last = last_saved});
}

void DebugWriter::note_variadic_call(const Call& call) {
    for (const Expression* argument : call.arguments)
        info_.variadic_arguments.push_back({.address = last_call_, .type = type_index(*argument->type)});
}

void DebugWriter::note_records(const Type& type) {
    info_.record_calls.push_back({.address = last_call_, .type = type_index(type)});
}

void DebugWriter::note_allocation(const Type& type) {
    RCMA_ASSERT(last_call_ >= 0, "a call has been emitted");
    info_.allocations.push_back({.address = last_call_, .type = type_index(type)});
}

void DebugWriter::note_inner_array(const Type& type) {
    info_.inner_arrays.push_back({.address = out_.next_address() - 1, .type = type_index(type)});
}

void DebugWriter::note_array_allocated(const Symbol& array) {
    set_earlier_home(array, {Home::Kind::unallocated_array, rho_.register_of(array)});
}

// Pointers can chain any number of structs, so a new type gets its number at once and waits in a list to be
// described. Only the outermost call works through that list, which keeps the recursion shallow.
debug::Index DebugWriter::type_index(const Type& type) {
    const auto [entry, is_new] = type_indices_.try_emplace(&type, next_index(info_.types));
    const debug::Index index = entry->second;
    if (!is_new) return index;
    info_.types.emplace_back();
    waiting_types_.push_back(&type);
    if (waiting_types_.size() == 1) describe_waiting_types();
    return index;
}

void DebugWriter::describe_waiting_types() {
    // The list grows while this goes through it.
    for (std::size_t next = 0; next < waiting_types_.size();) {
        const Type& type = *waiting_types_[next++];
        const bool is_spelt = type.part_count <= max_spelt_type_parts;
        debug::Type described{.kind = kind_of(type),
                              .name = is_spelt ? abbreviate(type_text(type), max_type_name_length) : "…",
                              .size = size_of(type),
                              .bits = type.field_bits != 0 ? type.field_bits : type.bits(),
                              .is_signed = type.is_signed(),
                              .is_stream = type.is_record() && type.record->name == "__stream"};
        const Type* element = type.target;
        for (; type.is_array() && element->is_variable_array(); element = element->target) {
            const Symbol* keeper = element->length_keeper;
            described.rows.push_back({element->length, keeper != nullptr
                                                           ? static_cast<debug::Index>(keeper->index)
                                                           : debug::none});
        }
        if (type.is_pointer() || type.is_array()) described.element = type_index(*element);
        if (type.record != nullptr) {
            for (const Field& field : type.record->fields)
                described.members.push_back({std::string(field.name), type_index(*field.type), field.offset});
            for (const Symbol* constant : type.record->enumerators)
                described.enumerators.push_back(
                    {std::string(constant->name), constant->value.value_or(Value()).integer()});
        }
        info_.types[type_indices_.at(&type)] = std::move(described);
    }
    waiting_types_.clear();
}

}  // namespace rcma::compiler
