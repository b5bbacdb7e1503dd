#include "debugger/phases/names.hpp"

#include <fmt/core.h>

#include <map>
#include <tuple>

#include "debugger/phases/piece.hpp"

namespace rcma::phases {
namespace {

using compiler::Binding;
using compiler::Location;
using compiler::Scope;
using compiler::Symbol;

int level_of(const Scope* scope) {
    int level = 0;
    for (; scope->outer != nullptr; scope = scope->outer) ++level;
    return level;
}

std::string type_of(const Symbol& symbol) {
    return (symbol.kind == Symbol::Kind::type ? "typedef " : "") + type_text(*symbol.type);
}

// The declaration has been visited by the time that the analysis comes to that place.
bool is_pushed_at(const NameDeclaration& declaration, Location place) {
    return declaration.is_visible_before || declaration.span.file != place.file ||
           declaration.span.begin <= place.offset;
}

}  // namespace

// The analysis has decided what each use means. This only puts what it has noted into the lecture's form.
class Names::Collector {
public:
    Collector(Names& names, const SyntaxTree& tree) : names_(names), index_(names.analysis_.module().names) {
        find_mentions(tree);
        for (const Mention& mention : mentions_) number_of(mention.name);
        for (const Mention& mention : mentions_) {
            if (mention.binding != nullptr) declare(*mention.binding);
        }
        for (const Mention& mention : mentions_) {
            names_.occurrences_.push_back(
                {number_of(mention.name), mention.span, declaration_of(mention), mention.binding != nullptr});
        }
        for (NameDeclaration& declaration : names_.declarations_) declaration.hidden = hidden_by(declaration);
    }

private:
    struct Mention {
        std::string_view name;
        Span span;
        const Symbol* symbol = nullptr;
        const Binding* binding = nullptr;  // This is set where the name is declared.

        auto place() const { return std::tuple(span.file, span.begin, name); }
    };

    // A function's parameters are declared twice: for its type, and then for its body. The later one counts.
    void find_mentions(const SyntaxTree& tree) {
        for (auto binding = index_.bindings().rbegin(); binding != index_.bindings().rend(); ++binding) {
            const bool is_given = !binding->span.known();  // An exercise names its variables beside the text.
            if (binding->symbol == nullptr || binding->symbol->name.empty()) continue;
            if (is_given) given_scopes_[binding->symbol] = binding->scope;
            if (is_users(binding->span, names_.sources()))
                mentions_.push_back({binding->symbol->name, binding->span, binding->symbol, &*binding});
        }
        for (const compiler::NameUse& use : index_.uses(names_.sources()))
            mentions_.push_back({use.symbol->name, use.span, use.symbol});
        for (const SyntaxNode& node : tree.nodes()) {
            const auto* name = compiler::if_is<compiler::Name>(node.expression);
            if (name != nullptr && name->symbol == nullptr) mentions_.push_back({name->name, name->span});
        }
        std::stable_sort(mentions_.begin(), mentions_.end(),
                         [](const Mention& a, const Mention& b) { return a.place() < b.place(); });
        const auto is_same = [](const Mention& a, const Mention& b) { return a.place() == b.place(); };
        mentions_.erase(std::unique(mentions_.begin(), mentions_.end(), is_same), mentions_.end());
    }

    std::size_t number_of(std::string_view name) {
        const auto [entry, is_new] = numbers_.try_emplace(name, names_.identifiers_.size());
        if (is_new) names_.identifiers_.push_back(name);
        return entry->second;
    }

    // A prototype and the definition after it are one entry of the stack.
    std::size_t declare(const Binding& binding) {
        const Symbol& symbol = *binding.symbol;
        std::vector<std::size_t>& known = by_symbol_[&symbol];
        for (const std::size_t each : known) {
            if (names_.declarations_[each].scope == binding.scope) return each;
        }
        const std::size_t identifier = number_of(symbol.name);
        known.push_back(names_.declarations_.size());
        by_scope_.try_emplace({identifier, binding.scope}, known.back());
        names_.declarations_.push_back(
            {.identifier = identifier,
             .span = binding.span,
             .type = type_of(symbol),
             .level = level_of(binding.scope),
             .scope = binding.scope,
             .is_library = binding.span.known() && !is_users(binding.span, names_.sources()),
             .is_visible_before = binding.is_visible_before});
        return known.back();
    }

