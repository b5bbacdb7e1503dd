# The compiler, with the built-in headers inside it.

rcma_add_folder(compiler USES asm)

file(GLOB library_files CONFIGURE_DEPENDS library/*)
rcma_embed(rcma_compiler library_files ${library_files})
