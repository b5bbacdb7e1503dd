#include "compiler/semantics/analysis.hpp"

#include "compiler/semantics/argument_order.hpp"
#include "compiler/semantics/if_condition.hpp"
#include "compiler/semantics/library.hpp"
#include "compiler/semantics/lints.hpp"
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
      context_(*sources_),
      includes_(*sources_, options.reader),
      library_(std::make_unique<Library>(context_, includes_, module_, layout_)) {
    RCMA_ASSERT(dialect_.language != Language::assembly, "the front end reads MC and C");
    run_phase(context_, [&] {
        Preprocessor preprocessor(context_, includes_, condition_evaluator(context_, layout_), main_file,
                                  dialect_.language);
        TokenRecorder recorder(preprocessor, tokens_);
        TokenSource& source = options.keeps_tokens ? static_cast<TokenSource&>(recorder) : preprocessor;
        if (options.stops_after_tokens) return read_tokens(source);
        parse(source, options);
    });
    includes_.forget_reader();
    if (!options.stops_after_tokens) run_phase(context_, [&] { check(options); });
}

Analysis::~Analysis() = default;

// With no parser to meet an invalid token, it is reported here.
void Analysis::read_tokens(TokenSource& source) {
    for (Token token = source.next(); !token.is(TokenKind::end); token = source.next()) {
        if (token.is(TokenKind::invalid)) context_.error("syntax", token.span, invalid_token_message(token));
    }
}

void Analysis::parse(TokenSource& source, const AnalysisOptions& options) {
    Parser parser(context_, source, dialect_);
    for (const std::string& variable : options.variables) parser.declare(variable, false);
    unit_ = parser.parse_unit();
}

void Analysis::check(const AnalysisOptions& options) {
    UnitChecker checker({context_, module_, layout_, unit_, dialect_},
                        [this](std::string_view name) { return library_->find(name); });
    if (dialect_.is_fragment()) {
        checker.check_fragment(options.variables);
    } else {
        checker.check_program();
    }
    // These passes need whole functions, and after an error the warnings would be guesses.
    if (has_errors()) return;
    for (Function& function : module_.functions) {
        copy_changeable_arguments(function, module_, context_.arena);
        if (dialect_.is_fragment()) continue;
        const Reachability reachability = reachability_of(function);
        function.can_reach_end = reachability.reaches_end;
        lint(function, reachability, context_);
    }
}

}  // namespace rcma::compiler
