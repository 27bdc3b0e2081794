# The fuzzers are a project of their own, since they need clang and only a part of the library.
# run.sh builds and runs them.
cmake_minimum_required(VERSION 3.25)
project(coverkit_fuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(root ${CMAKE_CURRENT_SOURCE_DIR}/../..)

find_package(fmt REQUIRED)
find_package(simdjson REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(parsers REQUIRED IMPORTED_TARGET expat libcgraph zlib liblzma libzstd
                  minizip libutf8proc)

add_executable(fuzz_readers fuzz_readers.cpp)
foreach(part checker formats formulation generators instances io json support)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${root}/lib/${part}/*.cpp)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  target_sources(fuzz_readers PRIVATE ${sources})
endforeach()
set_target_properties(fuzz_readers PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_include_directories(fuzz_readers PRIVATE ${root} ${root}/lib/include)
target_compile_options(fuzz_readers PRIVATE -O1 -gline-tables-only
                       -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer,address,undefined)
target_link_libraries(fuzz_readers PRIVATE fmt::fmt simdjson::simdjson PkgConfig::parsers bz2)
