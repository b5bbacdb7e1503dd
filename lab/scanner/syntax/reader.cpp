#include "lab/scanner/syntax/reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/syntax/expression_reader.hpp"
#include "lab/scanner/syntax/actions.hpp"
#include "lab/scanner/syntax/outline.hpp"
#include "lab/scanner/syntax/state_table.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr const char* rule_hint = "a rule is 'expression -> NAME' or 'expression { return NAME; }'";

class ScannerReader {
public:
    ScannerReader(std::string_view text, Diagnostics& diagnostics)
        : text_(text),
          diagnostics_(diagnostics),
          cursor_(text, {}),
          expressions_(text, diagnostics, {ChoiceNotation::bar}),
          states_(text) {}

    std::optional<Scanner> read() && {
        if (const Span block = javacc_block_in(text_); block.known()) {
            diagnostics_.error("unsupported", block, "the lab does not read JavaCC's files")
                .note(
                    "give each token a line: < NUM: ([\"0\"-\"9\"])+ > becomes [0-9]+ -> NUM, and a space to "
                    "skip \" \" -> skip");
            return std::nullopt;
        }
        const ScannerSections sections = scanner_sections(text_);
        has_sections_ = sections.declarations.has_value();
        if (has_sections_) read_section(*sections.declarations, true);
        read_section(sections.rules, false);
        if (group_)
            diagnostics_.error("syntax", group_->brace, "this '{' is never closed")
                .note("end the state's rules with '}'");
        if (scanner_.rules.empty() && !diagnostics_.has_errors())
            diagnostics_.error("empty", {main_file, 0, 0}, "the scanner has no rules").note(rule_hint);
        for (std::size_t rule = 0; rule < scanner_.rules.size(); ++rule) {
            if (next_states_[rule].known())
                scanner_.rules[rule].action.next_state =
                    states_.state_to_begin(next_states_[rule], diagnostics_);
        }
        if (diagnostics_.has_errors()) return std::nullopt;
        scanner_.states = states_.with_rules(prefixes_);
        return std::move(scanner_);
    }

private:
    // <STATE> { rules }
    struct Group {
        StatePrefix prefix;
        Span brace;
    };

    void read_section(Span section, bool has_only_declarations) {
        cursor_ = {text_, section};
        for (cursor_.skip_spaces(); !cursor_.at_end() && !diagnostics_.full(); cursor_.skip_spaces()) {
            try {
                if (take_comment() || take_directive() || take_group_end() ||
                    take_definition(has_only_declarations))
                    continue;
                take_rule();
            } catch (const ExpressionMistake& mistake) {
                mistake.report(diagnostics_);
                skip_line(cursor_);
            }
        }
    }

    void skip_code_up_to(std::string_view end) {
        while (!cursor_.at_end() && !cursor_.take_if(end)) cursor_.take();
    }

    // In `/* -> skip` the quotes have been forgotten, and the warning that it matches ε will say so.
    bool take_comment() {
        if (cursor_.take_if("%{")) {
            skip_code_up_to("%}");
            return true;
        }
        if (!cursor_.rest().starts_with("/*") && !cursor_.rest().starts_with("// ")) return false;
        CharacterCursor ahead = cursor_;
        ahead.take_if("/*");
        ahead.skip_spaces();
        if (ahead.rest().starts_with("->") || ahead.peek() == '{') return false;
        skip_blanks(cursor_);
        return true;
    }

