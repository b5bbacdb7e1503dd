# The first half of the course. It knows neither the machine nor the compiler.

# Makes a library of the folder, which uses lab/steps and what else is named, and adds it to `parts`.
function(add_lab_folder folder)
    rcma_add_folder(lab/${folder} USES lab/steps ${ARGN} JOINED)
    set(parts ${parts} lab/${folder} PARENT_SCOPE)
endfunction()

rcma_add_folder(lab/steps USES text JOINED)
add_lab_folder(pictures picture)
add_lab_folder(output lab/pictures)
add_lab_folder(regular)
add_lab_folder(scanner lab/regular)
add_lab_folder(grammar)
add_lab_folder(pushdown lab/grammar)
add_lab_folder(automaton lab/regular lab/pushdown rapidxml)
add_lab_folder(derivation lab/grammar)
add_lab_folder(top_down lab/grammar)
add_lab_folder(ebnf lab/grammar lab/top_down)
add_lab_folder(bottom_up lab/grammar)
add_lab_folder(transform lab/grammar lab/bottom_up)
add_lab_folder(marking ${parts})
add_lab_folder(exercises ${parts})
rcma_add_folder(lab USES lab/steps ${parts} NEVER vm compiler/syntax JOINED)
