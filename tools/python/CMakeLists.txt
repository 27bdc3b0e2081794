nanobind_add_module(coverkit_python NB_SUPPRESS_WARNINGS)
# Its sources are compiled here, but are not ours to hold to our warnings.
get_directory_property(targets BUILDSYSTEM_TARGETS)
list(FILTER targets INCLUDE REGEX "^nanobind")
set_property(TARGET ${targets} APPEND PROPERTY COMPILE_OPTIONS -w)
coverkit_add_sources(coverkit_python native/*.cpp)
set_target_properties(coverkit_python PROPERTIES OUTPUT_NAME _core)
target_link_libraries(coverkit_python PRIVATE coverkit_cli_core Boost::program_options)
target_link_options(coverkit_python PRIVATE
  LINKER:--as-needed LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)

if(SKBUILD)
  install(TARGETS coverkit_python LIBRARY DESTINATION coverkit)
  install(TARGETS coverkit_cli RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR})
else()
  # For work on the package: PYTHONPATH=BUILD/python imports it, and edits to its Python show at once.
  set(package ${PROJECT_BINARY_DIR}/python/coverkit)
  set_target_properties(coverkit_python PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
  file(MAKE_DIRECTORY ${package})
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/coverkit coverkit/*.*)
  foreach(file IN LISTS files)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/coverkit/${file} ${package}/${file} SYMBOLIC)
  endforeach()
endif()
