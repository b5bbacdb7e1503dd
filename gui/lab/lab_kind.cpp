// The lab's types of file, and its part of the gallery.

#include "course/catalogue.hpp"
#include "gui/lab/lab_document.hpp"
#include "gui/lab/practice/fresh_exercises.hpp"

namespace rcma {
std::span<const EmbeddedFile> lab_examples();
}

namespace rcma::gui {
namespace {

constexpr const char* new_expression = R"((a|b)*a(a|b)

%try bab
%try abb
)";

constexpr const char* new_automaton = R"(start q0
final q1

q0 -a,b-> q0
q0 -b-> q1

%try aab
%try aba
)";

constexpr const char* new_scanner = R"(if       -> If
[a-z]+   -> Name
[0-9]+   -> Number
[ \t\n]+ -> skip

%try if iffy 42
)";

constexpr const char* new_grammar = R"(S -> a S b | ε

%try a a b b
%try a b b
)";

constexpr const char* new_extended_grammar = R"(E -> T ('+' T)*
T -> int | '(' E ')'

%try int + ( int )
%try int +
)";

constexpr const char* new_attributes = R"(S -> a S b
    depth[0] = depth[2] + 1
S -> ε
    depth[0] = 0

%try a a b b
)";

constexpr const char* new_types = R"(A = struct { int info; A* next; }
B = struct { int info; B* next; int size; }

? A = B
? B <= A
)";

FileType file_type_of(const lab::FileKindInfo& info) {
    const std::string ending(info.ending);
    switch (info.kind) {
    case lab::FileKind::regex: return {ending, "regular expression", new_expression};
    case lab::FileKind::automaton: return {ending, "automaton", new_automaton};
    case lab::FileKind::scanner: return {ending, "scanner", new_scanner};
    case lab::FileKind::grammar: return {ending, "grammar", new_grammar};
    case lab::FileKind::ebnf: return {ending, "EBNF grammar", new_extended_grammar};
    case lab::FileKind::attributes: return {ending, "attribute grammar", new_attributes};
    case lab::FileKind::types: return {ending, "question on types", new_types};
    case lab::FileKind::jflap:
    case lab::FileKind::yacc: return {ending};
    }
    RCMA_UNREACHABLE("every kind of file has a type");
}

// The first character of an example's name is its chapter.
Chapter lab_chapter_of(std::string_view name) {
    constexpr std::string_view scanning = "Automata and scanners";
    constexpr std::string_view parsing = "Grammars and parsers";
    constexpr std::string_view semantics = "Attributes and types";
    switch (name[0]) {
    case '1': return {scanning, "Regular expressions"};
    case '2': return {scanning, "Automata"};
    case '3': return {scanning, "Scanners"};
    case '4': return {parsing, "Grammars and their sets"};
    case '5': return {parsing, "Top-down parsing"};
    case '6': return {parsing, "Bottom-up parsing"};
    case '7': return {parsing, "Transformations"};
    case '8': return {parsing, "The language MC"};
    case '9': return {semantics, "Attribute grammars"};
    case 'a': return {semantics, "Types"};
    default: return {semantics, "Questions about the R-CMa"};
    }
}

}  // namespace

DocumentKind lab_kind() {
    DocumentKind kind{.examples = examples_of(lab_examples(), lab_chapter_of),
                      .open = [](Shell& shell, TextFile file) {
                          return std::make_unique<LabDocument>(shell, std::move(file));
                      }};
    for (const lab::FileKindInfo& info : lab::file_kinds()) kind.file_types.push_back(file_type_of(info));
    for (const std::string_view ending : course::endings()) {
        if (!lab::kind_with_ending(ending)) kind.file_types.push_back({std::string(ending)});
    }
    for (Example& exercise : exercise_examples()) kind.examples.push_back(std::move(exercise));
    return kind;
}

}  // namespace rcma::gui
