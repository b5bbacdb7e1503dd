// A construction that a student is asked to do. It says what is wanted, marks a whole answer, and lays itself
// out as worksheets, whose entries are marked one by one.
//
// No text of a marking gives the solution away. It names one mistake, and says why that is one.
#pragma once

#include <functional>

#include "lab/steps/construction.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

// What a student has handed in.
struct Submission {
    std::string_view text;  // Spaces stand in the place of its comment lines. Spans count it as main_file.
    std::string ending;     // This is its file's ending in lower case, which may be anything, or empty.
};

struct Mistake {
    std::string message;  // It says what is wrong, in lower case and with no full stop, as a diagnostic does.
    std::string reason;   // In the same form, it says why: the rule that applies, or what the witness shows.
    Span span;            // This is the place in the answer. Something that is missing may have none.
    // This word tells the answer from the solution. It is written as --word takes it, so ε is empty.
    std::optional<std::string> witness;
    Fact details;  // These members tell a grader's script where the mistake is, such as its row and column.
};

// A warning has this code if the answer is right as far as it goes, but stops before the result.
constexpr std::string_view partial_answer = "partial";

// An answer is right if it has no mistake, and the diagnostics have no error either.
struct Marking {
    std::optional<Mistake> mistake;  // This is the first, in the order in which the construction works.
    // So many entries are wrong in all. It is never shown, and only decides which question an answer was
    // meant for, where nobody has said.
    std::size_t distance = 0;
};

// What is said about one entry of a worksheet.
struct EntryMark {
    enum class Kind { right, wrong, unreadable };

    Kind kind = Kind::wrong;
    std::string sentence;  // It says why, also if the entry is right.
};

struct Blank {
    std::size_t row = 0;
    std::size_t column = 0;
    std::string name;      // It is short, such as "Follow₁(E)" or "M[S, a]".
    std::string solution;  // It is empty if the cell must stay so, as most of a parser's table does.
    std::function<EntryMark(std::string_view entry)> mark;
};

struct Worksheet {
    std::string title;
    std::string
        instruction;  // It says what goes into a blank, with an example that is no part of the result.
    std::vector<Figure>
        aids;     // These stand beside it: what is given, or what an earlier worksheet has found.
    Table table;  // The cells of the blanks are empty.
    // They go row by row. With none there is no table, and the student types an answer for Question::mark.
    std::vector<Blank> blanks;
    // A row would give away the blanks above it, so it appears only when they are settled.
    bool is_stepwise = false;
};

class Question {
public:
    virtual ~Question() = default;

    // Gives one or two sentences, as an exam has them above the file: "Compute First₁ of each nonterminal."
    virtual std::string task() const = 0;
    // Gives a few lines that show how an answer is written. They are no part of the result.
    virtual std::string sample() const = 0;
    // Gives what an exam has to print beside the file, such as the tree with its nodes' numbers.
    virtual std::vector<Figure> givens() const { return {}; }
    // Gives a right answer, as a student would write it.
    virtual std::string solution() const = 0;

    // An answer that cannot be read gets an error among the diagnostics, and no mistake.
    virtual Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const = 0;
    // There is at least one. A blank's function may refer to this question, which must outlive it.
    virtual Result<std::vector<Worksheet>, Refusal> worksheets() const = 0;
};

using Asked = Result<std::shared_ptr<const Question>, Refusal>;

template <typename SomeQuestion, typename... Arguments>
Asked ask(Arguments&&... arguments) {
    return {std::make_shared<const SomeQuestion>(std::forward<Arguments>(arguments)...)};
}

// Nobody would fill in more by hand.
constexpr std::size_t max_blanks = 1000;

}  // namespace rcma::lab
