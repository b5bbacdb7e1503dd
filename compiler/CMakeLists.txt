# The front end is syntax/ and semantics/, and knows no machine. The targets and the dumps stand on it.

rcma_add_folder(compiler/syntax USES text NEVER vm JOINED)
rcma_add_folder(compiler/semantics USES compiler/syntax NEVER vm JOINED)
rcma_add_folder(compiler/codegen USES compiler/semantics asm JOINED)
rcma_add_folder(compiler/optimiser USES asm NEVER compiler/syntax JOINED)
rcma_add_folder(compiler/jvm USES compiler/semantics NEVER vm JOINED)
rcma_add_folder(compiler/interpreter USES compiler/semantics NEVER vm JOINED)
rcma_add_folder(compiler/dumps USES compiler/semantics asm)
rcma_add_folder(compiler USES compiler/codegen compiler/optimiser compiler/jvm compiler/interpreter compiler/dumps)

file(GLOB_RECURSE library_files CONFIGURE_DEPENDS library/*)
rcma_embed(rcma_compiler_syntax library_files ${library_files} BELOW ${CMAKE_CURRENT_SOURCE_DIR}/library)
