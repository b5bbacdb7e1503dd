#include "course/catalogue.hpp"

#include <random>

#include "course/machine.hpp"
#include "lab/marking/answer_text.hpp"
#include "text/unicode.hpp"

namespace rcma::course {
namespace {

struct MachineFile {
    std::string_view ending;
    lab::Reader read;
};

constexpr MachineFile machine_files[] = {{"translation", translation_syllabus}, {"stack", stack_syllabus}};

lab::ExerciseKinds gather_kinds() {
    lab::ExerciseKinds kinds;
    for (const auto chapter : {lab::regular_exercises, lab::top_down_exercises, lab::bottom_up_exercises,
                               lab::attribute_exercises, lab::type_exercises, machine_exercises}) {
        for (lab::ExerciseKind& kind : chapter()) kinds.push_back(std::move(kind));
    }
    // A chapter's kinds stand together, wherever they are made.
    std::vector<std::string> chapters;
    for (const lab::ExerciseKind& kind : kinds) chapters.push_back(kind.chapter);
    const auto rank = [&](const lab::ExerciseKind& kind) {
        return std::find(chapters.begin(), chapters.end(), kind.chapter);
    };
    std::stable_sort(kinds.begin(), kinds.end(),
                     [&](const auto& one, const auto& other) { return rank(one) < rank(other); });
    return kinds;
}

}  // namespace

std::vector<std::string_view> endings() {
    std::vector<std::string_view> all;
    for (const lab::FileKindInfo& info : lab::file_kinds()) all.push_back(info.ending);
    for (const MachineFile& file : machine_files) all.push_back(file.ending);
    return all;
}

lab::Reader reader_for(std::string_view ending) {
    if (const std::optional<lab::FileKind> kind = lab::kind_with_ending(ending)) return lab::reader_of(*kind);
    for (const MachineFile& file : machine_files) {
        if (file.ending == lower_case(ending)) return file.read;
    }
    return nullptr;
}

const lab::ExerciseKinds& exercise_kinds() {
    static const lab::ExerciseKinds kinds = gather_kinds();
    return kinds;
}

const lab::ExerciseKind* exercise_kind_named(std::string_view name) {
    for (const lab::ExerciseKind& kind : exercise_kinds()) {
        if (kind.name == name) return &kind;
    }
    return nullptr;
}

const lab::ExerciseKind* exercise_kind_for(std::string_view word) {
    constexpr std::pair<std::string_view, std::string_view> synonyms[] = {
        {"regex", "berry-sethi"}, {"automaton", "powerset"},    {"scanner", "scanner-run"},
        {"grammar", "follow"},    {"attributes", "demand-run"}, {"types", "subtyping"},
        {"coder", "translation"}};
    for (const auto& [synonym, name] : synonyms) {
        if (lab::bare_word(word) == synonym) return exercise_kind_named(name);
    }
    return nullptr;
}

std::uint64_t drawn_seed() {
    return std::random_device()() % 1'000'000;
}

// The kind's name goes into the seed, so that the exercises of one sheet do not all have the same grammar.
lab::Exercise make_exercise(const lab::ExerciseKind& kind, std::uint64_t seed, lab::ExerciseSize size) {
    for (const char letter : kind.name) seed = seed * 131 + static_cast<unsigned char>(letter);
    lab::Dice dice(seed);
    return kind.make(dice, size);
}

}  // namespace rcma::course
