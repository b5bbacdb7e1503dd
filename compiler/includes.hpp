// Where #include finds its files: among the built-in headers, and in or below the source's folder.
#pragma once

#include <filesystem>
#include <map>

#include "compiler/semantics/analyzer.hpp"
#include "compiler/syntax/preprocessor.hpp"

namespace rcma::compiler {

// The built-in header that declares `name`, or nothing.
std::string_view find_header(std::string_view name);

class Includes : public IncludeResolver, public Library {
public:
    // With no folder, only the built-in headers can be included.
    Includes(Context& context, std::string folder)
        : context_(context), sources_(context.sources), folder_(std::move(folder)) {}

    Result<FileIndex> resolve(std::string_view name, bool is_quoted, FileIndex from) override;
    std::string_view header_of(std::string_view name) override { return find_header(name); }
    Unit parse(std::string_view file_name) override;

private:
    std::optional<FileIndex> built_in(std::string_view name);
    Result<FileIndex> read(const std::filesystem::path& written, std::string_view name);

    Context& context_;
    Sources& sources_;
    std::string folder_;
    std::map<std::string, FileIndex, std::less<>> loaded_;
    std::map<std::pair<FileIndex, std::string>, FileIndex> resolved_;
};

}  // namespace rcma::compiler
