// Exercises on recursive types. The structs of one exercise are variations of one pattern, so that they look
// alike, and only a proof tells which of them are related.

#include <fmt/core.h>

#include <set>

#include "lab/exercises/exercise.hpp"
#include "lab/steps/wording.hpp"
#include "lab/types/topics/proof_wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

using TypeWords = std::vector<std::string>;

class StructFamily {
public:
    StructFamily(Dice& dice, ExerciseSize size, TypeRelation relation) : dice_(dice), relation_(relation) {
        names_ = dice.one_of<TypeWords>(
            {{"A", "B", "C", "D", "E"}, {"R", "S", "T", "U", "V"}, {"K", "L", "M", "N", "P"}});
        names_.resize(by_size(size, 3, 4, 5));
        data_ = dice.one_of<TypeWords>({{"a", "b"}, {"x", "y"}, {"key", "n"}, {"info", "id"}});
        bases_ =
            dice.one_of<TypeWords>({{"int", "double"}, {"char", "int"}, {"int", "long"}, {"int", "float"}});
        // In a type, each @ stands for one of the structs.
        const std::vector<TypeWords> functions{
            {"@ (@)", "f"}, {"@ (@)", "g"}, {"void (@)", "put"}, {"int (@*)", "cmp"}};
        const std::vector<TypeWords> pointers{{"@*", "next"}, {"@*", "p"}, {"@*", "link"}};
        const bool is_large = size == ExerciseSize::large;
        const bool has_function = relation == TypeRelation::subtype || (is_large && !dice.one_in(4));
        if (has_function) links_.push_back(dice.one_of(functions));
        if (!has_function || is_large) links_.push_back(dice.one_of(pointers));
        if (!has_function && size == ExerciseSize::medium && dice.one_in(2))
            links_ = {{"@*", "l"}, {"@*", "r"}};
    }

    const TypeWords& names() const { return names_; }

    std::string definitions() {
        std::string text;
        for (const std::string& name : names_) text += fmt::format("{} = {}\n", name, variation(true));
        return text;
    }

private:
    std::string variation(bool may_nest) {
        const bool is_subtyping = relation_ == TypeRelation::subtype;
        std::string text =
            fmt::format("struct {{ {} {}; ", bases_[dice_.one_in(is_subtyping ? 3 : 7) ? 1 : 0], data_[0]);
        if (dice_.one_in(is_subtyping ? 3 : 12)) text += fmt::format("{} {}; ", bases_[0], data_[1]);
        for (const TypeWords& link : links_) {
            // As in the lecture's example, a struct may be written out in the place of a name.
            const bool nests = may_nest && !is_subtyping && links_.size() == 1 && dice_.one_in(3);
            for (const char letter : link[0])
                text += letter != '@' ? std::string(1, letter)
                        : nests       ? variation(false)
                                      : dice_.one_of(names_);
            text += fmt::format(" {}; ", link[1]);
        }
        return text + "}";
    }

    Dice& dice_;
    TypeRelation relation_;
    TypeWords names_;
    TypeWords data_;                // The first member is in every struct, and the second in some.
    TypeWords bases_;               // The first is a subtype of the second.
    std::vector<TypeWords> links_;  // Each is the type and the name of a member that makes the recursion.
};

// A subtree is about as wide as its premises side by side, or else as its conclusion.
bool fits_a_slide(const ProvedTypes& proved, const RelationProof& proof) {
    constexpr std::size_t most_columns = 85;
    constexpr std::size_t rule_columns = 10;
    std::vector<std::size_t> widths(proof.nodes.size());
    for (std::size_t node = widths.size(); node-- > 0;) {
        widths[node] =
            std::max({widths[node], column_count(proved.text(proof.nodes[node].query)), rule_columns});
        if (const std::optional<std::size_t> parent = proof.nodes[node].parent)
            widths[*parent] += widths[node] + (proof.nodes[node].premise > 0 ? 2 : 0);
    }
    return widths.front() <= most_columns;
}

