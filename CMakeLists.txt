cmake_minimum_required(VERSION 3.25)
project(rcma VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Compiler, assembler, virtual machine and visual debugger for the R-CMa")

option(RCMA_GUI "Build rcma-gui, which needs the graphics packages" ON)
option(RCMA_NATIVE "Build the native engine, which needs asmjit; only x86-64 has it" ON)
option(RCMA_TESTS "Build the tests and benchmarks" OFF)
option(RCMA_WERROR "Treat the compiler's warnings as errors" OFF)
option(RCMA_JOIN_SOURCES "Compile large directories as one unit: a faster first build, but slower rebuilds" ON)
option(RCMA_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(RCMA_FUZZ "Build the libFuzzer targets; needs clang" OFF)

include(cmake/settings.cmake)
include(cmake/folders.cmake)

# A switch that lacks an enumerator is an error in every build. That is how a new line in a table, such as that of
# the instructions, leads to each place that must handle it.
target_compile_options(rcma_settings INTERFACE -Werror=switch)

# The native engine makes code for x86-64, and calls functions as Linux and macOS do.
if(RCMA_NATIVE AND UNIX AND NOT EMSCRIPTEN AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|amd64" AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    set(RCMA_HAS_NATIVE ON)
endif()

add_subdirectory(third_party)

# Each folder may use only those that it names, and those that they use. The build checks every #include.
rcma_add_folder(text USES fmt utf8 uchardet utf8proc)
rcma_add_folder(picture USES text NEVER vm EXCEPT "graphviz/.*")
if(TARGET graphviz)
    rcma_add_folder(picture/graphviz USES picture graphviz)
endif()
if(RCMA_HAS_NATIVE)
    rcma_add_folder(vm USES text asmjit)
else()
    rcma_add_folder(vm USES text EXCEPT "native/.*")
endif()
rcma_add_folder(asm USES vm)

add_subdirectory(compiler)
add_subdirectory(lab)

rcma_add_folder(debugger USES picture compiler json JOINED)

# Vector copies of what the checker has just stored field by field stall the processor.
target_compile_options(rcma_debugger PRIVATE -fno-tree-slp-vectorize)

# The fast engine's handlers call each other, which needs the compiler to turn those calls into jumps.
# Where one stays a call, the stack overflows: so it is with clang 14, and with g++ under flags such as --coverage.
# So only the build that is tested that way gets tail calls, and every other gets the portable form.
string(STRIP "${CMAKE_CXX_COMPILER_ARG1} ${CMAKE_CXX_FLAGS}" extra_flags)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_BUILD_TYPE STREQUAL "Release" AND extra_flags STREQUAL ""
   AND NOT CMAKE_INTERPROCEDURAL_OPTIMIZATION AND NOT RCMA_SANITIZE)
    set_source_files_properties(vm/fast_engine.cpp vm/fast/rules.cpp PROPERTIES
        SKIP_PRECOMPILE_HEADERS ON COMPILE_DEFINITIONS RCMA_TAIL_CALLS
        COMPILE_OPTIONS "-O2;-foptimize-sibling-calls;-fno-stack-protector;-fno-tree-vectorize")
endif()

# The window's shell uses editor/, which therefore knows no language. Only its scanners/ do.
rcma_add_folder(editor/colouring USES picture)
rcma_add_folder(editor/scanners USES editor/colouring compiler/syntax asm)
rcma_add_folder(editor USES editor/colouring json NEVER debugger)

rcma_add_folder(course USES lab debugger editor JOINED)

# Marking is much code that is never hot, and every byte of it goes into the page.
if(EMSCRIPTEN)
    foreach(target rcma_lab_marking rcma_lab_exercises rcma_course)
        target_compile_options(${target} PRIVATE -Os)
        set_target_properties(${target} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
    endforeach()
endif()

if(NOT EMSCRIPTEN)
    rcma_add_folder(cli/common USES text cli11 json)
    if(TARGET graphviz)
        set(graph_engine picture/graphviz)
    endif()
    rcma_add_folder(cli/lab USES cli/common course ${graph_engine} EXCEPT "rcma_.*" JOINED)
    rcma_add_folder(cli USES cli/common debugger EXCEPT "rcma_.*")
    add_executable(rcma-lab cli/lab/rcma_lab.cpp)
    target_link_libraries(rcma-lab PRIVATE rcma_cli_lab)
    foreach(name run cc asm)
        add_executable(rcma-${name} cli/rcma_${name}.cpp)
        target_link_libraries(rcma-${name} PRIVATE rcma_cli)
        # Loading the shared C++ library would take longer than running a small program.
        if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT RCMA_SANITIZE)
            target_link_options(rcma-${name} PRIVATE -static-libstdc++ -static-libgcc)
        endif()
    endforeach()
endif()

if(RCMA_GUI)
    add_subdirectory(gui)
endif()
if(NOT EMSCRIPTEN AND NOT RCMA_FUZZ)
    add_subdirectory(packaging)
endif()
if(RCMA_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
if(RCMA_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(RCMA_TESTS AND RCMA_GUI)
    add_executable(debugger-bench bench/debugger_bench.cpp)
    target_link_libraries(debugger-bench PRIVATE rcma_gui)
    set_target_properties(debugger-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
endif()
