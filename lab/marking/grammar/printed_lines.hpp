// What `--emit text` prints beside the result that a question asks for, such as the steps or the grammar. An
// answer may keep such lines, but only as they are. So a changed one is left for the question to object to.
#pragma once

#include "lab/marking/answer_text.hpp"

namespace rcma::lab {

// Leaves out the lines that repeat one of the construction's steps, or a line of one of those figures.
std::vector<AnswerLine> without_printed_lines(std::vector<AnswerLine> lines, const Built& built,
                                              const std::vector<std::string_view>& figures = {});

// Gives the construction's figure of that name at its last step, to stand beside a worksheet.
Figure finished_figure(const Construction& construction, std::string_view name);

// Gives the text without spaces and outer bars, and with one spelling for arrows, ε and subscripts.
std::string squeezed_text(std::string_view text);

// Gives the answer with spaces in the place of all but those lines, for a reader of whole files.
std::string with_only_lines(std::string_view answer, const std::vector<AnswerLine>& lines);

// Gives the lines that the look of an answer is judged by, which of a huge one are only the first.
std::vector<AnswerLine> lines_at_a_glance(const Submission& answer,
                                          const std::vector<std::string_view>& headings = {});

// Tells whether some cell, or some line with no cells, of the answer starts with one of those, as bare_word()
// writes them. A rule does not count.
bool has_cell_starting(const Submission& answer, const std::vector<std::string_view>& words);

// Reports that the answer says nothing.
void report_no_answer(const Question& question, Diagnostics& diagnostics);

}  // namespace rcma::lab
