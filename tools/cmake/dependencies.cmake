# What the library links. It is installed too, since the users of a static library link the same.

include(${CMAKE_CURRENT_LIST_DIR}/packages.cmake)

find_package(Boost 1.74)
find_package(BZip2)
find_package(EXPAT)
find_package(fmt)
find_package(simdjson)
find_package(Threads)
find_package(PkgConfig)
if(NOT PKG_CONFIG_FOUND)
  coverkit_stop_for(pkg-config)
endif()
pkg_check_modules(COVERKIT_CBC IMPORTED_TARGET cbc)
pkg_check_modules(COVERKIT_CGRAPH IMPORTED_TARGET libcgraph)
pkg_check_modules(COVERKIT_CODECS IMPORTED_TARGET zlib liblzma libzstd minizip)
pkg_check_modules(COVERKIT_UNICODE IMPORTED_TARGET libutf8proc)

# CaDiCaL comes with no description for CMake or pkg-config.
find_library(COVERKIT_CADICAL_LIBRARY cadical)
find_path(COVERKIT_CADICAL_INCLUDE cadical.hpp)
mark_as_advanced(COVERKIT_CADICAL_LIBRARY COVERKIT_CADICAL_INCLUDE)
if(COVERKIT_CADICAL_LIBRARY AND COVERKIT_CADICAL_INCLUDE AND NOT TARGET coverkit::cadical)
  add_library(coverkit::cadical UNKNOWN IMPORTED)
  set_target_properties(coverkit::cadical PROPERTIES
    IMPORTED_LOCATION ${COVERKIT_CADICAL_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${COVERKIT_CADICAL_INCLUDE})
endif()

set(coverkit_dependencies
  BZip2::BZip2 EXPAT::EXPAT fmt::fmt simdjson::simdjson Threads::Threads
  PkgConfig::COVERKIT_CBC PkgConfig::COVERKIT_CGRAPH PkgConfig::COVERKIT_CODECS
  PkgConfig::COVERKIT_UNICODE coverkit::cadical)
coverkit_require_targets(Boost::headers ${coverkit_dependencies})
