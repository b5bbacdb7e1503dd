// The front end as a library. An Analysis reads a program and owns all that is known about it: files,
// tokens, tree, scopes, symbols with their uses, types and diagnostics. It knows no machine.
//
// All of that is there also if the source has errors, as far as the text could be understood. The code
// generator, the dumps and the debugger's watches each start from an Analysis.
#pragma once

#include <memory>

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"
#include "compiler/syntax/dialect.hpp"
#include "compiler/syntax/includes.hpp"

namespace rcma::compiler {

class Library;

struct AnalysisOptions {
    Dialect dialect;
    Layout layout;
    FileReader* reader = nullptr;        // Without one, only the built-in headers can be included.
    std::vector<std::string> variables;  // A fragment may use these ints without declaring them.
    int source_count = 1;                // So many of the first files are sources. Only C can have several.
    std::vector<std::string> macros;     // Each is what would follow #define, such as "SIZE 10".
    // Tokens take a quarter of the memory, and most of those who compile never look at them.
    bool keeps_tokens = true;
    bool stops_after_tokens = false;
};

class Analysis {
public:
    // The files that the sources include are added to them.
    Analysis(std::shared_ptr<Sources> sources, const AnalysisOptions& options);
    Analysis(const Analysis&) = delete;
    Analysis& operator=(const Analysis&) = delete;
    ~Analysis();

    const Sources& sources() const { return *sources_; }
    Dialect dialect() const { return dialect_; }
    const Layout& layout() const { return layout_; }

    // These are the tokens that the parser saw: after preprocessing, and with those of the headers.
    const std::deque<Token>& tokens() const { return tokens_; }
    // There is one for each source, unless the analysis has given up before it.
    std::span<const Unit> units() const { return units_; }
    // The top-level declarations and statements of all sources.
    std::vector<const Statement*> items() const;
    const Module& module() const { return module_; }
    bool has_errors() const { return context_.has_errors(); }
    std::vector<Diagnostic> diagnostics() const { return context_.diagnostics(); }

    // Later passes report to the same context, and may bring in more of the library.
    Context& context() { return context_; }
    Module& module() { return module_; }
    Library& library() { return *library_; }

private:
    FileIndex add_definitions(const std::vector<std::string>& macros);
    void read_source(FileIndex file, FileIndex definitions, const AnalysisOptions& options);
    void read_tokens(TokenSource& source);
    void parse(TokenSource& source, const AnalysisOptions& options);
    void check_fragment(const AnalysisOptions& options);
    void check_program();
    void finish_functions();

    std::shared_ptr<Sources> sources_;
    Dialect dialect_;
    Layout layout_;
    Context context_;
    Includes includes_;
    std::deque<Token> tokens_;
    std::vector<Unit> units_;
    Module module_;
    std::unique_ptr<Library> library_;
};

}  // namespace rcma::compiler
