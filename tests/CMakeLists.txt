# unit/ tests the libraries with doctest. The *_test.py files use the programs as their users do.

find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(unit-tests ${unit_sources})
target_link_libraries(unit-tests PRIVATE rcma_debugger doctest)
target_compile_options(unit-tests PRIVATE -O0)
target_compile_definitions(unit-tests PRIVATE RCMA_ROOT="${PROJECT_SOURCE_DIR}")
set_target_properties(unit-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
foreach(source IN LISTS unit_sources)
    if(source MATCHES "([a-z_]+)_test.cpp$")
        add_test(NAME unit.${CMAKE_MATCH_1} COMMAND unit-tests --source-file=*/${CMAKE_MATCH_0})
        set_tests_properties(unit.${CMAKE_MATCH_1} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
    endif()
endforeach()

# The engines once more, with the fast one in the portable form that the browser build has.
add_executable(portable-tests unit/engines_test.cpp unit/support.cpp unit/comparison.cpp ../vm/fast_engine.cpp ../vm/fast/rules.cpp)
target_link_libraries(portable-tests PRIVATE rcma_debugger doctest)
target_compile_options(portable-tests PRIVATE -O0)
target_compile_definitions(portable-tests PRIVATE RCMA_ROOT="${PROJECT_SOURCE_DIR}")
set_target_properties(portable-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_test(NAME unit.engines_portable COMMAND portable-tests)

set(suites cases commands files limits gcc material)
if(RCMA_GUI)
    list(APPEND suites window)
endif()
if(RCMA_GUI AND NOT RCMA_SANITIZE)
    list(APPEND suites browser package)
endif()
foreach(suite IN LISTS suites)
    add_test(NAME ${suite} COMMAND Python3::Interpreter -B -m unittest ${suite}_test WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 900 ENVIRONMENT "RCMA_BUILD=${PROJECT_BINARY_DIR};RCMA_SANITIZE=${RCMA_SANITIZE}")
endforeach()
# It has a cap on processor time, which a busy neighbour would eat into.
set_tests_properties(limits PROPERTIES RUN_SERIAL ON)
