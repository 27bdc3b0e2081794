include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/coverkit)
install(TARGETS coverkit EXPORT coverkit-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY lib/include/ reductions/include/ TYPE INCLUDE)
install(EXPORT coverkit-targets NAMESPACE coverkit:: DESTINATION ${package_folder})
write_basic_package_version_file(coverkit-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES tools/cmake/coverkit-config.cmake tools/cmake/dependencies.cmake
              tools/cmake/packages.cmake tools/packages.txt
              ${PROJECT_BINARY_DIR}/coverkit-config-version.cmake
        DESTINATION ${package_folder})
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN __pycache__ EXCLUDE)

if(COVERKIT_BUILD_PROGRAM)
  install(TARGETS coverkit_cli)
  add_custom_command(OUTPUT coverkit.1 coverkit.bash DEPENDS coverkit_cli
    COMMAND coverkit_cli help --as man > coverkit.1
    COMMAND coverkit_cli help --as bash > coverkit.bash)
  add_custom_target(coverkit_reference ALL DEPENDS coverkit.1 coverkit.bash)
  install(FILES ${PROJECT_BINARY_DIR}/coverkit.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/coverkit.bash RENAME coverkit
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

if(PROJECT_IS_TOP_LEVEL)
  coverkit_packages(library_packages library)
  list(JOIN library_packages ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The coverkit developers")
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
      "The coverkit program, its C++ library and its manual. The recommended packages\nare needed only to build against the library.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS graphviz)
  include(CPack)
endif()
