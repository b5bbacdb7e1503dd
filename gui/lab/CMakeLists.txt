# A file of the lab, as a kind of document.

rcma_add_folder(gui/lab USES gui/shell course JOINED)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/lab/examples/*)
rcma_embed(rcma_gui_lab lab_examples ${examples})
