// The front end as a library, with no machine behind it: what it tells about a source, also a broken one.

#include <doctest/doctest.h>

#include <map>
#include <ostream>

#include "compiler/semantics/analysis.hpp"
#include "compiler/semantics/walk.hpp"

using namespace rcma;
using namespace rcma::compiler;

namespace {

constexpr Layout byte_layout{.size_of_scalar = [](const Type& type) { return Size{(type.bits() + 7) / 8}; },
                             .max_object_size = 1000,
                             .unit = "bytes"};

class MemoryReader final : public FileReader {
public:
    Result<std::optional<std::string>> locate(std::string_view name,
                                              const std::string& /*includer*/) override {
        if (!files.contains(std::string(name))) return {std::nullopt};
        return {std::string(name)};
    }
    Result<DecodedText> read(const std::string& path) override { return DecodedText{files.at(path), {}}; }

    std::map<std::string, std::string> files;
};

std::shared_ptr<Sources> sources_of(const std::string& text) {
    auto sources = std::make_shared<Sources>();
    sources->add({"test", text});
    return sources;
}

struct Analysed : Analysis {
    explicit Analysed(const std::string& text, Language language = Language::c, FileReader* reader = nullptr)
        : Analysis(sources_of(text), {.dialect = {language}, .layout = byte_layout, .reader = reader}) {}

    // The place where that text first stands.
    Location at(std::string_view text) const {
        const std::size_t offset = sources()[main_file].text().find(text);
        REQUIRE(offset != std::string::npos);
        return {main_file, static_cast<std::uint32_t>(offset)};
    }

    // The symbol there, as its declaration and the line of that.
    std::string symbol_at(std::string_view text) const {
        const Symbol* symbol = module().names.symbol_at(at(text), sources());
        if (symbol == nullptr) return "none";
        return type_text(*symbol->type, symbol->name) + " @" +
               std::to_string(sources().line_of(symbol->span));
    }

    std::string visible_at(std::string_view text) const {
        std::string names;
        for (const Binding& each : module().names.visible_at(at(text))) {
            names += std::string(each.symbol != nullptr ? each.symbol->name : each.tag->name) + " ";
        }
        return names;
    }

    std::string codes() const {
        std::string text;
        for (const Diagnostic& each : diagnostics()) text += each.code + " ";
        return text;
    }

    template <typename Node>
    std::vector<const Node*> all() const {
        std::vector<const Node*> found;
        for (const Statement* item : items()) {
            for_each_expression(item, [&](const Expression& node) {
                if (node.kind == Node::tag) found.push_back(&as<Node>(node));
            });
        }
        return found;
    }
};

constexpr const char* broken = R"(typedef long Count;
Count total;
int add(int step) {
    int before = 1 +;
    for (char total = 0; total < step; total++) {
        print_it((total), missing);
    }
    total = "text";
    return step + total;
)";

}  // namespace

TEST_CASE("a source with errors still has its tokens, tree, scopes and symbols") {
    const Analysed analysis(broken);
    CHECK(analysis.codes() == "syntax undeclared undeclared old-c syntax ");
    CHECK(analysis.tokens().size() == 54);
    REQUIRE(analysis.items().size() == 3);
    CHECK(as<FunctionDefinition>(*analysis.items()[2]).body->statements.size() == 3);

    CHECK(analysis.symbol_at("total < step") == "char total @5");
    CHECK(analysis.symbol_at("total), missing") == "char total @5");
    CHECK(analysis.symbol_at("total = \"") == "long total @2");
    CHECK(analysis.symbol_at("Count total") == "long Count @1");
    CHECK(analysis.symbol_at("add(") == "int add(int) @3");
    CHECK(analysis.symbol_at("step + total") == "int step @3");
    CHECK(analysis.symbol_at("(total),") == "none");
    CHECK(analysis.symbol_at("missing") == "none");

    CHECK(analysis.visible_at("print_it") == "total step add total Count ");
    CHECK(analysis.visible_at("return") == "step add total Count ");
    CHECK(analysis.visible_at("int add") == "total Count ");
}

