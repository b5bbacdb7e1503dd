# Script: fails if a file of the folder FOLDER includes a header that the folder must not use.
#
#   ROOT     the project's root
#   FOLDERS  every folder that has a library of its own, between commas
#   ALLOWED  what FOLDER uses, directly or through another folder, between commas

cmake_minimum_required(VERSION 3.25)
string(REPLACE "," ";" FOLDERS "${FOLDERS}")
string(REPLACE "," ";" ALLOWED "${ALLOWED}")

# A file belongs to the innermost folder around it that has a library, or to none.
function(owner_of path result)
    cmake_path(GET path PARENT_PATH folder)
    while(folder AND NOT folder IN_LIST FOLDERS)
        cmake_path(GET folder PARENT_PATH folder)
    endwhile()
    set(${result} "${folder}" PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/${FOLDER}/*pp)
foreach(file IN LISTS files)
    owner_of(${file} owner)
    if(NOT owner STREQUAL FOLDER)
        continue()
    endif()
    file(STRINGS ${ROOT}/${file} includes REGEX "^ *# *include *[\"<]")
    foreach(include IN LISTS includes)
        string(REGEX REPLACE "^[^\"<]*.([^\">]*).*" "\\1" header "${include}")
        if(header MATCHES "^imgui")
            set(used imgui)
        elseif(include MATCHES "\"" AND (header MATCHES "\\.\\./" OR NOT EXISTS ${ROOT}/${header}))
            message(SEND_ERROR "${file} must name ${header} by its path from the project's root")
            continue()
        elseif(EXISTS ${ROOT}/${header})
            owner_of(${header} used)
        else()
            continue()
        endif()
        if(NOT used STREQUAL FOLDER AND NOT used IN_LIST ALLOWED)
            list(JOIN ALLOWED ", " names)
            message(SEND_ERROR "${file} must not include ${header}: ${FOLDER}/ uses only ${names}")
        endif()
    endforeach()
endforeach()
