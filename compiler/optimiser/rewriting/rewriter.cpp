#include "compiler/optimiser/rewriting/rewriter.hpp"

#include "text/diagnostic.hpp"

namespace rcma::optimiser {

Rewriter::Rewriter(Procedure& procedure, Passes passes, Recording* recording)
    : code(procedure), passes_(passes), recording_(recording) {
    if (recording == nullptr) return;
    printer_.emplace(code);
    if (recording->wanted_step == 0) keep_graph();
}

std::string Rewriter::text_of(const Subject& subject) {
    if (const auto* operand = std::get_if<Operand>(&subject)) return printer_->text_of(*operand);
    if (const auto* block = std::get_if<const Block*>(&subject)) return label_of(**block);
    return std::get<std::string>(subject);
}

// A variable may be called `a` or `result`, which would read as a word of the sentence.
std::string Rewriter::in_sentence(const Subject& subject) {
    const auto* operand = std::get_if<Operand>(&subject);
    const bool is_variable =
        operand != nullptr && operand->is_name() && code.names[operand->name].variable != debug::none;
    return is_variable ? quote(text_of(subject)) : text_of(subject);
}

std::vector<std::string> Rewriter::lines_of(const std::vector<Site>& sites) {
    std::vector<std::string> lines;
    for (const Site& site : sites) {
        for (std::string& line : printer_->lines_of(site)) lines.push_back(std::move(line));
    }
    return lines;
}

// A function's closing brace and its hidden variables have no source of their own.
Span Rewriter::span_of(const Application& application) const {
    Span span = application.span;
    if (!span.known() && !application.sites.empty()) {
        const Site& site = application.sites.back();
        const Operation* last =
            site.block->operations.empty() ? &site.block->exit : &site.block->operations.back();
        span = code.about(site.operation != nullptr ? *site.operation : *last).span;
    }
    return span.known() ? span : code.function.span;
}

void Rewriter::record_after(const Application& application) {
    const std::vector<Site>& sites =
        application.sites_after.empty() ? application.sites : application.sites_after;
    recording_->rewrites.back().after = lines_of(sites);
    if (recording_->wanted_step == recording_->rewrites.size())
        recording_->graph = printer_->flow_graph(sites);
}

void Rewriter::note(const Application& application, std::vector<std::string> before,
                    std::vector<std::string> after) {
    RCMA_ASSERT(is_recording() && may(application.rule), "the rule's pass is on, and rewrites are wanted");
    recording_->rewrites.push_back(
        {application.rule, code.function_index, span_of(application), std::move(before), std::move(after),
         reason_for(application.rule, in_sentence(application.first), in_sentence(application.second))});
}

void Rewriter::keep_graph() {
    if (recording_ != nullptr && recording_->wanted_step && !recording_->graph)
        recording_->graph = printer_->flow_graph();
}

}  // namespace rcma::optimiser
