# Script: writes OUTPUT, a C++ source whose function rcma::NAME() lists FILES with their content.

set(entries "")
foreach(path IN LISTS FILES)
    get_filename_component(file_name ${path} NAME)
    if(BELOW)
        file(RELATIVE_PATH file_name ${BELOW} ${path})
    endif()
    file(SIZE ${path} size)
    file(READ ${path} digits HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${digits}")
    string(APPEND entries "        {\"${file_name}\", {\"${bytes}\", ${size}}},\n")
endforeach()

file(WRITE ${OUTPUT} "#include \"text/embedded_file.hpp\"
namespace rcma {
std::span<const EmbeddedFile> ${NAME}() {
    static constexpr EmbeddedFile files[] = {
${entries}    };
    return files;
}
}
")