    // With `extern`, several scopes may declare one symbol. The innermost of those around the use counts.
    std::optional<std::size_t> declaration_of(const Mention& mention) {
        if (mention.symbol == nullptr) return std::nullopt;
        if (mention.binding != nullptr) return declare(*mention.binding);
        const std::vector<std::size_t>& known = by_symbol_[mention.symbol];
        if (known.empty()) {
            const auto given = given_scopes_.find(mention.symbol);
            const Scope* scope = given != given_scopes_.end() ? given->second : &index_.scopes().front();
            return declare({.scope = scope, .span = mention.symbol->span, .symbol = mention.symbol});
        }
        const auto is_around = [&](std::size_t each) {
            const NameDeclaration& declaration = names_.declarations_[each];
            return (declaration.level == 0 || covers(declaration.scope->span, mention.span)) &&
                   is_pushed_at(declaration, {mention.span.file, mention.span.begin});
        };
        const auto innermost = std::find_if(known.rbegin(), known.rend(), is_around);
        return innermost != known.rend() ? *innermost : known.front();
    }

    std::optional<std::size_t> hidden_by(const NameDeclaration& declaration) const {
        for (const Scope* scope = declaration.scope->outer; scope != nullptr; scope = scope->outer) {
            const auto outer = by_scope_.find({declaration.identifier, scope});
            if (outer != by_scope_.end() && is_pushed_at(names_.declarations_[outer->second],
                                                         {declaration.span.file, declaration.span.begin}))
                return outer->second;
        }
        return std::nullopt;
    }

    Names& names_;
    const compiler::NameIndex& index_;
    std::vector<Mention> mentions_;
    std::unordered_map<std::string_view, std::size_t> numbers_;
    std::unordered_map<const Symbol*, const Scope*> given_scopes_;
    std::unordered_map<const Symbol*, std::vector<std::size_t>> by_symbol_;
    std::map<std::pair<std::size_t, const Scope*>, std::size_t> by_scope_;
};

Names::Names(const SyntaxTree& tree) : analysis_(tree.analysis()) {
    const Collector collector(*this, tree);
}

const Occurrence* Names::occurrence_at(Location place) const {
    for (const Occurrence& each : occurrences_) {
        if (covers(each.span, {place.file, place.offset, place.offset + 1})) return &each;
    }
    return nullptr;
}

// An analysis that has given up early may have no scope at all.
std::vector<const Scope*> Names::scopes_at(Location place) const {
    const compiler::NameIndex& index = analysis_.module().names;
    std::vector<const Scope*> open;
    if (index.scopes().empty()) return open;
    for (const Scope* scope = &index.scope_at(place); scope != nullptr; scope = scope->outer)
        open.push_back(scope);
    return open;
}

std::vector<std::vector<std::size_t>> Names::stacks_at(Location place) const {
    const std::vector<const Scope*> open = scopes_at(place);
    std::vector<std::vector<std::size_t>> stacks(identifiers_.size());
    for (std::size_t number = 0; number < declarations_.size(); ++number) {
        const NameDeclaration& each = declarations_[number];
        const bool is_in_scope = std::find(open.begin(), open.end(), each.scope) != open.end();
        if (each.is_library || (is_in_scope && is_pushed_at(each, place)))
            stacks[each.identifier].push_back(number);
    }
    for (std::vector<std::size_t>& stack : stacks) {
        std::stable_sort(stack.begin(), stack.end(), [&](std::size_t a, std::size_t b) {
            return declarations_[a].level < declarations_[b].level;
        });
    }
    return stacks;
}

std::string place_text(const NameDeclaration& declaration, const Sources& sources) {
    if (!declaration.span.known()) return "the exercise";
    if (declaration.is_library) return sources[declaration.span.file].name();
    std::string line = fmt::format("line {}", sources.line_of(declaration.span));
    if (declaration.span.file == main_file) return line;
    const std::string& path = sources[declaration.span.file].name();
    return path.substr(path.rfind('/') + 1) + ", " + line;
}

}  // namespace rcma::phases
