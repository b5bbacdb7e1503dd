// The two engines agree on every register, cell and step count, wherever a run is stopped.

#include "tests/unit/comparison.hpp"
#include "tests/unit/support.hpp"
#include "vm/fast/rules.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

std::vector<StepCount> random_stops(Random& random, int count, int stride) {
    std::vector<StepCount> stops{static_cast<StepCount>(random.below(stride))};
    while (--count > 0) stops.push_back(stops.back() + random.below(stride));
    return stops;
}

}  // namespace

TEST_CASE("random instruction sequences") {
    for (unsigned seed = 0; seed < 12000; ++seed) {
        Random random(seed);
        const std::string text = random_assembly([&](int bound) { return random.below(bound); });
        INFO(text);
        REQUIRE(engines_difference(*program_of(text, Language::assembly), random_stops(random, 3, 900),
                                   256) == "");
    }
}

TEST_CASE("compiled programs, also with so little memory that they overflow it") {
    Random random(1);
    for (const char* folder : {"programs", "tests/cases", "tests/like_gcc", "bench/programs"}) {
        for (const auto& program : programs_in(folder)) {
            INFO((*program->debug.sources)[main_file].name());
            for (const Cell room : {8, 40, 5000})
                CHECK(engines_difference(*program, random_stops(random, 12, 12000),
                                         program->data_size + room) == "");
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
