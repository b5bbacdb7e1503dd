// Reads a .scanner file: definitions, and rules with their states and actions.
//
//     le = [a-zA-Z]                 {le}+          -> Id
//     Id: {le}+                     <COMMENT> "*/" -> skip, begin YYINITIAL
//     {le}+ { return Id; }          <COMMENT> { "*/" { yybegin(YYINITIAL); } }
//
// The sections and declarations of flex and JFlex may stand around them.
#pragma once

#include "lab/scanner/scanner.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

// Gives nothing if it has reported an error.
std::optional<Scanner> read_scanner(std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
