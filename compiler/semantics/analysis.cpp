#include "compiler/semantics/analysis.hpp"

#include "compiler/semantics/argument_order.hpp"
#include "compiler/semantics/evaluation_order.hpp"
#include "compiler/semantics/if_condition.hpp"
#include "compiler/semantics/joining.hpp"
#include "compiler/semantics/library.hpp"
#include "compiler/semantics/lints.hpp"
#include "compiler/syntax/freed_keywords.hpp"
#include "compiler/syntax/parser.hpp"

namespace rcma::compiler {
namespace {

// Passes tokens on, and keeps a copy of each.
class TokenRecorder final : public TokenSource {
public:
    TokenRecorder(TokenSource& source, std::deque<Token>& kept) : source_(source), kept_(kept) {}

    Token next() override {
        const Token token = source_.next();
        if (!token.is(TokenKind::end)) kept_.push_back(token);
        return token;
    }
    bool lacks_declarations() const override { return source_.lacks_declarations(); }

private:
    TokenSource& source_;
    std::deque<Token>& kept_;
};

// Runs one phase. If it gives up, the reason is among the diagnostics, and what it has done so far stays.
template <typename Phase>
void run_phase(Context& context, Phase phase) {
    try {
        phase();
    } catch (const GiveUp&) {
        context.mute();
    }
}

}  // namespace

Analysis::Analysis(std::shared_ptr<Sources> sources, const AnalysisOptions& options)
    : sources_(std::move(sources)),
      dialect_(options.dialect),
      layout_(options.layout),
      context_(*sources_, dialect_.is_strict),
      includes_(*sources_, options.reader),
      library_(std::make_unique<Library>(context_, includes_, module_, layout_)) {
    RCMA_ASSERT(dialect_.language != Language::assembly, "the front end reads MC and C");
    RCMA_ASSERT(options.source_count == 1 || dialect_.language == Language::c, "only C has several sources");
    if (dialect_.is_strict) layout_.call_pure_function = nullptr;
    const FileIndex definitions = add_definitions(options.macros);
    for (FileIndex file = main_file; file < options.source_count; ++file) {
        units_.emplace_back();
        run_phase(context_, [&] { read_source(file, definitions, options); });
    }
    includes_.forget_reader();
    if (options.stops_after_tokens) return;
    run_phase(context_, [&] {
        if (dialect_.is_fragment()) {
            check_fragment(options);
        } else {
            check_program();
        }
        // These passes need whole functions, and after an error the warnings would be guesses.
        if (!has_errors()) finish_functions();
    });
}

Analysis::~Analysis() = default;

std::vector<const Statement*> Analysis::items() const {
    std::vector<const Statement*> all;
    for (const Unit& unit : units_) all.insert(all.end(), unit.items.begin(), unit.items.end());
    return all;
}

// The macros become a file of their own, so that a message about one of them has a place to show.
FileIndex Analysis::add_definitions(const std::vector<std::string>& macros) {
    if (macros.empty()) return no_file;
    std::string text;
    for (const std::string& macro : macros) text += "#define " + macro + "\n";
    return sources_->add({"<command line>", std::move(text)});
}

void Analysis::read_source(FileIndex file, FileIndex definitions, const AnalysisOptions& options) {
    Preprocessor preprocessor(context_, includes_, condition_evaluator(context_, layout_), file, dialect_,
                              definitions);
    TokenSource* source = &preprocessor;
    std::optional<FreedKeywords> freed;
    if (dialect_.is_mc()) source = &freed.emplace(*source, *sources_, file);
    std::optional<TokenRecorder> recorder;
    if (options.keeps_tokens) source = &recorder.emplace(*source, tokens_);
    if (options.stops_after_tokens) return read_tokens(*source);
    parse(*source, options);
}

// With no parser to meet an invalid token, it is reported here.
void Analysis::read_tokens(TokenSource& source) {
    for (Token token = source.next(); !token.is(TokenKind::end); token = source.next()) {
        if (token.is(TokenKind::invalid)) context_.error("syntax", token.span, invalid_token_message(token));
    }
}

void Analysis::parse(TokenSource& source, const AnalysisOptions& options) {
    Parser parser(context_, source, dialect_);
    for (const std::string& variable : options.variables) parser.declare(variable, false);
    units_.back() = parser.parse_unit();
}

void Analysis::check_fragment(const AnalysisOptions& options) {
    UnitChecker({context_, module_, layout_, units_.front(), dialect_}, library_->finder())
        .check_fragment(options.variables);
}

void Analysis::check_program() {
    std::deque<UnitChecker> checkers;
    for (FileIndex file = main_file; file < std::ssize(units_); ++file) {
        const Span whole{file, 0, static_cast<std::uint32_t>(sources()[file].text().size() + 1)};
        checkers
            .emplace_back(CheckContext{context_, module_, layout_, units_[file], dialect_, file},
                          library_->finder(), units_, file == main_file ? Span{} : whole)
            .check_program();
    }
    if (module_.entry == nullptr && !dialect_.is_mc() && !has_errors())
        context_.error("undefined", {main_file, 0, 0}, "this program has no function 'main'");
    if (units_.size() > 1) join_sources(module_, context_);
    for (UnitChecker& checker : checkers) checker.finish();
}

void Analysis::finish_functions() {
    for (Function& function : module_.functions) {
        copy_changeable_arguments(function, module_, context_.arena);
        if (dialect_.is_fragment()) continue;
        const Reachability reachability = reachability_of(function);
        function.can_reach_end = reachability.reaches_end;
        lint(function, reachability, context_);
    }
    // MC's order is that of the templates.
    if (!dialect_.is_mc() && !dialect_.is_fragment()) warn_of_open_order(module_, context_);
}

}  // namespace rcma::compiler
