# One library per folder, and files embedded in it.

# Most of a file's compile time goes into the standard headers, so they are compiled once.
function(rcma_use_standard_headers target)
    if(target STREQUAL "rcma_text")
        target_precompile_headers(rcma_text PRIVATE <algorithm> <array> <deque> <filesystem> <functional> <map> <memory>
                                  <optional> <span> <string> <unordered_map> <unordered_set> <variant> <vector>
                                  <fmt/core.h>)
    else()
        target_precompile_headers(${target} REUSE_FROM rcma_text)
    endif()
endfunction()

# Compiles the sources of each directory as one unit, so that their headers are read once. In return, two
# files of a directory must not have a private name in common.
function(rcma_join_sources target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD "${RCMA_JOIN_SOURCES}" UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS ARGN)
        cmake_path(GET source PARENT_PATH directory)
        cmake_path(GET directory FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# Fails the build of `target` if `folder` includes a header of a folder that it does not use.
function(rcma_check_includes target folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*pp)
    set(stamp ${PROJECT_BINARY_DIR}/${target}.includes-checked)
    add_custom_command(
        OUTPUT ${stamp}
        COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFOLDER=${folder}
                "-DFOLDERS=$<JOIN:$<TARGET_PROPERTY:rcma_settings,RCMA_FOLDERS>,$<COMMA>>"
                "-DALLOWED=$<JOIN:$<TARGET_PROPERTY:${target},RCMA_USES>,$<COMMA>>"
                -P ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake
        COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
        DEPENDS ${files} ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake
        COMMENT "Checking what ${folder}/ includes"
        VERBATIM)
    target_sources(${target} PRIVATE ${stamp})
endfunction()

# Makes a library from the sources of a folder: rcma_vm from vm, rcma_compiler_syntax from compiler/syntax.
#
#   USES    the folders and third-party libraries that it may include, with all that those use
#   NEVER   folders that it must not come to use, not even through another
#   EXCEPT  a pattern for sources that stay out, because they belong to a program
#   JOINED  compiles each of its directories as one unit, which pays where there are many small files
#
# An inner folder that has a library of its own must come first. Its sources stay out too.
function(rcma_add_folder folder)
    cmake_parse_arguments(ARG "JOINED" "EXCEPT" "USES;NEVER" ${ARGN})
    string(REPLACE "/" "_" target rcma_${folder})
    get_property(earlier_folders TARGET rcma_settings PROPERTY RCMA_FOLDERS)

    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
    foreach(earlier IN LISTS earlier_folders)
        if(earlier MATCHES "^${folder}/")
            list(FILTER sources EXCLUDE REGEX "^${earlier}/")
        endif()
    endforeach()
    if(ARG_EXCEPT)
        list(FILTER sources EXCLUDE REGEX "^${folder}/(${ARG_EXCEPT})$")
    endif()
    list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/)
    add_library(${target} STATIC ${sources})
    target_link_libraries(${target} PUBLIC rcma_settings)

    set(all_uses ${ARG_USES})
    foreach(used IN LISTS ARG_USES)
        if(used IN_LIST earlier_folders)
            string(REPLACE "/" "_" used rcma_${used})
            get_property(indirect_uses TARGET ${used} PROPERTY RCMA_USES)
            list(APPEND all_uses ${indirect_uses})
        elseif(NOT TARGET ${used})
            message(FATAL_ERROR "${folder}/ uses ${used}, which must be added before it")
        endif()
        target_link_libraries(${target} PUBLIC ${used})
    endforeach()
    list(REMOVE_DUPLICATES all_uses)
    foreach(forbidden IN LISTS ARG_NEVER)
        if(forbidden IN_LIST all_uses)
            message(FATAL_ERROR "${folder}/ must never use ${forbidden}/")
        endif()
    endforeach()
    set_property(TARGET ${target} PROPERTY RCMA_USES ${all_uses})
    set_property(TARGET rcma_settings APPEND PROPERTY RCMA_FOLDERS ${folder})

    rcma_use_standard_headers(${target})
    if(ARG_JOINED)
        rcma_join_sources(${target} ${sources})
    endif()
    rcma_check_includes(${target} ${folder})
endfunction()

# Gives `target` the function rcma::NAME(), which lists the given files with their content.
# Each goes by its own name, or with `BELOW folder` by its path from there.
function(rcma_embed target name)
    cmake_parse_arguments(ARG "" "BELOW" "" ${ARGN})
    set(source ${PROJECT_BINARY_DIR}/embedded/${name}.cpp)
    add_custom_command(
        OUTPUT ${source}
        COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DOUTPUT=${source} "-DFILES=${ARG_UNPARSED_ARGUMENTS}" -DBELOW=${ARG_BELOW}
                -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
        DEPENDS ${ARG_UNPARSED_ARGUMENTS} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
        COMMENT "Embedding ${name}"
        VERBATIM)
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
    target_sources(${target} PRIVATE ${source})
endfunction()