// A yes needs a repeated query, and a no shows only after a step into the recursion.
bool is_worth_proving(const TypeTable& types, const RelationProof& proof, ExerciseSize size) {
    if (proof.nodes.size() > by_size<std::size_t>(size, 13, 18, 23)) return false;
    const auto expansions =
        std::count_if(proof.nodes.data(), proof.nodes.data() + proof.asked_count(),
                      [](const RelationProof::Node& node) { return node.rule == TypeRule::expand; });
    if (!proof.holds()) return premise_path(types, proof, failing_node_as_named(proof)).size() >= 2;
    const std::optional<std::size_t> repeated = first_repeated_node(proof);
    return expansions >= by_size(size, 1, 2, 2) && repeated &&
           proof.is_ancestor(proof.nodes[*repeated].first_occurrence, *repeated);
}

// Gives a line for each two names, in random order.
TypeWords possible_questions(Dice& dice, const TypeWords& names, TypeRelation relation) {
    TypeWords questions;
    for (std::size_t left = 0; left < names.size(); ++left) {
        for (std::size_t right = relation == TypeRelation::equal ? left + 1 : 0; right < names.size();
             ++right) {
            if (left != right)
                questions.push_back(fmt::format("? {} {} {}\n", names[left],
                                                relation == TypeRelation::equal ? "=" : "<=", names[right]));
        }
    }
    dice.shuffle(questions);
    return questions;
}

std::optional<std::string> try_type_exercise(Dice& dice, ExerciseSize size, TypeRelation relation) {
    StructFamily family(dice, size, relation);
    const std::string definitions = family.definitions();
    const TypeWords candidates = possible_questions(dice, family.names(), relation);
    Diagnostics diagnostics;
    std::optional<TypesFile> file = read_types_file(definitions + joined(candidates, ""), diagnostics);
    if (!file) RCMA_UNREACHABLE("the made-up definitions can be read");
    const ProvedTypes proved(std::move(*file));

    const int count = by_size(size, 2, 3, 4);
    int yes_wanted = dice.between(1, count - 1);
    int no_wanted = count - yes_wanted;
    std::string questions;
    std::set<TypeNumber> bodies;  // These are of the names that the chosen proofs expand.
    for (std::size_t candidate = 0; candidate < candidates.size(); ++candidate) {
        const RelationProof& proof = *proved.proofs()[candidate];
        int& wanted = proof.holds() ? yes_wanted : no_wanted;
        if (wanted == 0 || !is_worth_proving(proved.types(), proof, size) || !fits_a_slide(proved, proof))
            continue;
        --wanted;
        questions += candidates[candidate];
        for (std::size_t node = 0; node < proof.asked_count(); ++node) {
            for (const TypeNumber side : {proof.nodes[node].query.left, proof.nodes[node].query.right}) {
                if (proved.types().expanded(side) != side) bodies.insert(proved.types().expanded(side));
            }
        }
    }
    // So each definition is needed, and no two are the same.
    if (yes_wanted + no_wanted > 0 || bodies.size() < family.names().size()) return std::nullopt;
    return definitions + "\n" + questions;
}

Exercise type_exercise(Dice& dice, ExerciseSize size, TypeRelation relation, const char* last_resort) {
    constexpr int most_tries = 1000;
    for (int tries = 0; tries < most_tries; ++tries) {
        if (std::optional<std::string> text = try_type_exercise(dice, size, relation))
            return {"types", std::move(*text), "proof"};
    }
    return {"types", last_resort, "proof"};
}

Exercise equality_exercise(Dice& dice, ExerciseSize size) {
    return type_exercise(dice, size, TypeRelation::equal,
                         "A = struct { int a; A* p; }\nB = struct { int a; struct { int a; B* p; }* p; }\n"
                         "C = struct { int a; struct { long a; C* p; }* p; }\n\n? A = C\n? A = B\n");
}

Exercise subtyping_exercise(Dice& dice, ExerciseSize size) {
    return type_exercise(dice, size, TypeRelation::subtype,
                         "R = struct { int a; R (R) f; }\nS = struct { int a; int b; S (S) f; }\n"
                         "T = struct { int a; int b; T (R) f; }\n\n? S <= R\n? T <= R\n");
}

}  // namespace

ExerciseKinds type_exercises() {
    return {{"equality", "Structural equality", "Types", equality_exercise},
            {"subtyping", "Subtyping", "Types", subtyping_exercise}};
}

}  // namespace rcma::lab
