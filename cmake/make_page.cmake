# Script: writes OUTPUT, the one web page, from the folder PARTS, Emscripten's PROGRAM, the script GRAPHVIZ and the
# file LICENCES.

file(READ ${PARTS}/page.html page)
# The scripts only declare things, so their order does not matter.
file(GLOB scripts ${PARTS}/page/*.js)
foreach(script IN LISTS scripts)
    file(READ ${script} text)
    string(APPEND PAGE_SCRIPT "${text}\n")
endforeach()
file(READ ${PROGRAM} PROGRAM_SCRIPT)
file(READ ${GRAPHVIZ} GRAPHVIZ_SCRIPT)
file(READ ${LICENCES} LICENCES)
foreach(part PAGE_SCRIPT LICENCES PROGRAM_SCRIPT GRAPHVIZ_SCRIPT)
    string(REPLACE "</script" "<\\/script" text "${${part}}")
    string(REPLACE "@${part}@" "${text}" page "${page}")
endforeach()
file(WRITE ${OUTPUT} "${page}")
