# One library per folder, and files embedded in it.

# Fails the build of `target` if `folder` includes a header of a folder that it must not use.
function(rcma_check_includes target folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*pp)
    set(stamp ${PROJECT_BINARY_DIR}/${folder}.includes-checked)
    add_custom_command(
        OUTPUT ${stamp}
        COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFOLDER=${folder}
                -P ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake
        COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
        DEPENDS ${files} ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake
        COMMENT "Checking what ${folder}/ includes")
    target_sources(${target} PRIVATE ${stamp})
endfunction()

# Most of a file's compile time goes into the standard headers, so they are compiled once.
function(rcma_use_standard_headers target)
    if(target STREQUAL "rcma_text")
        target_precompile_headers(rcma_text PRIVATE <algorithm> <array> <deque> <functional> <map> <memory> <optional>
                                  <span> <string> <unordered_map> <unordered_set> <variant> <vector> <fmt/core.h>)
    else()
        target_precompile_headers(${target} REUSE_FROM rcma_text)
    endif()
endfunction()

# Makes the library rcma_FOLDER from the folder's sources, less those that match EXCEPT.
function(rcma_add_folder folder)
    cmake_parse_arguments(ARG "" "EXCEPT" "USES" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
    if(ARG_EXCEPT)
        list(FILTER sources EXCLUDE REGEX "/${folder}/(${ARG_EXCEPT})$")
    endif()
    add_library(rcma_${folder} STATIC ${sources})
    target_link_libraries(rcma_${folder} PUBLIC rcma_settings ${ARG_USES})
    rcma_use_standard_headers(rcma_${folder})
    rcma_check_includes(rcma_${folder} ${folder})
endfunction()

# Gives `target` the function rcma::NAME(), which lists the given files with their content.
function(rcma_embed target name)
    set(source ${PROJECT_BINARY_DIR}/embedded/${name}.cpp)
    add_custom_command(
        OUTPUT ${source}
        COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DOUTPUT=${source} "-DFILES=${ARGN}"
                -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
        DEPENDS ${ARGN} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
        COMMENT "Embedding ${name}"
        VERBATIM)
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
    target_sources(${target} PRIVATE ${source})
endfunction()