    bool take_directive() {
        CharacterCursor ahead = cursor_;
        const std::string_view word = ahead.take_if('%') ? ahead.take_word() : "";
        if (word.empty()) return false;
        const Span span = ahead.span_from(cursor_.offset());
        cursor_ = ahead;
        const auto is_among = [&](std::initializer_list<std::string_view> words) {
            return std::find(words.begin(), words.end(), word) != words.end();
        };
        if (is_among({"s", "state", "states", "start", "x", "xstate", "xstates"})) {
            for (const Span name : take_state_names()) states_.declare(name, word.front() == 's');
            skip_blanks(cursor_);
            if (at_line_end(cursor_)) return true;
            throw ExpressionMistake{"syntax", span, "only names of states may follow this",
                                    "write %state COMMENT, STRING"};
        }
        if (cursor_.take_if('{')) {
            skip_code_up_to(word == "top" ? "\n}" : fmt::format("%{}}}", word));
            return true;
        }
        skip_line(cursor_);
        // The others only shape the program that flex or JFlex would write.
        const std::string_view line = cursor_.text_of(cursor_.span_from(span.begin));
        const bool ignores_case = line.find("caseless") != std::string_view::npos ||
                                  line.find("case-insensitive") != std::string_view::npos;
        if (!ignores_case &&
            is_among({"option",     "class",  "public",   "final", "unicode",    "line",       "column",
                      "char",       "type",   "int",      "cup",   "function",   "implements", "extends",
                      "standalone", "cupsym", "cupdebug", "debug", "apiprivate", "throws",     "yylexthrow",
                      "eofclose",   "8bit",   "16bit",    "full",  "pointer",    "array"})) {
            return true;
        }
        throw ExpressionMistake{
            "unsupported", cursor_.span_from(span.begin), "the lab does not know this setting",
            "it has %state and %xstate; write \"%\" for the letter, and [aA] for both cases"};
    }

    std::vector<Span> take_state_names() {
        std::vector<Span> names;
        for (;;) {
            while (cursor_.take_if(' ') || cursor_.take_if('\t') || cursor_.take_if(',')) continue;
            const std::uint32_t begin = cursor_.offset();
            if (cursor_.take_word().empty()) return names;
            names.push_back(cursor_.span_from(begin));
        }
    }

    bool take_group_end() {
        if (!group_ || !cursor_.take_if('}')) return false;
        group_.reset();
        return true;
    }

    // name = expression. Among flex's declarations there is no sign.
    bool take_definition(bool is_expected) {
        std::optional<DefinitionLine> line = definition_in(text_, cursor_.rest_span());
        if (line && !cursor_.text_of(line->sign).ends_with('=')) line.reset();
        CharacterCursor ahead = line ? CharacterCursor(text_, line->body) : cursor_;
        if (!line) {
            const bool has_name = is_expected && !ahead.take_word().empty();
            if (!has_name || (ahead.peek() != ' ' && ahead.peek() != '\t')) return false;
            line = {ahead.span_from(cursor_.offset())};
        }
        const RuleOutline outline = take_up_to_action(ahead);
        const bool has_action = outline.action != RuleOutline::Action::none;
        if (has_action && (!line->sign.known() || line->name.end == line->sign.begin)) return false;
        if (has_action) {
            throw ExpressionMistake{
                "syntax", line->sign, "a definition has no action",
                "use it as {name} in a rule; put '=' and '->' in quotes where they are letters"};
        }
        line->body = outline.expression;
        expressions_.define(*line);
        cursor_ = ahead;
        return true;
    }

    // <A, B> or <*>. In `<= -> LE` and `<> -> NE` the sign is a letter.
    std::optional<StatePrefix> take_prefix() {
        const CharacterCursor before = cursor_;
        if (cursor_.take_if("<*>")) return StatePrefix{.is_everywhere = true};
        const bool is_open = cursor_.take_if('<') || cursor_.take_if(U'⟨');
        const std::vector<Span> names = is_open ? take_state_names() : std::vector<Span>{};
        if (names.empty() || !(cursor_.take_if('>') || cursor_.take_if(U'⟩'))) {
            cursor_ = before;
            return std::nullopt;
        }
        StatePrefix prefix = group_ ? group_->prefix : StatePrefix{};
        for (const Span name : names) {
            const int state = states_.state_named(name);
            if (std::count(prefix.states.begin(), prefix.states.end(), state) == 0)
                prefix.states.push_back(state);
        }
        return prefix;
    }

