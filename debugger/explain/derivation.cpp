#include "debugger/explain/derivation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "picture/latex.hpp"
#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

using debug::Scheme;
using debug::Template;

// Blanks and inner statements shrink, but no more source than this for each column of a subject is read.
constexpr std::size_t max_bytes_per_column = 20;

// The child is a statement that the subject of its parent shows as "…". The declaration in the head of a
// `for` is a statement too, but it stays: only the body, with which the loop ends, is left out.
bool is_elided(const debug::Node& parent, const debug::Node& child) {
    if (child.scheme() != Scheme::code || child.span.file != parent.span.file) return false;
    return !parent.construct.is(Template::for_loop) || child.span.end >= parent.span.end;
}

// Gives the source text of a node, in which each statement that it holds is "…".
std::string subject_of(const debug::Info& info, debug::Index index, std::size_t width) {
    const debug::Node& node = info.nodes[index];
    const std::string_view whole = info.sources->text_of(node.span).substr(0, width * max_bytes_per_column);
    const bool is_short = node.span.end - node.span.begin <= width / 2;
    if (node.scheme() != Scheme::code || is_short) return abbreviate(valid_utf8(whole), width);
    std::string text;
    std::size_t copied = 0;  // So many bytes of `whole` have been dealt with.
    for (debug::Index child = index + 1; child < node.end && copied < whole.size();
         child = info.nodes[child].end) {
        const debug::Node& inner = info.nodes[child];
        // The statements that come from one macro all have its span, which is left out only once.
        const bool is_behind = inner.span.begin < node.span.begin + copied;
        if (is_behind || !is_elided(node, inner)) continue;
        const std::string_view between = whole.substr(copied, inner.span.begin - node.span.begin - copied);
        // Statements that follow each other share one "…".
        if (!text.ends_with("…") || between.find_first_not_of(" \t\n") != std::string_view::npos)
            text.append(between) += "…";
        copied = inner.span.end - node.span.begin;
    }
    if (copied < whole.size()) text += whole.substr(copied);
    return abbreviate(valid_utf8(text), width);
}

std::string check_subject(const debug::Info& info, debug::Index node) {
    const debug::CheckArguments& check = info.check_arguments(node);
    return fmt::format("{} {} {}", check.lower, check.upper, info.labels[check.table].name);
}

std::string_view subscript_of(Scheme scheme) {
    switch (scheme) {
    case Scheme::code_r: return "R";
    case Scheme::code_l: return "L";
    case Scheme::code:
    case Scheme::check: return "";
    }
    RCMA_UNREACHABLE("every scheme has a subscript or none");
}

// One line of a right side: a label, an application or an instruction, or a label before one of those two.
struct Row {
    std::string label;
    std::optional<Application> application;
    std::string instruction;
};

// How a format writes the parts of a derivation.
class Markup {
public:
    virtual ~Markup() = default;
    virtual void heading(const std::string& title, const std::string& environment) = 0;
    // With no left side, the rows are the finished code.
    virtual void equation(const std::optional<Application>& left, const std::vector<Row>& right) = 0;

    std::string text;
};

class PlainMarkup : public Markup {
    void heading(const std::string& title, const std::string& environment) override {
        text += fmt::format("// {}: {}\n\n", title, environment);
    }

    void equation(const std::optional<Application>& left, const std::vector<Row>& right) override {
        text += left ? application_text(*left) + " =\n" : "// altogether\n";
        for (const Row& row : right) {
            const std::string body = row.application ? application_text(*row.application) : row.instruction;
            text += body.empty() ? fmt::format("  {}\n", row.label)
                                 : fmt::format("  {:<5} {}\n", row.label, body);
        }
        text += '\n';
    }
};

class LatexMarkup : public Markup {
    static std::string formula(const Application& application) {
        const std::string subscript =
            application.subscript.empty() ? "" : fmt::format("_{{\\mathrm{{{}}}}}", application.subscript);
        return fmt::format("$\\mathsf{{{}}}^{{{}}}{}$ \\texttt{{{}}}{}", application.scheme, application.i,
                           subscript, latex_text(application.subject),
                           application.takes_rho ? " $\\rho$" : "");
    }

    void heading(const std::string& title, const std::string& environment) override {
        text += fmt::format("\\subsection*{{{}}}\n{{\\raggedright\\texttt{{{}}}\\par}}\n", latex_text(title),
                            latex_text(abbreviate(environment, 600)));
    }

    // Plain paragraphs, so that a long equation can break across pages.
    void equation(const std::optional<Application>& left, const std::vector<Row>& right) override {
        text += fmt::format("\\leftside{{{}}}\n", left ? formula(*left) + " $=$" : "Altogether:");
        for (const Row& row : right) {
            text += fmt::format("\\row{{{}}}{{{}}}\n", latex_text(row.label),
                                row.application ? formula(*row.application)
                                                : "\\texttt{" + latex_text(row.instruction) + "}");
        }
    }
};

// A label that stands alone in the last row moves into the row that follows it.
void add_row(std::vector<Row>& rows, Row row) {
    if (!rows.empty() && !rows.back().application && rows.back().instruction.empty() && row.label.empty()) {
        row.label = rows.back().label;
        rows.pop_back();
    }
    rows.push_back(std::move(row));
}

