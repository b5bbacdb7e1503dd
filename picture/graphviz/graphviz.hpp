// Graphviz as a library, for the desktop. The page has it as a script.
#pragma once

#include "picture/layout/graph_layout.hpp"

struct GVC_s;

namespace rcma {

class Graphviz final : public GraphEngine {
public:
    Graphviz() = default;
    Graphviz(const Graphviz&) = delete;
    Graphviz& operator=(const Graphviz&) = delete;
    ~Graphviz() override;

    std::optional<std::string> plain_layout(const std::string& dot) override;

private:
    GVC_s* context_ = nullptr;  // Making it loads Graphviz's plug-ins, so that waits for the first graph.
};

}  // namespace rcma