    // The brace of a group is followed by a space or a quote, and that of {name} by the name.
    bool take_group_start(const StatePrefix& prefix) {
        CharacterCursor ahead = cursor_;
        if (!ahead.take_if('{') || !ahead.take_word().empty()) return false;
        const Span brace = ahead.span_from(cursor_.offset());
        if (group_)
            throw ExpressionMistake{"syntax", brace, "groups of rules cannot be nested",
                                    "list all states at once, as in <A, B>"};
        group_ = {prefix, brace};
        cursor_ = ahead;
        return true;
    }

    void take_rule() {
        const std::optional<StatePrefix> prefix = take_prefix();
        while (cursor_.take_if(' ') || cursor_.take_if('\t')) continue;
        if (prefix && take_group_start(*prefix)) return;
        const RuleOutline outline = take_up_to_action(cursor_);
        Span span = outline.expression;
        const WrittenAction action = outline.action == RuleOutline::Action::plain ? take_plain_action(cursor_)
                                     : outline.action == RuleOutline::Action::code
                                         ? take_code_action(cursor_, diagnostics_)
                                         : take_leading_name(span, outline);
        if (!check_flex_features(outline)) return;
        scanner_.rules.push_back({expressions_.read(span).value_or(Expression{}),
                                  std::string(cursor_.text_of(span)), span, action.action});
        next_states_.push_back(action.next_state);
        prefixes_.push_back(prefix ? *prefix : (group_ ? group_->prefix : StatePrefix{}));
    }

    // Name: expression. For flex, an expression alone skips its text.
    WrittenAction take_leading_name(Span& rule, const RuleOutline& outline) const {
        if (outline.unclosed.known()) {
            throw ExpressionMistake{
                "syntax", outline.unclosed,
                fmt::format("this {} is never closed", quote(cursor_.text_of(outline.unclosed))),
                "write \\[ and \\\" for the letters, and \\[ also inside a class"};
        }
        CharacterCursor cursor(text_, rule);
        const std::string_view name = cursor.take_word();
        cursor.skip_spaces();
        if (name.empty() || !cursor.take_if(':')) {
            if (has_sections_ && !outline.has_spaces) return {};
            throw ExpressionMistake{"syntax", rule, "this rule has no action", rule_hint};
        }
        cursor.skip_spaces();
        rule = cursor.rest_span();
        return {action_named(name)};
    }

    // Gives false if the rule is left out.
    bool check_flex_features(const RuleOutline& outline) {
        if (has_sections_ && outline.slash.known()) {
            diagnostics_.warning("trailing-context", outline.slash, "this '/' is read as a letter")
                .note("the lab has no trailing context as flex does; write \"/\" for the letter");
        }
        const std::string_view expression = cursor_.text_of(outline.expression);
        const std::size_t colon = expression.find(": ");
        const bool has_name = colon != std::string_view::npos && colon > 0 &&
                              outline.action != RuleOutline::Action::none &&
                              std::all_of(expression.begin(), expression.begin() + colon, is_name_character);
        if (has_name) {
            throw ExpressionMistake{"syntax", outline.expression,
                                    "this rule has both a name in front and an action",
                                    "write 'expression -> NAME, begin STATE', or put the letters in quotes"};
        }
        if (expression != "<<EOF>>") return true;
        diagnostics_
            .warning("unsupported", outline.expression, "the rule for the end of the text is left out")
            .note("the scanner just stops there, and says in which state");
        return false;
    }

    std::string_view text_;
    Diagnostics& diagnostics_;
    CharacterCursor cursor_;
    ExpressionReader expressions_;
    ScannerStateTable states_;
    bool has_sections_ = false;
    std::optional<Group> group_;
    Scanner scanner_;
    // These two have an entry for each rule. They are settled when all states are known.
    std::vector<Span> next_states_;
    std::vector<StatePrefix> prefixes_;
};

}  // namespace

std::optional<Scanner> read_scanner(std::string_view text, Diagnostics& diagnostics) {
    return ScannerReader(text, diagnostics).read();
}

}  // namespace rcma::lab
