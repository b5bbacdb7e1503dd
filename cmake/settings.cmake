# The language level, warnings and output folders of every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# A product and a sum must round separately on every host, or a program's digits would depend on it.
add_compile_options(-ffp-contract=off)

# Keeps the builder's folder out of the programs.
add_compile_options(-ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)

if(RCMA_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS")
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
endif()
if(RCMA_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(EMSCRIPTEN)
    add_compile_options(-fexceptions)
    add_link_options(-fexceptions)
endif()

# What the project's own code is compiled with, unlike that of its dependencies.
add_library(rcma_settings INTERFACE)
target_include_directories(rcma_settings INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(rcma_settings INTERFACE RCMA_VERSION="${PROJECT_VERSION}")
target_compile_options(rcma_settings INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wimplicit-fallthrough
                       -Wno-missing-field-initializers $<$<BOOL:${RCMA_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # g++ 12 reports overlaps, overruns and unset bytes inside std::string and std::optional that cannot
    # happen (its bugs 105329 and 80635).
    target_compile_options(rcma_settings INTERFACE -Wno-restrict -Wno-maybe-uninitialized -Wno-array-bounds
                           -Wno-stringop-overflow -Wno-stringop-overread)
endif()
