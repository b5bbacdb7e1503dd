# The window, and its program for the desktop or its page for the browser.

# The shell knows no machine and no language.
rcma_add_folder(gui/shell USES editor imgui stb NEVER vm asm compiler/syntax compiler debugger JOINED)
rcma_embed(rcma_gui_shell font_files ${RCMA_FONTS})

# Each folder here that has a CMakeLists.txt is a kind of document.
file(GLOB kinds CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(TRANSFORM kinds REPLACE "/CMakeLists.txt" "")
foreach(kind IN LISTS kinds)
    add_subdirectory(${kind})
endforeach()
list(TRANSFORM kinds PREPEND gui/)

# Its sources are part of rcma-gui. Unlike the rest of gui/, they may use cli/.
set_property(TARGET rcma_settings APPEND PROPERTY RCMA_FOLDERS gui/platform/desktop)
# With Graphviz in here, the tests without a display lay out graphs as the desktop does.
rcma_add_folder(gui USES ${kinds} ${graph_engine} EXCEPT "platform/.*")

if(NOT EMSCRIPTEN)
    file(GLOB sources CONFIGURE_DEPENDS platform/desktop/*.cpp)
    add_executable(rcma-gui ${sources})
    target_link_libraries(rcma-gui PRIVATE rcma_gui rcma_cli imgui_opengl glfw glad desktop_libraries)
    return()
endif()

add_executable(rcma-page platform/browser/main.cpp)
target_link_libraries(rcma-page PRIVATE rcma_gui imgui_opengl)
target_compile_options(rcma-page PRIVATE -Wno-pedantic)  # EM_JS holds JavaScript.
target_link_options(rcma-page PRIVATE -Os --no-entry -sSINGLE_FILE=1 -sENVIRONMENT=web -sALLOW_MEMORY_GROWTH=1
                    -sMAX_WEBGL_VERSION=2 -sEXPORTED_FUNCTIONS=_malloc,_free)
set(parts ${CMAKE_CURRENT_SOURCE_DIR}/platform/browser)
file(GLOB scripts CONFIGURE_DEPENDS ${parts}/page/*.js)
add_custom_command(
    OUTPUT ${PROJECT_BINARY_DIR}/rcma.html
    COMMAND ${CMAKE_COMMAND} -DPARTS=${parts} -DPROGRAM=$<TARGET_FILE:rcma-page> -DLICENCES=${RCMA_LICENCES}
            -DGRAPHVIZ=${RCMA_VIZ_SCRIPT} -DOUTPUT=${PROJECT_BINARY_DIR}/rcma.html -P ${PROJECT_SOURCE_DIR}/cmake/make_page.cmake
    DEPENDS rcma-page ${parts}/page.html ${scripts} ${RCMA_VIZ_SCRIPT} ${PROJECT_SOURCE_DIR}/cmake/make_page.cmake
    COMMENT "Writing rcma.html")
add_custom_target(page ALL DEPENDS ${PROJECT_BINARY_DIR}/rcma.html)
