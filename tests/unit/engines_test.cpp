// The engines agree on every register, cell and step count, wherever a run is stopped.

#include <fmt/core.h>

#include "tests/unit/comparison.hpp"
#include "tests/unit/support.hpp"
#include "vm/arithmetic.hpp"
#include "vm/fast/rules.hpp"
#include "vm/library/host_call.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

std::vector<Cell> edge_values(const OpcodeInfo& about) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    std::vector<Cell> values = {0, -1, 0x7FF0000000000001, 0x7F800001, -0x7FFFFFFFFFFFF, -0x3FFFFF};
    for (const double real :
         {-0.0, 0.1, -2.5, 2147483648.0, -2147483648.5, 1e19, 0x1p63, 1e-42, 1e38, infinity}) {
        if (about.number_type == NumberType::float32)
            values.push_back(bits_of_real(static_cast<float>(real)));
        if (about.number_type == NumberType::float64) values.push_back(bits_of_real(real));
    }
    if (kind_of(about.number_type) != NumberKind::integer) return values;
    return {0,
            1,
            -1,
            2,
            3,
            7,
            -7,
            32,
            33,
            64,
            200,
            65537,
            0x40000001,
            INT32_MAX,
            INT32_MIN,
            Cell{1} << 31,
            Cell{1} << 32,
            0x1FFFFFFFF,
            INT64_MAX,
            INT64_MIN};
}

// The program applies the instruction to all pairs of the values, and keeps each result and which way a
// `jumpz` on it goes. The second operand comes from memory, or is that constant.
std::string table_program(const OpcodeInfo& about, const std::vector<Cell>& values,
                          std::optional<Cell> second) {
    std::string text = "values:";
    for (const Cell value : values) text += fmt::format(" .word {}\n", value);
    const Cell count = std::ssize(values);
    const std::string last = about.shape == Shape::binary   ? "R3"
                             : about.shape == Shape::narrow ? std::to_string(*second)
                                                            : "";
    return text + fmt::format(R"(
        next: loadc R5 {0}; loadc R6 values
        modu R2 R1 R5; addl R2 R2 R6; load R2 R2
        divu R3 R1 R5; modu R3 R3 R5; addl R3 R3 R6; load R3 R3
        {1}
        {2}
        {3} R4 R2 {4}; saveloc R4 R4
        jumpz R4 skip; mark
        skip: loadc R5 1; addl R1 R1 R5; jump next)",
                              count, second ? fmt::format("loadc R3 {}", *second) : "",
                              divides_by_zero(about.opcode, 0)
                                  ? fmt::format("sext R4 R3 {}; jumpz R4 skip",
                                                about.number_type == NumberType::int32 ? 32 : 64)
                                  : "",
                              about.mnemonic, last);
}

}  // namespace

TEST_CASE("each operator on the edges of its type, with an operand that is known and one that is not") {
    for (const OpcodeInfo& about : instruction_table) {
        if (!about.is_operator() && about.shape != Shape::narrow) continue;
        const std::vector<Cell> values = edge_values(about);
        std::vector<std::optional<Cell>> seconds = {std::nullopt};
        if (about.shape == Shape::binary) seconds.insert(seconds.end(), values.begin(), values.end());
        if (about.shape == Shape::narrow) seconds = {1, 5, 8, 16, 32, 63, 64};
        for (const std::optional<Cell> second : seconds) {
            const std::string text = table_program(about, values, second);
            INFO(text);
            const auto program = program_of(text, Language::assembly);
            // Each pair comes twice, so also those that the step engine has seen first come to a trace.
            const Trial trial{4000, {40 * values.size() * (second ? 2 : values.size())}};
            Tally tally;
            REQUIRE(engines_difference(*program, trial, &tally) == "");
            REQUIRE(tally.steps == trial.stops[0]);
            REQUIRE(tally.traced_steps > tally.steps / 2);
            REQUIRE(checked_difference(*program, {4000, trial.stops}, Engine::native) == "");
        }
    }
}

TEST_CASE("a pure library function gives in a trial what it gives in a call, and touches nothing else") {
    const auto program = program_of("move R-1 R-2; halt", Language::assembly);
    const std::vector<Cell> values = {
        0, 5, 'a', -1, bits_of_real(0.5), bits_of_real(-3.0), bits_of_real(1e300), bits_of_real(2.5F)};
    int withheld = 0;
    for (Cell number = 0; number < host_function_count(); ++number) {
        const HostFunction& function = host_function(number);
        if (!function.is_pure || function.parameters > 2) continue;
        INFO(function.name);
        for (std::size_t turn = 0; turn < values.size() * values.size(); ++turn) {
            StringConsole console;
            Machine called(*program, console, {16});
            Machine tried(*program, console, {16});
            called.registers[-1] = values[turn % values.size()];
            called.registers[-2] = values[turn / values.size()];
            const std::optional<Cell> result =
                pure_result(tried, function, called.registers[-1], called.registers[-2]);
            REQUIRE(difference(tried, Machine(*program, console, {16})) == "");
            REQUIRE(call_host(called, number, nullptr));
            REQUIRE(result.has_value() == (called.library.error_number == 0));
            withheld += result ? 0 : 1;
            if (result) REQUIRE(*result == called.registers[0]);
        }
    }
    CHECK(withheld > 0);
}

TEST_CASE("random instruction sequences") {
    Tally tally;
    for (const unsigned seed : seeds(12000)) {
        Random random(seed);
        const std::string text = random_assembly(random.chooser());
        INFO("seed ", seed, "\n", text);
        const Trial trial = random_trial(random.chooser(), 256, 3, 900);
        REQUIRE(engines_difference(*program_of(text, Language::assembly), trial, &tally) == "");
    }
    CHECK(tally.traced_steps > tally.steps / 2);
}

TEST_CASE("random programs in C, whole and damaged") {
    Tally tally;
    for (const unsigned seed : seeds(300)) {
        Random random(seed);
        const std::string text = random_c(random.chooser());
        INFO("seed ", seed, "\n", text);
        const auto program = program_of(text, Language::c);
        for (const Program& each : {*program, damaged(*program, random.chooser())})
            REQUIRE(engines_difference(each, random_trial(random.chooser(), 3000, 6, 4000), &tally) == "");
    }
    CHECK(tally.traced_steps > tally.steps / 2);
}

TEST_CASE("compiled programs, also with so little memory that they overflow it") {
    Random random(1);
    for (const char* folder : {"programs", "tests/cases", "tests/like_gcc", "bench/programs"}) {
        for (const auto& program : programs_in(folder)) {
            INFO((*program->debug.sources)[main_file].name());
            for (const Cell room : {8, 40, 5000}) {
                const Trial trial = random_trial(random.chooser(), program->data_size + room, 12, 12000);
                CHECK(engines_difference(*program, trial) == "");
            }
        }
    }
}

TEST_CASE("the templates' sequences are fused") {
    const auto program =
        program_of("move R3 R1; loadc R4 1; add R3 R3 R4; move R1 R3; halt", Language::assembly);
    const auto rule = std::find_if(fast::rules().begin(), fast::rules().end(), [&](const fast::Rule& each) {
        return each.run == fast::handler_for(*program, 0);
    });
    REQUIRE(rule != fast::rules().end());
    CHECK(rule->pieces.size() == 4);
}
