#include "debugger/phases/proof_text.hpp"

#include <fmt/core.h>

#include "picture/latex.hpp"

namespace rcma::phases {
namespace {

// A proof that is wider than the page is shrunk.
constexpr std::string_view proofs_preamble = R"(\documentclass{article}
\usepackage[a4paper,landscape,margin=15mm]{geometry}
\usepackage{amsmath,graphicx}
\newcommand{\judge}[2]{\Gamma \vdash \texttt{#1} : \texttt{#2}}
\newcommand{\infer}[3]{\dfrac{\strut #2}{\strut #3}\,\text{\scriptsize #1}}
\newcommand{\showproof}[1]{\sbox0{$#1$}\par\medskip\noindent
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\par\bigskip}
\pagestyle{empty}
\begin{document}
)";
constexpr std::string_view proofs_end = "\\mbox{}\n\\end{document}\n";

// Calls show(line, proof) for each expression that is no part of a larger one.
template <typename Show>
void for_each_proof(const SyntaxTree& tree, Show show) {
    for (NodeIndex node = root_node; node < tree.nodes().size(); ++node) {
        if (tree.is_whole_expression(node))
            show(tree.analysis().sources().line_of(tree[node].span), type_proof(tree, node));
    }
}

// `next` is the step to write, and moves on past all its premises.
std::string inference_latex(const TypeProof& proof, std::size_t& next) {
    const Judgement& step = proof.steps[next++];
    std::string premises;
    while (next < proof.steps.size() && proof.steps[next].depth > step.depth)
        premises += (premises.empty() ? "" : "\\quad") + inference_latex(proof, next);
    if (step.is_cut) premises += "\\quad\\cdots";
    return fmt::format("\n{:{}}\\infer{{{}{}}}{{{}}}{{\\judge{{{}}}{{{}}}}}", "", 2 * step.depth,
                       about(step.rule).name, step.fails ? " fails" : "", premises,
                       latex_text(step.expression), latex_text(step.type));
}

// Each declaration of Γ is a word of its own, so that the line can be broken between them.
std::string proof_paragraph(const TypeProof& proof) {
    std::string text = "$\\Gamma = \\{$\n";
    for (const std::string& declaration : proof.environment)
        text += "\\texttt{" + latex_text(declaration) + ";}\n";
    std::size_t first = 0;
    return text + "$\\}$\\nopagebreak\n\\showproof{" + inference_latex(proof, first) + "}\n";
}

}  // namespace

std::string proofs_text(const SyntaxTree& tree) {
    std::string text;
    for_each_proof(tree, [&](int line, const TypeProof& proof) {
        text += fmt::format("{}line {}, with {}\n", text.empty() ? "" : "\n", line, environment_text(proof));
        for (const Judgement& step : proof.steps) {
            text += fmt::format("    {:<7}{:{}}Γ ⊢ {} : {}{}{}\n", about(step.rule).name, "", 2 * step.depth,
                                step.expression, step.type, step.fails ? "    fails" : "",
                                step.is_cut ? "    (premises left out)" : "");
        }
    });
    return text;
}

std::string proofs_latex(const SyntaxTree& tree) {
    std::string text(proofs_preamble);
    for_each_proof(tree, [&](int line, const TypeProof& proof) {
        text += fmt::format("\\noindent Line {}, with {}", line, proof_paragraph(proof));
    });
    return text.append(proofs_end);
}

std::string proof_latex(const TypeProof& proof) {
    return fmt::format("{}\\noindent {}{}", proofs_preamble, proof_paragraph(proof), proofs_end);
}

}  // namespace rcma::phases
