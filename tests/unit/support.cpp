#include "tests/unit/support.hpp"

#include <filesystem>
#include <numeric>
#include <set>

#include "text/files.hpp"

namespace rcma::testing {

Compilation compilation_of(const std::string& text, Language language) {
    Compilation compiled = translate({"test", "", text, {}, language});
    REQUIRE_MESSAGE(compiled.program.get() != nullptr, render(compiled.diagnostics.at(0), *compiled.sources));
    return compiled;
}

std::shared_ptr<const Program> program_of(const std::string& text, Language language) {
    return compilation_of(text, language).program;
}

std::string project_file(const std::string& path) {
    return *read_file(RCMA_ROOT "/" + path);
}

Compilation project_compilation(const std::string& path) {
    return compilation_of(project_file(path), language_of_file(path).value());
}

std::shared_ptr<const Program> project_program(const std::string& path) {
    return project_compilation(path).program;
}

std::vector<Compilation> compilations_in(const std::string& folder) {
    const std::filesystem::recursive_directory_iterator entries(RCMA_ROOT "/" + folder);
    std::vector<Compilation> found;
    for (const std::filesystem::path& path : std::set<std::filesystem::path>(begin(entries), end(entries))) {
        const auto source = load_source(path.string(), std::nullopt);
        if (!source) continue;
        if (Compilation compiled = translate(*source); compiled.program) found.push_back(std::move(compiled));
    }
    REQUIRE(!found.empty());
    return found;
}

std::vector<std::shared_ptr<const Program>> programs_in(const std::string& folder) {
    std::vector<std::shared_ptr<const Program>> programs;
    for (const Compilation& each : compilations_in(folder)) programs.push_back(each.program);
    return programs;
}

std::vector<unsigned> seeds(unsigned count) {
    const char* times = std::getenv("RCMA_TIMES");
    std::vector<unsigned> all(count * (times != nullptr ? std::stoul(times) : 1));
    std::iota(all.begin(), all.end(), 0);
    return all;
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
