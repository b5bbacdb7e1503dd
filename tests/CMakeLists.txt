# unit/ tests the libraries with doctest, and gui/ the window without a display.
# The *_test.py files use the programs as their users do.

find_package(Python3 REQUIRED COMPONENTS Interpreter)

# The tests' own code is not optimised, so that it compiles quickly.
function(add_doctest name library)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE ${library} doctest)
    target_compile_options(${name} PRIVATE -O0)
    target_compile_definitions(${name} PRIVATE RCMA_ROOT="${PROJECT_SOURCE_DIR}")
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endfunction()

# Each NAME_test.cpp among the sources becomes the test unit.NAME.
function(add_test_for_each program)
    foreach(source IN LISTS ARGN)
        if(source MATCHES "([a-z_]+)_test.cpp$")
            add_test(NAME unit.${CMAKE_MATCH_1} COMMAND ${program} --source-file=*/${CMAKE_MATCH_0})
            set_tests_properties(unit.${CMAKE_MATCH_1} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
        endif()
    endforeach()
endfunction()

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_doctest(unit-tests "rcma_debugger;rcma_editor;rcma_editor_scanners" ${unit_sources})
add_test_for_each(unit-tests ${unit_sources})

# This links nothing but the front end, which shows that it needs no machine.
add_doctest(front-end-tests rcma_compiler_semantics front_end_test.cpp)
add_test(NAME unit.front_end COMMAND front-end-tests)

# The same holds for the lab.
file(GLOB lab_sources CONFIGURE_DEPENDS lab/*.cpp)
add_doctest(lab-tests rcma_lab ${lab_sources})
add_test_for_each(lab-tests ${lab_sources})

file(GLOB course_sources CONFIGURE_DEPENDS course/*.cpp)
add_doctest(course-tests rcma_course ${course_sources} lab/support.cpp lab/question_support.cpp)
add_test_for_each(course-tests ${course_sources})

# The engines once more, with the fast one in the portable form that the browser build has.
add_doctest(portable-tests rcma_debugger unit/engines_test.cpp unit/support.cpp unit/comparison.cpp unit/random_programs.cpp
            ../vm/fast_engine.cpp ../vm/fast/rules.cpp)
add_test(NAME unit.engines_portable COMMAND portable-tests)

set(suites record cases engines messages dumps commands files guest_files limits gcc floating standard_names material layers
           jvm interpreter notations answers)
file(GLOB phase_suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} optimiser*_test.py phases*_test.py lab*_test.py)
list(APPEND suites ${phase_suites})
if(RCMA_GUI)
    file(GLOB gui_sources CONFIGURE_DEPENDS gui/*.cpp)
    add_doctest(gui-tests rcma_gui ${gui_sources} unit/support.cpp)
    add_test_for_each(gui-tests ${gui_sources})
    # This links nothing but the shell, which shows that it needs no machine.
    add_doctest(shell-tests rcma_gui_shell shell_test.cpp)
    add_test(NAME unit.shell COMMAND shell-tests)
    file(GLOB window_suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} window*_test.py)
    list(APPEND suites ${window_suites})
endif()
if(RCMA_GUI AND NOT RCMA_SANITIZE)
    file(GLOB browser_suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} browser*_test.py)
    list(APPEND suites ${browser_suites} package)
endif()
list(TRANSFORM suites REPLACE "_test.py$" "")
foreach(suite IN LISTS suites)
    add_test(NAME ${suite} COMMAND Python3::Interpreter -B -m unittest ${suite}_test WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 900 ENVIRONMENT "RCMA_BUILD=${PROJECT_BINARY_DIR};RCMA_SANITIZE=${RCMA_SANITIZE};RCMA_HAS_NATIVE=${RCMA_HAS_NATIVE}")
endforeach()
