#include "tests/unit/support.hpp"

#include <filesystem>
#include <set>

#include "text/files.hpp"

namespace rcma::testing {

std::shared_ptr<const Program> program_of(const std::string& text, Language language) {
    const Translation translation = translate({"test", "", text, {}, language});
    REQUIRE_MESSAGE(translation.program.get() != nullptr,
                    render(translation.diagnostics.at(0), *translation.sources));
    return translation.program;
}

std::string project_file(const std::string& path) {
    return *read_file(RCMA_ROOT "/" + path);
}

std::shared_ptr<const Program> project_program(const std::string& path) {
    return program_of(project_file(path), language_of_file(path).value());
}

std::vector<std::shared_ptr<const Program>> programs_in(const std::string& folder) {
    const std::filesystem::recursive_directory_iterator entries(RCMA_ROOT "/" + folder);
    std::vector<std::shared_ptr<const Program>> programs;
    for (const std::filesystem::path& path : std::set<std::filesystem::path>(begin(entries), end(entries))) {
        const auto source = load_source(path.string(), std::nullopt);
        if (!source) continue;
        if (const auto program = translate(*source).program) programs.push_back(program);
    }
    REQUIRE(!programs.empty());
    return programs;
}

TemporaryFolder::TemporaryFolder()
    : path(std::filesystem::temp_directory_path() / ("rcma-test-" + std::to_string(std::random_device()()))) {
    REQUIRE(std::filesystem::create_directory(path));
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
}

std::string TemporaryFolder::write(const std::string& name, std::string_view bytes) const {
    REQUIRE(write_file(path + "/" + name, bytes));
    return path + "/" + name;
}

std::string TemporaryFolder::read(const std::string& name) const {
    return *read_file(path + "/" + name);
}

}  // namespace rcma::testing
