# An expression, an automaton, a scanner or a grammar, as a kind of document.

rcma_add_folder(gui/lab USES gui/shell lab NEVER vm compiler JOINED)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/lab/examples/*)
rcma_embed(rcma_gui_lab lab_examples ${examples})
