# What `cmake --install` and the Debian package hold.

include(GNUInstallDirs)
set(programs rcma-run rcma-cc rcma-asm rcma-lab)
if(RCMA_GUI)
    list(APPEND programs rcma-gui)
    install(FILES rcma.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES rcma.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    install(FILES rcma.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
endif()

# The manual and the completions come from each program's --help, so they cannot fall behind it.
foreach(program IN LISTS programs)
    set(base ${CMAKE_CURRENT_BINARY_DIR}/${program})
    add_custom_command(
        OUTPUT ${base}.1.gz ${base}.bash ${base}.fish
        COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${program}> -DBASE=${base} -DVERSION=${PROJECT_VERSION}
                -P ${CMAKE_CURRENT_SOURCE_DIR}/describe.cmake
        DEPENDS ${program} describe.cmake completion.bash.in
        COMMENT "Writing the manual of ${program}")
    list(APPEND manuals ${base}.1.gz)
    install(TARGETS ${program})
    install(FILES ${base}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${base}.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ${program})
    install(FILES ${base}.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
endforeach()
add_custom_target(manuals ALL DEPENDS ${manuals})

install(DIRECTORY ${PROJECT_SOURCE_DIR}/programs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/rcma/examples)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/lab/examples/ DESTINATION ${CMAKE_INSTALL_DATADIR}/rcma/examples/lab)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${RCMA_LICENCES} DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The rcma project")
set(CPACK_PACKAGE_DESCRIPTION "Shows step by step how C becomes code for the register machine of\nTU München's compiler course.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(RCMA_GUI)
    # OpenGL is loaded at run time, so dpkg-shlibdeps does not see it.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libgl1-mesa-dri")
endif()
include(CPack)
