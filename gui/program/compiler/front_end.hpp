// What the front end has made of the latest text, with or without errors. Each part is worked out when a
// panel first asks for it, so typing in the other views costs nothing.
#pragma once

#include "debugger/phases/names.hpp"
#include "debugger/phases/tokens.hpp"
#include "gui/program/open_program.hpp"

namespace rcma::gui {

class FrontEnd {
public:
    explicit FrontEnd(const OpenProgram& program)
        : program_(program), analysis_(program.compilation().analysis) {}

    const std::vector<phases::ShownToken>& tokens();
    // These two give null if there is no analysis, as for assembly.
    const phases::SyntaxTree* tree();
    const phases::Names* names();

private:
    const OpenProgram& program_;
    std::shared_ptr<const compiler::Analysis> analysis_;
    std::optional<std::vector<phases::ShownToken>> tokens_;
    std::optional<phases::SyntaxTree> tree_;
    std::optional<phases::Names> names_;
};

}  // namespace rcma::gui
