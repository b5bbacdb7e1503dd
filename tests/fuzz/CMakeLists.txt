# The libFuzzer targets. scripts/fuzz runs them.

foreach(name compiler assembler engines link)
    add_executable(fuzz-${name} ${name}.cpp ../unit/comparison.cpp ../unit/random_programs.cpp)
    target_link_libraries(fuzz-${name} PRIVATE rcma_debugger rcma_editor)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
endforeach()
