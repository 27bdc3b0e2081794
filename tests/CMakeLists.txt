find_package(doctest REQUIRED)

add_library(test_support STATIC)
coverkit_add_sources(test_support support/*.cpp)
# It holds doctest's implementation, which a header included before it would keep out.
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC coverkit::coverkit doctest::doctest fmt::fmt)
target_compile_definitions(test_support
  PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  PRIVATE COVERKIT_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
          COVERKIT_PROGRAM_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
# Tests spend their time in the library, so optimising them would only slow the build.
target_compile_options(test_support PUBLIC -O0)

# Each folder that holds *_test.cpp files is one program, made of all its sources.
file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM folders REPLACE "/.*" "")
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  add_executable(${folder}_tests)
  coverkit_add_sources(${folder}_tests ${folder}/*.cpp)
  target_link_libraries(${folder}_tests PRIVATE test_support)
  add_test(NAME ${folder} COMMAND ${folder}_tests)
endforeach()

add_dependencies(cli_tests coverkit_cli)
add_test(NAME manual
  COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/docs/run_pages.py $<TARGET_FILE:coverkit_cli>)
add_test(NAME unique_names COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/sources/unique_names.py)

# Other programs' files, in both directions.
if(NOT COVERKIT_SANITIZE)
  add_test(NAME clients COMMAND ${PROJECT_SOURCE_DIR}/tools/venv pytest -q
                                ${CMAKE_CURRENT_SOURCE_DIR}/clients)
  set_tests_properties(clients PROPERTIES LABELS python
    ENVIRONMENT COVERKIT=$<TARGET_FILE:coverkit_cli>)
endif()

# A sanitized library links only into a sanitized program.
if(COVERKIT_INSTALL AND NOT COVERKIT_SANITIZE)
  foreach(route fetched installed packaged pip)
    add_test(NAME ${route}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/${route}.sh ${PROJECT_BINARY_DIR})
    set_tests_properties(${route} PROPERTIES LABELS install)
  endforeach()
endif()
