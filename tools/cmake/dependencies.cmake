# What the library links. It is installed too, since the users of a static library link the same.

find_package(Boost 1.74 REQUIRED)
find_package(BZip2 REQUIRED)
find_package(EXPAT REQUIRED)
find_package(fmt REQUIRED)
find_package(simdjson REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(COVERKIT_CBC REQUIRED IMPORTED_TARGET cbc)
pkg_check_modules(COVERKIT_CGRAPH REQUIRED IMPORTED_TARGET libcgraph)
pkg_check_modules(COVERKIT_CODECS REQUIRED IMPORTED_TARGET zlib liblzma libzstd minizip)
pkg_check_modules(COVERKIT_UNICODE REQUIRED IMPORTED_TARGET libutf8proc)

set(coverkit_dependencies
  BZip2::BZip2 EXPAT::EXPAT fmt::fmt simdjson::simdjson Threads::Threads
  PkgConfig::COVERKIT_CBC PkgConfig::COVERKIT_CGRAPH PkgConfig::COVERKIT_CODECS
  PkgConfig::COVERKIT_UNICODE)
