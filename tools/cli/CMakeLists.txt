find_package(Boost 1.74 COMPONENTS program_options GLOBAL)
coverkit_require_targets(Boost::program_options)

# All but main(). The Python module links it too, for the options' tables, reports and pictures.
add_library(coverkit_cli_core OBJECT)
coverkit_add_sources(coverkit_cli_core *.cpp EXCEPT main.cpp)
target_include_directories(coverkit_cli_core PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(coverkit_cli_core PUBLIC COVERKIT_VERSION="${PROJECT_VERSION}")
target_link_libraries(coverkit_cli_core PUBLIC coverkit::coverkit fmt::fmt)

add_executable(coverkit_cli)
coverkit_add_sources(coverkit_cli main.cpp)
set_target_properties(coverkit_cli PROPERTIES OUTPUT_NAME coverkit)
# The library is named here so that it stands before the archives below, which it needs.
target_link_libraries(coverkit_cli PRIVATE coverkit_cli_core coverkit::coverkit)

# Loading a shared library costs time at every start, and CBC's dozen cost more than all the rest.
# The archives of a set are linked only if all are there. They stand before the shared libraries,
# which --as-needed then drops.
function(coverkit_prefer_archives)
  foreach(name IN LISTS ARGN)
    find_library(COVERKIT_ARCHIVE_${name} lib${name}.a HINTS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
    mark_as_advanced(COVERKIT_ARCHIVE_${name})
    if(NOT COVERKIT_ARCHIVE_${name})
      return()
    endif()
    list(APPEND archives ${COVERKIT_ARCHIVE_${name}})
  endforeach()
  target_link_libraries(coverkit_cli PRIVATE ${archives})
endfunction()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(coverkit_cli PRIVATE LINKER:--as-needed)
  coverkit_prefer_archives(CbcSolver Cbc Cgl OsiClp ClpSolver Clp Osi CoinUtils
                           lapack blas gfortran quadmath)
  coverkit_prefer_archives(boost_program_options)
  coverkit_prefer_archives(expat minizip utf8proc zstd lzma bz2 z)
endif()
target_link_libraries(coverkit_cli PRIVATE Boost::program_options fmt::fmt)
