// <stdlib.h>: numbers from strings, integer arithmetic, and random numbers.

#include "text/unicode.hpp"
#include "vm/library/functions.hpp"
#include "vm/library/reader.hpp"

namespace rcma {
namespace {

ReadNumber number_in_string(HostCall& call, int base) {
    Reader reader(call, call.pointer(1));
    reader.skip_space();
    const bool has_base = base == 0 || (base >= 2 && base <= 36);
    return has_base ? read_number(reader, base).value_or(ReadNumber{}) : ReadNumber{};
}

Cell to_long(HostCall& call) {
    return number_in_string(call, 10).as_signed();
}

// The second argument of strtol and strtod, unless it is null, is told where the number has ended.
void store_end(HostCall& call, Cell length) {
    if (const Pointer end = call.pointer(2); end.address != 0) call.put(end, {call.argument(1) + length});
}

template <bool is_signed>
Cell to_integer_and_end(HostCall& call) {
    const ReadNumber number = number_in_string(call, call.int_argument(3));
    store_end(call, number.end);
    const Cell value = is_signed ? number.as_signed() : number.as_unsigned();
    const Bits unclamped = number.is_negative ? 0 - number.magnitude : number.magnitude;
    if (number.overflowed || static_cast<Bits>(value) != unclamped) call.set_error(ErrorNumber::range);
    return value;
}

// Only strtod takes a word in parentheses after "nan". This gives its length, or 0 if there is none.
Cell length_of_nan_suffix(Reader& reader) {
    const Cell start = reader.consumed();
    if (reader.peek() != '(') return 0;
    do {
        reader.advance();
    } while (is_name_character(static_cast<char>(reader.peek())));
    return reader.peek() == ')' ? reader.consumed() + 1 - start : 0;
}

template <NumberKind kind, bool has_end>
Cell to_real(HostCall& call) {
    Reader reader(call, call.pointer(1));
    reader.skip_space();
    const Cell start = reader.consumed();
    const std::string text = read_real_text(reader);
    const ReadReal read = kind == NumberKind::float32 ? read_float(text) : read_double(text);
    const Cell suffix = is_nan(read.value) ? length_of_nan_suffix(reader) : 0;
    if (has_end) store_end(call, read.length > 0 ? start + static_cast<Cell>(read.length) + suffix : 0);
    if (read.is_out_of_range) call.set_error(ErrorNumber::range);
    return kind == NumberKind::float32 ? bits_of_real(static_cast<float>(read.value))
                                       : bits_of_real(read.value);
}

Cell absolute_int(HostCall& call) {
    const Cell value = call.int_argument(1);
    return value < 0 ? compute(Opcode::neg, value, 0) : value;
}

Cell absolute_long(HostCall& call) {
    const Cell value = call.argument(1);
    return value < 0 ? compute(Opcode::subl, 0, value) : value;
}

// As for every function that returns a struct, the place for the result comes as a last argument.
template <Opcode quotient, Opcode remainder>
Cell divide(HostCall& call) {
    const Cell dividend = call.argument(1);
    const Cell divisor = call.argument(2);
    const Pointer target = call.pointer(3);
    if (divides_by_zero(quotient, divisor)) call.fail(FaultCode::division_by_zero, "division by zero");
    call.check(Access::write, target, 2);
    call.store_cells(target,
                     std::array{compute(quotient, dividend, divisor), compute(remainder, dividend, divisor)});
    return call.result(target);
}

// The additive generator r[n] = r[n-31] + r[n-3], seeded as in glibc, so that a program prints the
// same random numbers here as when it is built with gcc on Linux.
Cell next_random(LibraryState& library) {
    auto& words = library.random_words;
    const auto rear = static_cast<std::size_t>(library.random_index);
    library.random_index = static_cast<int>((rear + 1) % words.size());
    return (words[(rear + 3) % words.size()] += words[rear]) >> 1;
}

Cell seed_random(LibraryState& library, int seed) {
    constexpr Cell modulus = 2'147'483'647;
    Cell word = seed == 0 ? 1 : seed;
    for (std::uint32_t& slot : library.random_words) {
        slot = static_cast<std::uint32_t>(word);
        word = (word * 16807 % modulus + modulus) % modulus;
    }
    library.random_index = 0;
    for (int discarded = 0; discarded < 310; ++discarded) next_random(library);
    return 0;
}

Cell random_number(HostCall& call) {
    if (call.machine.library.random_index < 0) seed_random(call.machine.library, 1);
    return next_random(call.machine.library);
}

Cell set_seed(HostCall& call) {
    return seed_random(call.machine.library, call.int_argument(1));
}

constexpr HostFunction number_table[] = {
    {"atoi", 1, [](HostCall& call) { return sign_extend(to_long(call), 32); }},
    {"atol", 1, to_long},
    {"atoll", 1, to_long},
    {"atof", 1, to_real<NumberKind::float64, false>, false, NumberKind::float64},
    {"strtol", 3, to_integer_and_end<true>},
    {"strtoll", 3, to_integer_and_end<true>},
    {"strtoimax", 3, to_integer_and_end<true>},
    {"strtoul", 3, to_integer_and_end<false>},
    {"strtoull", 3, to_integer_and_end<false>},
    {"strtoumax", 3, to_integer_and_end<false>},
    {"strtof", 2, to_real<NumberKind::float32, true>, false, NumberKind::float32},
    {"strtod", 2, to_real<NumberKind::float64, true>, false, NumberKind::float64},
    {"strtold", 2, to_real<NumberKind::float64, true>, false, NumberKind::float64},
    pure({"abs", 1, absolute_int}),
    pure({"labs", 1, absolute_long}),
    pure({"llabs", 1, absolute_long}),
    pure({"imaxabs", 1, absolute_long}),
    {"div", 2, divide<Opcode::div, Opcode::mod>},
    {"ldiv", 2, divide<Opcode::divl, Opcode::modl>},
    {"lldiv", 2, divide<Opcode::divl, Opcode::modl>},
    {"imaxdiv", 2, divide<Opcode::divl, Opcode::modl>},
    {"rand", 0, random_number},
    {"random", 0, random_number},
    {"srand", 1, set_seed},
    {"srandom", 1, set_seed},
};

}  // namespace

std::span<const HostFunction> number_functions() {
    return number_table;
}

}  // namespace rcma
