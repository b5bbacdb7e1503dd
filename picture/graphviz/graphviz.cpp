#include "picture/graphviz/graphviz.hpp"

#include <graphviz/gvc.h>

#include <cstdio>
#include <cstdlib>
#include <memory>

#ifdef RCMA_SANITIZE
#include <sanitizer/lsan_interface.h>
#endif

namespace rcma {
namespace {

// Graphviz's own function for this has another signature in each release.
std::optional<std::string> rendered_plain(GVC_t* context, Agraph_t* graph) {
    char* bytes = nullptr;
    std::size_t size = 0;
    FILE* stream = open_memstream(&bytes, &size);
    if (stream == nullptr) return std::nullopt;
    const bool is_rendered = gvRender(context, graph, "plain", stream) == 0;
    std::fclose(stream);
    const std::unique_ptr<char, decltype(&std::free)> owner(bytes, std::free);
    return is_rendered ? std::optional(std::string(bytes, size)) : std::nullopt;
}

}  // namespace

Graphviz::~Graphviz() {
    if (context_ != nullptr) gvFreeContext(context_);
}

std::optional<std::string> Graphviz::plain_layout(const std::string& dot) {
#ifdef RCMA_SANITIZE
    const __lsan::ScopedDisabler ignoring_leaks;  // Graphviz loses a little memory with each graph.
#endif
    if (context_ == nullptr) {
        context_ = gvContext();
        agseterr(AGMAX);  // It would print its warnings.
    }
    const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agmemread(dot.c_str()), agclose);
    if (graph == nullptr || gvLayout(context_, graph.get(), "dot") != 0) return std::nullopt;
    std::optional<std::string> plain = rendered_plain(context_, graph.get());
    gvFreeLayout(context_, graph.get());
    return plain;
}

}  // namespace rcma
