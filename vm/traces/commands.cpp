#include "vm/traces/commands.hpp"

#include <array>
#include <cstring>
#include <utility>

namespace rcma::traces {
namespace {

// All that decides which function does an operation.
struct Form {
    Action action = Action::compute;
    Opcode opcode = Opcode::move;
    bool truth = true;
    int width = 1;

    constexpr bool is_of(const Operation& operation) const {
        return action == operation.action && opcode == operation.opcode && truth == operation.truth &&
               (action != Action::write_bytes || width == operation.width);
    }
};

constexpr Form write_of(int width) {
    return {.action = Action::write_bytes, .width = width};
}

template <int width>
[[gnu::always_inline]] inline void write_low_bytes(std::uint8_t* target, Cell value) {
    using Narrow = std::conditional_t<width == 1, std::uint8_t, std::uint16_t>;
    using Wide = std::conditional_t<width == 4, std::uint32_t, std::uint64_t>;
    const auto low_bytes = static_cast<std::conditional_t<width <= 2, Narrow, Wide>>(value);
    std::memcpy(target, &low_bytes, width);
}

// False if the operation is a guard that fails.
template <Form form>
[[gnu::always_inline]] inline bool execute(const Command& command, Cell* store) {
    constexpr Action action = form.action;
    const Cell x = command.x.value();
    const Cell y = command.y.value();
    auto* const bytes = static_cast<std::uint8_t*>(command.data);
    if constexpr (action == Action::compute) {
        *command.result = compute(form.opcode, x, y);
    } else if constexpr (action == Action::load) {
        *command.result = store[x];
    } else if constexpr (action == Action::store) {
        store[x] = y;
    } else if constexpr (action == Action::read_byte) {
        *command.result = bytes[x];
    } else if constexpr (action == Action::write_bytes) {
        write_low_bytes<form.width>(bytes + (x >> command.byte.shift), y);
    } else if constexpr (action == Action::write_cell) {
        std::memcpy(bytes, &y, sizeof y);
    } else if constexpr (action == Action::copy_record) {
        std::memcpy(bytes, command.source, record_size);
    } else if constexpr (action == Action::compute_exactly) {
        if (wraps(form.opcode, x, y)) return false;
        *command.result = compute(form.opcode, x, y);
    } else if constexpr (action == Action::require) {
        return (compute(form.opcode, x, y) != 0) == form.truth;
    } else if constexpr (action == Action::require_byte) {
        return static_cast<std::uint8_t>(bytes[x] - command.byte.least) <= command.byte.span;
    } else {
        static_assert(action == Action::perform || action == Action::check, "every action has its code here");
        Helper& helper = *static_cast<Helper*>(command.data);
        return helper.run(helper, x, y) || action == Action::perform;
    }
    return true;
}

// An optimising compiler makes this call a jump. If it does not, the calls still nest no deeper than a trace
// is long. WebAssembly has no such jump, so there it is quicker to go back to the interpreter's loop.
[[gnu::always_inline]] inline const Command* dispatch(const Command* next, [[maybe_unused]] Cell* store,
                                                      [[maybe_unused]] const Surroundings& around) {
#ifdef __wasm__
    return next;
#else
    return next->run(next, store, around);
#endif
}

template <Form... forms>
const Command* run(const Command* command, Cell* store, const Surroundings& around) {
    if (((execute<forms>(*command, store) && (++command, true)) && ...)) [[likely]]
        return dispatch(command, store, around);
    return dispatch(command->exit, store, around);
}

// Each pair of these has a function of its own, so each entry costs compile time.
constexpr Form frequent[] = {
    {Action::load},
    {Action::store},
    write_of(1),
    write_of(4),
    {Action::write_cell},
    {Action::copy_record},
    {Action::require_byte},
    {Action::check},
    {Action::perform},
    {Action::compute, Opcode::add},
    {Action::compute, Opcode::addl},
    {Action::compute, Opcode::subl},
    {Action::compute, Opcode::addd},
    {Action::compute, Opcode::muld},
    {Action::compute_exactly, Opcode::add},
    {Action::require, Opcode::leu},
    {Action::require, Opcode::le},
    {Action::require, Opcode::geq},
    {Action::require, Opcode::eq},
    {Action::require, Opcode::neq},
};
constexpr std::size_t frequent_count = std::size(frequent);

template <std::size_t... numbers>
constexpr auto handlers_of_pairs(std::index_sequence<numbers...> /*pairs*/) {
    return std::array<Handler, sizeof...(numbers)>{
        run<frequent[numbers / frequent_count], frequent[numbers % frequent_count]>...};
}

std::size_t place_among_frequent(const Operation& operation) {
    std::size_t number = 0;
    while (number < frequent_count && !frequent[number].is_of(operation)) ++number;
    return number;
}

// Gives the handler of an operation that has this opcode.
template <Opcode opcode>
Handler handler_with(const Operation& operation) {
    if constexpr (info(opcode).computation == Computation::truth) {
        if (operation.action == Action::require && operation.truth)
            return run<Form{Action::require, opcode, true}>;
        if (operation.action == Action::require) return run<Form{Action::require, opcode, false}>;
    }
    if constexpr (can_be_exact(opcode)) {
        if (operation.action == Action::compute_exactly) return run<Form{Action::compute_exactly, opcode}>;
    }
    RCMA_ASSERT(operation.action == Action::compute, "the guard has an opcode that suits it");
    return run<Form{Action::compute, opcode}>;
}

Handler handler_by_opcode(const Operation& operation) {
#define RCMA_TRY_OPCODE(name, ...) \
    if (operation.opcode == Opcode::name) return handler_with<Opcode::name>(operation);
    RCMA_INSTRUCTIONS(RCMA_TRY_OPCODE, RCMA_SKIP_LINE)
    RCMA_TRY_OPCODE(move, )
    RCMA_TRY_OPCODE(sext, )
    RCMA_TRY_OPCODE(zext, )
#undef RCMA_TRY_OPCODE
    RCMA_UNREACHABLE("the opcode is one that computes");
}

}  // namespace

Handler handler_for(const Operation& operation) {
    switch (operation.action) {
    case Action::compute:
    case Action::compute_exactly:
    case Action::require: return handler_by_opcode(operation);
    case Action::load: return run<Form{Action::load}>;
    case Action::store: return run<Form{Action::store}>;
    case Action::read_byte: return run<Form{Action::read_byte}>;
    case Action::write_bytes:
        if (operation.width <= 2) return operation.width == 1 ? run<write_of(1)> : run<write_of(2)>;
        return operation.width == 4 ? run<write_of(4)> : run<write_of(8)>;
    case Action::write_cell: return run<Form{Action::write_cell}>;
    case Action::copy_record: return run<Form{Action::copy_record}>;
    case Action::perform: return run<Form{Action::perform}>;
    case Action::require_byte: return run<Form{Action::require_byte}>;
    case Action::check: return run<Form{Action::check}>;
    }
    RCMA_UNREACHABLE("every action has a handler");
}

Handler handler_for(const Operation& first, const Operation& second) {
    static constexpr auto handlers =
        handlers_of_pairs(std::make_index_sequence<frequent_count * frequent_count>());
    const std::size_t row = place_among_frequent(first);
    const std::size_t column = place_among_frequent(second);
    return row < frequent_count && column < frequent_count ? handlers[row * frequent_count + column]
                                                           : nullptr;
}

const Command* note_hand_over(const Command* command, Cell* /*store*/, const Surroundings& around) {
    around.context.hand_over = command->hand_over;
    return command->exit;
}

const Command* leave(const Command* command, Cell* /*store*/, const Surroundings& around) {
    around.context.pc = command->x.value();
    around.context.clock += command->y.offset;
    return nullptr;
}

const Command* go_on(const Command* command, Cell* store, const Surroundings& around) {
    leave(command, store, around);
    return around.context.clock < 0 ? around.traces[around.context.pc] : nullptr;
}

}  // namespace rcma::traces
