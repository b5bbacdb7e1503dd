#include "cli/lab/exercise_options.hpp"

#include <fmt/core.h>

#include <map>

#include "lab/marking/answer_text.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::cli {
namespace {

constexpr std::size_t max_exercises = 200;

lab::ExerciseSize size_meant(std::string_view word) {
    for (const lab::ExerciseSize size : course::exercise_sizes) {
        if (word == course::name_of(size) || word == std::to_string(static_cast<int>(size) + 1)) return size;
    }
    wrong_usage(fmt::format("a size is small, medium or large, or 1, 2 or 3; not {}", quote(word)));
}

const lab::ExerciseKind& kind_meant(std::string_view word) {
    std::vector<std::string> names;
    for (const lab::ExerciseKind& kind : course::exercise_kinds()) {
        if (lab::bare_word(kind.name) == lab::bare_word(word)) return kind;
        names.push_back(kind.name);
    }
    if (const lab::ExerciseKind* kind = course::exercise_kind_for(word)) return *kind;
    wrong_usage(
        fmt::format("--exercise takes {}, all or list; not {}", lab::joined(names, ", "), quote(word)));
}

// Takes "powerset", "first,follow:large" or "all".
void add_wishes(std::string_view text, ExerciseOptions& options) {
    for (std::size_t begin = 0, end = 0; begin <= text.size(); begin = end + 1) {
        end = std::min(text.find(',', begin), text.size());
        const std::string_view wish = trimmed(text.substr(begin, end - begin));
        const std::string_view name = wish.substr(0, wish.find(':'));
        std::optional<lab::ExerciseSize> size;
        if (name.size() < wish.size()) size = size_meant(wish.substr(name.size() + 1));
        if (name == "list") {
            options.lists_kinds = true;
        } else if (name == "all") {
            for (const lab::ExerciseKind& kind : course::exercise_kinds())
                options.wishes.push_back({&kind, size});
        } else {
            options.wishes.push_back({&kind_meant(name), size});
        }
        if (options.wishes.size() > max_exercises)
            wrong_usage(fmt::format("a sheet has at most {} exercises", max_exercises));
    }
}

}  // namespace

void declare_exercise_options(Arguments& arguments, ExerciseOptions& options) {
    using Part = ExerciseOptions::Part;
    arguments.option("--exercise", "KIND",
                     "Make a fresh exercise, or several, as in first,ll1:large; `list` names the kinds",
                     [&](const std::string& text) { add_wishes(text, options); });
    arguments.number("--seed", "N", options.seed, 0, course::max_seed,
                     "The same seed gives the same exercise");
    arguments.option("--size", "SIZE", "The exercise is small, medium or large; medium by default",
                     [&](const std::string& word) { options.size = size_meant(word); });
    arguments.choice<std::optional<Part>>(
        "--part",
        {{"task", Part::task}, {"solution", Part::solution}, {"answer", Part::answer}, {"file", Part::file}},
        options.part, "Only that part of the exercise");
    arguments.text("--page", "URL", options.page,
                   "Give each exercise a link to the web page at that address");
}

std::vector<course::Recipe> recipes_of(const ExerciseOptions& options) {
    const std::uint64_t seed = options.seed ? *options.seed : course::drawn_seed();
    std::map<std::string, std::uint64_t> earlier;
    std::vector<course::Recipe> recipes;
    for (const ExerciseOptions::Wish& wish : options.wishes) {
        recipes.push_back({wish.kind, (seed + earlier[wish.kind->name]++) % (course::max_seed + 1),
                           wish.size.value_or(options.size.value_or(lab::ExerciseSize::medium))});
    }
    return recipes;
}

}  // namespace rcma::cli
