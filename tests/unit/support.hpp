// What the unit tests share.
#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <ostream>
#include <random>

#include "compiler/compiler.hpp"

namespace rcma::testing {

// These fail the test if the text has errors.
Compilation compilation_of(const std::string& text, Language language = Language::mc);
std::shared_ptr<const Program> program_of(const std::string& text, Language language = Language::mc);
// By its path from the project's root.
std::string project_file(const std::string& path);
std::shared_ptr<const Program> project_program(const std::string& path);
Compilation project_compilation(const std::string& path);
// The files below a folder of the project that compile or assemble.
std::vector<Compilation> compilations_in(const std::string& folder);
std::vector<std::shared_ptr<const Program>> programs_in(const std::string& folder);

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

// The seeds from 0 on. There are RCMA_TIMES times as many if that is set in the environment.
std::vector<unsigned> seeds(unsigned count);

class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}
    int below(int bound) { return static_cast<int>(engine_() % static_cast<unsigned>(bound)); }
    std::function<int(int)> chooser() {
        return [this](int bound) { return below(bound); };
    }

private:
    std::mt19937 engine_;
};

// It is removed at the end of the test.
class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    // Gives the file's path.
    std::string write(const std::string& name, std::string_view bytes) const;
    std::string read(const std::string& name) const;

    std::string path;
};

}  // namespace rcma::testing