std::vector<Row> rows_of(const ProgramIndex& index, debug::Index node) {
    const Program& program = index.program;
    std::vector<Row> rows;
    for (Term& term : terms_of(index, node, program.debug.nodes[node].code)) {
        if (term.kind == Term::Kind::label) {
            add_row(rows, {.label = term.text + ":"});
        } else if (term.kind == Term::Kind::instruction || is_leaf_application(program.debug, term.node)) {
            add_row(rows, {.instruction = instruction_text(program, term.address)});
        } else {
            add_row(rows, {.application = application_of(program, term.node)});
        }
    }
    return rows;
}

void write_derivation(const Program& program, Markup& markup) {
    const debug::Info& info = program.debug;
    RCMA_ASSERT(info.has_derivation(), "only code that follows the templates has its derivation written");
    const ProgramIndex index(program);
    for (const debug::Function& function : info.functions) {
        if (function.is_library) continue;
        const debug::Construct root = info.nodes[function.node].construct;
        markup.heading(root.is(Template::top_level) ? root.caption() : function.name,
                       environment_text(info, function.variables));
        for (debug::Index node = function.node; node < info.nodes[function.node].end; ++node) {
            if (!is_leaf_application(info, node))
                markup.equation(application_of(program, node), rows_of(index, node));
        }
        std::vector<Row> code;
        // A label after the last instruction belongs to the next function, unless there is none.
        const bool is_last = function.code.end == program.size();
        for (Address address = function.code.begin; address < function.code.end + (is_last ? 1 : 0);
             ++address) {
            for (const debug::Label* label : index.labels.at(address))
                add_row(code, {.label = label->name + ":"});
            if (address < function.code.end)
                add_row(code, {.instruction = instruction_text(program, address)});
        }
        markup.equation(std::nullopt, code);
    }
}

}  // namespace

// Walks along the node's code. Where a child begins, the child is one term and its code is skipped; every
// other instruction is the template's own. A child without code leaves the address as it is, so `labelled`
// remembers the address whose labels have been listed.
std::vector<Term> terms_of(const ProgramIndex& index, debug::Index node, debug::CodeRange window) {
    const Program& program = index.program;
    const debug::Node& parent = program.debug.nodes[node];
    std::vector<Term> terms;
    debug::Index child = node + 1;
    for (Address address = parent.code.begin, labelled = -1;
         address <= std::min(parent.code.end, window.end);) {
        const bool is_shown = address >= window.begin;
        if (is_shown && std::exchange(labelled, address) != address) {
            for (const debug::Label* label : index.labels.at(address)) {
                if (label->node == node)
                    terms.push_back({Term::Kind::label, debug::none, address, label->name});
            }
        }
        if (child < parent.end && program.debug.nodes[child].code.begin == address) {
            const debug::Node& inner = program.debug.nodes[child];
            if (is_shown || inner.code.end > window.begin)
                terms.push_back({Term::Kind::application, child, address});
            address = inner.code.end;
            child = inner.end;
        } else {
            if (is_shown && address < parent.code.end)
                terms.push_back(
                    {Term::Kind::instruction, debug::none, address, instruction_text(program, address)});
            ++address;
        }
    }
    return terms;
}

bool is_leaf_application(const debug::Info& info, debug::Index index) {
    const debug::Node& node = info.nodes[index];
    return node.end == index + 1 && node.code.end - node.code.begin == 1 && node.scheme() != Scheme::code &&
           node.parent != debug::none;
}

Application application_of(const Program& program, debug::Index node, std::size_t width) {
    const debug::Node& applied = program.debug.nodes[node];
    if (applied.scheme() == Scheme::check)
        return {.scheme = "check",
                .i = applied.i,
                .subject = check_subject(program.debug, node),
                .takes_rho = false};
    // The statements of the top level lie scattered between the functions, so they have no one text.
    const bool has_text = applied.span.known() && !applied.construct.is(Template::top_level);
    return {.scheme = "code",
            .subscript = subscript_of(applied.scheme()),
            .i = applied.i,
            .subject = has_text ? subject_of(program.debug, node, width) : applied.construct.caption()};
}

std::string application_text(const Application& application) {
    return fmt::format("{}{}{}^{} {}{}", application.scheme, application.subscript.empty() ? "" : "_",
                       application.subscript, application.i, application.subject,
                       application.takes_rho ? " ρ" : "");
}

std::vector<debug::Index> path_to(const debug::Info& info, Address address, std::size_t limit) {
    std::vector<debug::Index> path;
    for (debug::Index node = info.instructions[address].node; node != debug::none && path.size() < limit;
         node = info.nodes[node].parent)
        path.push_back(node);
    std::reverse(path.begin(), path.end());
    return path;
}

std::string derivation_text(const Program& program) {
    PlainMarkup markup;
    write_derivation(program, markup);
    return std::move(markup.text);
}

std::string derivation_latex(const Program& program) {
    LatexMarkup markup;
    markup.text = R"(\documentclass{article}
\setlength{\parindent}{0pt}
\newcommand{\leftside}[1]{\par\medskip\penalty-100{\raggedright#1\par}\nobreak}
\newcommand{\row}[2]{\hbox{\hspace{1em}\texttt{\hbox to 5em{\hss#1 }}#2}\penalty200}
\begin{document}
\leavevmode
)";
    write_derivation(program, markup);
    return markup.text + "\\end{document}\n";
}

}  // namespace rcma
