// What the debugger says about instructions and functions.

#include "debugger/explain/effects.hpp"
#include "debugger/explain/profile.hpp"
#include "tests/unit/support.hpp"
#include "vm/step_engine.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

using Destinations = std::vector<std::string>;

struct Account {
    Destinations destinations;  // What the sentence on each call and return says that it goes to.
    std::string profile;
};

Account account_of(const std::string& text, Language language) {
    const auto program = program_of(text, language);
    const ProgramIndex index(*program);
    StringConsole console;
    Machine machine(*program, console, {.memory = 1000});
    std::vector<StepCount> counts(program->code.size());
    Account account;
    while (!machine.has_ended()) {
        const std::string sentence = next_sentence(machine, index);
        for (const std::string_view lead : {"enters ", "goes back to "}) {
            if (contains(sentence, lead))
                account.destinations.push_back(sentence.substr(sentence.find(lead) + lead.size()));
        }
        ++counts[machine.pc];
        step(machine);
    }
    account.profile = profile_text(index, counts);
    return account;
}

}  // namespace

TEST_CASE("functions called top and start are not the top level and the start") {
    const Account account =
        account_of("int start() { return 1; } int top() { return start(); } top();", Language::mc);
    CHECK(account.destinations ==
          Destinations{"the top level.", "top.", "start.", "top.", "the top level.", "the start."});
    for (const char* row : {"%  top\n", "%  start\n", "%  the top level\n", "%  the start\n"})
        CHECK_MESSAGE(contains(account.profile, row), account.profile);
}

TEST_CASE("labels called top and start are named as themselves") {
    const Account account = account_of(
        "loadc R1 top; mark; call R1; halt; top: loadc R1 start; mark; call R1; return; start: return",
        Language::assembly);
    CHECK(account.destinations == Destinations{"top.", "start.", "top.", "the start."});
    CHECK(contains(account.profile, " 1   11.1%  start\n"));
    CHECK(contains(account.profile, " 4   44.4%  the start\n"));
}

TEST_CASE("an operator's effect shows its symbol and its values") {
    for (const auto& [text, wanted] : {std::pair{"sub R1 R2 R3", "R1 = R2 - R3 = 7 - (-2) = 9"},
                                       {"neg R1 R3", "R1 = -R3 = -(-2) = 2"},
                                       {"geq R1 R2 R3", "R1 = (R2 >= R3) = (7 >= (-2)) = 1"},
                                       {"offset R1 R2 R3", "R1 = R2 + R3 = 7 + (-2) = 5"},
                                       {"mod R1 R2 R1", "R1 = R2 % R1 = 7 % 0 = ?"}}) {
        const auto program = program_of(text, Language::assembly);
        StringConsole console;
        const Machine machine(*program, console, {.memory = 10, .presets = {{2, {7}}, {3, {-2}}}});
        CHECK(effect_text(machine, NumberKinds(machine), Operands::of(machine, program->code[0]), false) ==
              wanted);
    }
}
