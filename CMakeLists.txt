cmake_minimum_required(VERSION 3.25)
project(rcma VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Compiler, assembler, virtual machine and visual debugger for the R-CMa")

option(RCMA_GUI "Build rcma-gui, which needs the graphics packages" ON)
option(RCMA_TESTS "Build the tests and benchmarks" OFF)
option(RCMA_WERROR "Treat the compiler's warnings as errors" OFF)
option(RCMA_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(RCMA_FUZZ "Build the libFuzzer targets; needs clang" OFF)

include(cmake/settings.cmake)
include(cmake/folders.cmake)

add_subdirectory(third_party)

# Each folder may use only those that it names, and those that they use.
rcma_add_folder(text USES fmt utf8)
rcma_add_folder(vm USES rcma_text)
rcma_add_folder(asm USES rcma_vm)
rcma_add_folder(compiler USES rcma_asm)
rcma_add_folder(debugger USES rcma_compiler json)

file(GLOB library_files CONFIGURE_DEPENDS compiler/library/*)
rcma_embed(rcma_compiler library_files ${library_files})
