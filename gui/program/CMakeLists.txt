# A program in MC, C or assembly, as a kind of document.

rcma_add_folder(gui/program USES gui/shell editor/scanners debugger JOINED)
file(GLOB_RECURSE examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/programs/*)
rcma_embed(rcma_gui_program program_examples ${examples} BELOW ${PROJECT_SOURCE_DIR}/programs)
