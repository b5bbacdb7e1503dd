#include "compiler/syntax/includes.hpp"

#include <fmt/core.h>

#include "compiler/syntax/built_in_files.hpp"
#include "text/diagnostic.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {
namespace {

std::string missing_header_message(std::string_view name) {
    NearestName nearest(name);
    for (const EmbeddedFile& file : library_files()) nearest.consider(file.name);
    const auto hint = nearest.hint();
    return fmt::format("there is no built-in header {}{}", quote(name), hint ? "; " + *hint : "");
}

}  // namespace

Result<FileIndex> Includes::resolve(std::string_view name, bool is_quoted, FileIndex includer) {
    const auto refuse = [&](std::string_view reason) {
        return Failure{fmt::format("cannot include {}: {}", quote(name), reason)};
    };
    if (is_quoted && reader_ != nullptr) {
        const Result<std::optional<FileIndex>> file = users_file(name, includer);
        if (!file) return refuse(file.error());
        if (file->has_value()) return **file;
    }
    if (const EmbeddedFile* header = find_header(name)) return built_in(header->name);
    if (is_quoted) return refuse("there is no such file in the source's folder");
    // With `gcc -I.` a program's own headers may stand in angle brackets.
    if (reader_ != nullptr) {
        const Result<std::optional<FileIndex>> file = users_file(name, includer);
        if (file && file->has_value()) return **file;
    }
    return Failure{missing_header_message(name)};
}

FileIndex Includes::built_in(std::string_view name) {
    const EmbeddedFile* file = find_file(library_files(), name);
    RCMA_ASSERT(file != nullptr, "only files that are built in are asked for");
    const auto [entry, is_new] = by_path_.try_emplace(fmt::format("<{}>", name));
    if (is_new)
        entry->second = sources_.add({entry->first, std::string(file->content), SourceFile::BuiltIn{}});
    return entry->second;
}

// It is no failure if there is no such file.
Result<std::optional<FileIndex>> Includes::users_file(std::string_view name, FileIndex includer) {
    const std::pair include{includer, std::string(name)};
    if (const auto known = by_include_.find(include); known != by_include_.end()) return {known->second};

    const auto located = reader_->locate(name, includer == main_file ? "" : sources_[includer].name());
    if (!located) return located.problem();
    if (!located->has_value()) return {std::nullopt};
    const std::string& path = **located;
    if (!by_path_.contains(path)) {
        Result<DecodedText> text = reader_->read(path);
        if (!text) return text.problem();
        by_path_[path] = sources_.add({path, std::move(text->text), text->format});
    }
    return {by_include_[include] = by_path_.at(path)};
}

}  // namespace rcma::compiler