TEST_CASE("each symbol knows its uses") {
    const Analysed analysis(broken);
    const NameIndex& names = analysis.module().names;
    std::string lines;
    for (const Span use :
         names.uses_of(*names.symbol_at(analysis.at("total = 0"), analysis.sources()), analysis.sources())) {
        CHECK(analysis.sources().text_of(use) == "total");
        lines += std::to_string(analysis.sources().line_of(use));
    }
    CHECK(lines == "556");
}

TEST_CASE("what comes before an error that ends the analysis is kept") {
    const std::string start = "int first(int a) { return a; }\n";
    std::string many_errors;
    for (int count = 0; count < 200; ++count) many_errors += "int = ;\n";
    for (const std::string& rest :
         {std::string("#if 1\nint b;"), "int b = " + std::string(300, '('), many_errors,
          std::string("#define F(x) x\nint second(void) { return F(1, 2); }")}) {
        const Analysed analysis(start + rest);
        INFO(rest.substr(0, 20));
        CHECK(analysis.has_errors());
        CHECK(analysis.symbol_at("a; }") == "int a @1");
    }
}

TEST_CASE("what comes after a faulty directive or use of a macro is analysed too") {
    for (const std::string start :
         {"#include stdio.h\n", "#if 1 +\n#endif\n", "#ifdef\n#endif\n", "#endif\n", "#define F(a, a)\n",
          "#if 0\n#else\n#else\n#endif\n", "#define F(x, y) x\nint b = F();\n",
          "#define F(x) x ## +\nint b = F(1);\n"}) {
        const Analysed analysis(start + "int main(void) { int a = 1; return a; }");
        INFO(start);
        CHECK(analysis.codes() == "preprocessor ");
        CHECK(analysis.symbol_at("a; }").starts_with("int a @"));
    }
}

TEST_CASE("MC sees a function before its definition") {
    const Analysed analysis("print(later());\nint later() { return 1; }", Language::mc);
    CHECK(analysis.symbol_at("later") == "int later(void) @2");
    CHECK(analysis.visible_at("print") == "later ");
}

TEST_CASE("included files come from the reader") {
    MemoryReader reader;
    reader.files["unsaved.h"] = "\n\nint shared;";
    const std::string text = "#include \"unsaved.h\"\nint main(void) { return shared; }";
    const Analysed analysis(text, Language::c, &reader);
    CHECK(analysis.codes().empty());
    CHECK(analysis.symbol_at("shared") == "int shared @3");
    CHECK(Analysed(text).codes() == "include ");
}

TEST_CASE("sizes are those of the target") {
    const Analysed analysis(
        "struct s { char c; int a[3]; long l; }; int main(void) { return sizeof(struct s); }");
    CHECK(analysis.all<SizeOf>().at(0)->constant->integer() == 21);
    CHECK(Analysed("int a[251];").diagnostics().at(0).message ==
          "this array is larger than the limit of 1000 bytes");
}

TEST_CASE("every conversion is a node, and every constant has its type") {
    using Form = Cast::Form;
    const Analysed analysis(
        "char c, a[2]; _Bool b; int main(void) { if (c) b = a; (void)(long)&c; c += 1u; return -1 > 0u; }");
    std::vector<Form> forms;
    for (const Cast* cast : analysis.all<Cast>()) forms.push_back(cast->form);
    CHECK(forms == std::vector{Form::to_truth, Form::to_boolean, Form::decay, Form::to_void, Form::pointer,
                               Form::number});

    const auto& narrowing = as<Cast>(*analysis.all<Assignment>().at(1)->new_value);
    const auto& widening = as<Cast>(*as<Binary>(*narrowing.operand).left);
    CHECK(narrowing.type->is(BasicType::plain_char));
    CHECK(widening.type->is(BasicType::unsigned_int));
    CHECK(widening.operand->kind == Expression::Kind::old_value);

    const Binary& comparison = *analysis.all<Binary>().at(0);
    CHECK(comparison.left->constant->text() == "4294967295");
    CHECK(comparison.constant->type() == BasicType::signed_int);
    CHECK(comparison.constant->integer() == 1);
}
