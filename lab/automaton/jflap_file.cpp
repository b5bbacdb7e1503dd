#include "lab/automaton/jflap_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <memory>
#include <rapidxml/rapidxml.hpp>

#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

using XmlElement = rapidxml::xml_node<char>;

constexpr const char* save_again_hint = "open the file in JFLAP and save it again";

Span xml_span(std::size_t begin, std::size_t size) {
    return {main_file, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(begin + size)};
}

// Gives the place of the `>` that ends the tag at `begin`, or npos if the tag is not well formed.
std::size_t end_of_tag(std::string_view text, std::size_t begin) {
    constexpr std::pair<std::string_view, std::string_view> skipped[] = {
        {"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};
    constexpr std::size_t none = std::string_view::npos;
    for (const auto& [opening, closing] : skipped) {
        if (!text.substr(begin).starts_with(opening)) continue;
        const std::size_t end = text.find(closing, begin + opening.size());
        return end == none ? none : end + closing.size() - 1;
    }
    if (text.substr(begin).starts_with("<!")) return none;
    std::size_t at = text.find_first_of("<>\"' \t\n\r", begin + 1);
    // A quote may only start the value of an attribute.
    if (at != none && (text[at] == '"' || text[at] == '\'')) return none;
    for (at = text.find_first_of("<>\"'", at); at != none && text[at] != '>';
         at = text.find_first_of("<>\"'", at + 1)) {
        if (text[at] == '<' || text[text.find_last_not_of(" \t\n\r", at - 1)] != '=') return none;
        at = text.find(text[at], at + 1);
        if (at == none) return none;
    }
    return at;
}

// RapidXml recurses into each element, so the depth is measured before it runs.
bool check_nesting(std::string_view text, Diagnostics& diagnostics) {
    int depth = 0;
    for (std::size_t begin = text.find('<'); begin != std::string_view::npos;) {
        const std::size_t end = end_of_tag(text, begin);
        if (end == std::string_view::npos) {
            diagnostics.error("xml", xml_span(begin, 1), "this is not a tag as JFLAP writes them")
                .note(save_again_hint);
            return false;
        }
        const char first = text[begin + 1];
        if (first == '/') depth = std::max(depth - 1, 0);
        if (first != '/' && first != '!' && first != '?' && text[end - 1] != '/' && ++depth > max_nesting) {
            diagnostics
                .error("limit", xml_span(begin, 1),
                       fmt::format("elements are nested more than {} deep", max_nesting))
                .note(save_again_hint);
            return false;
        }
        begin = text.find('<', end);
    }
    return true;
}

class JflapFileReader {
public:
    JflapFileReader(std::string_view text, Diagnostics& diagnostics)
        : text_(text), buffer_(text), diagnostics_(diagnostics) {}

    std::optional<JflapFile> read() && {
        const XmlElement* structure = parse();
        if (structure == nullptr || !read_type(*structure)) return std::nullopt;
        // Old versions have no <automaton>.
        const XmlElement* inner = structure->first_node("automaton");
        const XmlElement& automaton = inner != nullptr ? *inner : *structure;
        for (const XmlElement* each = automaton.first_node("state"); each != nullptr;
             each = each->next_sibling("state"))
            read_state(*each);
        for (const XmlElement* each = automaton.first_node("transition"); each != nullptr;
             each = each->next_sibling("transition"))
            read_transition(*each);
        if (std::none_of(file_.states.begin(), file_.states.end(),
                         [](const auto& state) { return state.is_initial; })) {
            diagnostics_.error("no-start", span_of(automaton), "the automaton has no start state")
                .note("in JFLAP, right-click a state and choose Initial");
        }
        if (diagnostics_.has_errors()) return std::nullopt;
        return std::move(file_);
    }

private:
    const XmlElement* parse() {
        try {
            if (trimmed(text_).starts_with('<'))
                document_->parse<rapidxml::parse_validate_closing_tags>(buffer_.data());
        } catch (const rapidxml::parse_error& mistake) {
            const auto offset = static_cast<std::size_t>(mistake.where<char>() - buffer_.data());
            diagnostics_
                .error("xml", xml_span(std::min(offset, text_.size()), 0),
                       fmt::format("the XML is broken: {}", mistake.what()))
                .note(save_again_hint);
            return nullptr;
        }
        const XmlElement* structure = document_->first_node("structure");
        if (structure != nullptr && structure->first_node("type") != nullptr) return structure;
        diagnostics_
            .error("xml", xml_span(0, 0), "this is no file of JFLAP, which has a <structure> with a <type>")
            .note("a list of transitions belongs in a file that ends in .automaton");
        return nullptr;
    }

    bool read_type(const XmlElement& structure) {
        const std::string type = lower_case(trimmed(value_of(structure, "type")));
        file_.kind = type == "pda" ? AutomatonKind::pushdown : AutomatonKind::finite;
        if (type == "fa" || type == "pda") return true;
        const char* hint = type == "grammar" ? "type its rules into a file that ends in .grammar"
                           : type == "re"    ? "type the expression into a file that ends in .regex"
                                          : "it opens finite automata ('fa') and pushdown automata ('pda')";
        diagnostics_
            .error("unsupported", span_of(*structure.first_node("type")),
                   fmt::format("the lab does not open JFLAP's files of the type {}", quote(type)))
            .note(hint);
        return false;
    }

    void read_state(const XmlElement& element) {
        const std::string id = attribute_of(element, "id");
        const std::string name = attribute_of(element, "name");
        if (!numbers_.emplace(id, static_cast<int>(file_.states.size())).second) {
            diagnostics_
                .error("redefined", span_of(element), fmt::format("two states have the id {}", quote(id)))
                .note(save_again_hint);
        }
        file_.states.push_back({name.empty() ? "q" + id : name, element.first_node("initial") != nullptr,
                                element.first_node("final") != nullptr, span_of(element)});
    }

    void read_transition(const XmlElement& element) {
        file_.transitions.push_back({state_in(element, "from"), state_in(element, "to"),
                                     value_of(element, "read"), value_of(element, "pop"),
                                     value_of(element, "push"), span_of(element)});
    }

    int state_in(const XmlElement& transition, const char* end) {
        const auto found = numbers_.find(std::string(trimmed(value_of(transition, end))));
        if (found != numbers_.end()) return found->second;
        diagnostics_
            .error("undeclared", span_of(transition),
                   fmt::format("the <{}> of this transition names no state", end))
            .note(save_again_hint);
        return 0;
    }

    std::string value_of(const XmlElement& parent, const char* name) const {
        const XmlElement* element = parent.first_node(name);
        if (element == nullptr) return "";
        // RapidXml drops a value that is only a space, but a space can be a letter.
        if (text_.substr(span_of(*element).end).starts_with("> </")) return " ";
        return valid_utf8({element->value(), element->value_size()});
    }

    static std::string attribute_of(const XmlElement& element, const char* name) {
        const auto* attribute = element.first_attribute(name);
        return attribute == nullptr ? "" : valid_utf8(trimmed({attribute->value(), attribute->value_size()}));
    }

    // The parser changes the buffer, but leaves each name where it is.
    Span span_of(const XmlElement& element) const {
        return xml_span(static_cast<std::size_t>(element.name() - buffer_.data()), element.name_size());
    }

    std::string_view text_;
    std::string buffer_;
    Diagnostics& diagnostics_;
    // A document holds 64 KB, which is too much for the browser's stack.
    std::unique_ptr<rapidxml::xml_document<char>> document_ =
        std::make_unique<rapidxml::xml_document<char>>();
    std::map<std::string, int> numbers_;
    JflapFile file_;
};

}  // namespace

std::optional<JflapFile> read_jflap_file(std::string_view text, Diagnostics& diagnostics) {
    if (trimmed(text).starts_with('<') && !check_nesting(text, diagnostics)) return std::nullopt;
    return JflapFileReader(text, diagnostics).read();
}

}  // namespace rcma::lab
