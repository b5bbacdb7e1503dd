# Script: writes OUTPUT, the one web page, from the folder PARTS, Emscripten's PROGRAM, the script GRAPHVIZ and the
# file LICENCES.

file(READ ${PARTS}/page.html page)
# The scripts only declare things, so their order does not matter.
file(GLOB scripts ${PARTS}/page/*.js)
foreach(script IN LISTS scripts)
    file(READ ${script} text)
    string(APPEND PAGE_SCRIPT "${text}\n")
endforeach()
# Packing halves these two scripts. page/packed.js unpacks them.
foreach(script PROGRAM GRAPHVIZ)
    execute_process(COMMAND gzip -9 --no-name --stdout ${${script}} COMMAND base64 --wrap=0
                    OUTPUT_VARIABLE PACKED_${script} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
file(READ ${LICENCES} LICENCES)
foreach(part PAGE_SCRIPT LICENCES PACKED_PROGRAM PACKED_GRAPHVIZ)
    string(REPLACE "</script" "<\\/script" text "${${part}}")
    string(REPLACE "@${part}@" "${text}" page "${page}")
endforeach()
file(WRITE ${OUTPUT} "${page}")
