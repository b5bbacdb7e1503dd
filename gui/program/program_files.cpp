#include "gui/program/program_files.hpp"

#include <filesystem>

#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

bool includes(std::string_view text, const std::string& name) {
    const std::string wanted = name + '"';
    for (std::size_t at = text.find(wanted); at != std::string_view::npos; at = text.find(wanted, at + 1)) {
        const std::string_view line = text.substr(0, at).substr(text.rfind('\n', at) + 1);
        const bool starts_name = line.ends_with('"') || line.ends_with('/') || line.ends_with('\\');
        if (starts_name && line.find("include") != std::string_view::npos) return true;
    }
    return false;
}

bool is_further_source(const TextFile& file, const std::string& name) {
    const auto includes_it = [&](const TextFile& part) { return includes(part.buffer().text(), name); };
    return lower_case(name).ends_with(".c") && !includes_it(file) &&
           std::none_of(file.parts().begin(), file.parts().end(), includes_it);
}

// A carried source has no folder to include from, even once it has been saved somewhere.
SourceText source_of_part(const TextFile& part, bool is_carried) {
    NamedText content = part.content();
    return {.name = part.part_name(),
            .folder = is_carried ? "" : content.folder,
            .text = std::move(content.text),
            .format = content.format,
            .language = Language::c};
}

// A source that is not open could not be read. Trying once more gives the reason.
Result<std::vector<SourceText>, LoadFailure> further_sources_of(const TextFile& file,
                                                                const std::optional<TextFormat>& encoding) {
    std::vector<Result<SourceText, LoadFailure>> loaded;
    for (const std::string& path : file.companions().source_paths) {
        const TextFile* part = find_part(file, path);
        loaded.push_back(part != nullptr ? source_of_part(*part, false)
                                         : load_source(path, Language::c, encoding));
    }
    for (const auto& [name, bytes] : file.companions().carried) {
        if (!is_further_source(file, name)) continue;
        const TextFile* part = find_part(file, name);
        loaded.push_back(part != nullptr ? source_of_part(*part, true)
                                         : decode_source(name, bytes, Language::c, encoding));
    }
    std::vector<SourceText> sources;
    for (Result<SourceText, LoadFailure>& each : loaded) {
        if (!each) return each.problem();
        sources.push_back(std::move(*each));
    }
    return sources;
}

Compilation refusal(const SourceText& source, const std::string& message) {
    const auto sources = std::make_shared<Sources>();
    sources->add({source.name, source.text});
    Diagnostics diagnostics;
    diagnostics.error("unreadable", {main_file, 0, 0}, message);
    return {{.sources = sources, .diagnostics = diagnostics.take()}};
}

}  // namespace

ProgramSettings settings_of(const Companions& companions) {
    ProgramSettings settings{.macros = companions.macros,
                             .arguments = companions.arguments,
                             .is_strict = companions.is_strict,
                             .training_input = companions.training_input};
    for (const std::string& name : companions.passes) {
        if (const std::optional<optimiser::Pass> pass = optimiser::pass_named(name))
            settings.passes.set(*pass);
    }
    return settings;
}

std::vector<std::string> names_of(optimiser::Passes passes) {
    std::vector<std::string> names;
    for (const optimiser::Pass pass : optimiser::all_passes) {
        if (passes.has(pass)) names.emplace_back(name_of(pass));
    }
    return names;
}

Compilation translate_with_companions(const TextFile& file, Language language, rcma::Phase last_phase) {
    NamedText content = file.content();
    const SourceText source{.name = content.name,
                            .folder = content.folder,
                            .text = std::move(content.text),
                            .format = content.format,
                            .language = language};
    const Companions& companions = file.companions();
    CompileOptions options{.last_phase = last_phase,
                           .settings = settings_of(companions),
                           .include_folders = companions.include_folders,
                           .encoding = format_named(companions.encoding),
                           .files_in_memory = companions.carried};
    for (const TextFile& part : file.parts()) {
        NamedText edited = part.content();
        options.edited_texts[part.part_name()] = {std::move(edited.text), edited.format};
    }
    Result<std::vector<SourceText>, LoadFailure> further = std::vector<SourceText>{};
    if (language == Language::c) further = further_sources_of(file, options.encoding);
    if (further) options.further_sources = std::move(*further);

    Compilation result = further ? translate(source, options) : refusal(source, further.problem().message);
    result.sought_paths.insert(result.sought_paths.end(), companions.source_paths.begin(),
                               companions.source_paths.end());
    return result;
}

bool is_users_file(const SourceFile& source) {
    return !source.name().starts_with('<');
}

FileIndex index_of_part(const Sources& sources, const std::string& part_name) {
    if (part_name.empty()) return main_file;
    for (FileIndex index = main_file + 1; index < sources.count(); ++index) {
        if (sources[index].name() == part_name) return index;
    }
    return no_file;
}

void follow_includes(TextFile& file, const Compilation& compilation) {
    const Sources& sources = *compilation.sources;
    for (FileIndex index = main_file + 1; index < sources.count(); ++index) {
        const std::string& name = sources[index].name();
        if (is_users_file(sources[index]) && find_part(file, name) == nullptr) open_part(file, name, name);
    }
    // After an error, the compiler may just not have come as far as the header.
    if (!compilation.program) return;
    file.parts().remove_if([&](const TextFile& part) {
        const bool is_used =
            is_companion(file, part.part_name()) || index_of_part(sources, part.part_name()) != no_file;
        return !is_used && !part.is_unsaved() && part.buffer().version() == 0;
    });
}

const std::string* RecordedFiles::find(const std::string& name) {
    const auto [entry, is_new] = recorded_.try_emplace(name);
    if (is_new) entry->second = read(name);
    return entry->second ? &*entry->second : nullptr;
}

std::optional<std::string> RecordedFiles::read(const std::string& name) const {
    if (const auto carried = carried_.find(name_without_folder(name)); carried != carried_.end())
        return carried->second;
    if (folder_.empty()) return std::nullopt;
    const Result<std::optional<std::string>> path =
        file_inside(folder_, (std::filesystem::path(folder_) / name).string());
    if (!path || !path->has_value()) return std::nullopt;
    Result<std::string> bytes = read_file(**path);
    return bytes ? std::optional(std::move(*bytes)) : std::nullopt;
}

// With a folder, the name is most likely just wrong, and that is for the program to say.
std::string RecordedFiles::advice_on(const std::string& /*name*/) {
    return folder_.empty() ? "give it with \"Add a file…\" in the File menu" : "";
}

}  // namespace rcma::gui
