# How our own code is compiled. None of it reaches a project that includes ours.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  # For sanitizers: assertions, line numbers, and the optimisation that is cheap to compile.
  set(CMAKE_CXX_FLAGS_CHECKED "-Og -g1 -D_GLIBCXX_ASSERTIONS")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow)
  # Another compiler's new warnings must not stop a user's build.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
    add_compile_options(-Werror)
  endif()
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

if(COVERKIT_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC takes the sources that a unity file includes for headers.
  add_compile_options(-Wno-subobject-linkage)
endif()

if(COVERKIT_BUILD_PYTHON)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()
if(CMAKE_POSITION_INDEPENDENT_CODE AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # Otherwise GCC would not inline a function that another library could replace.
  add_compile_options(-fno-semantic-interposition)
endif()

if(COVERKIT_SANITIZE)
  add_compile_options(-fsanitize=${COVERKIT_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${COVERKIT_SANITIZE})
  add_compile_definitions(COVERKIT_SANITIZED)
endif()

# Adds the files that match the patterns, at any depth, and makes each folder one unity group.
function(coverkit_add_sources target)
  cmake_parse_arguments(given "" "" EXCEPT ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
       ${given_UNPARSED_ARGUMENTS})
  list(REMOVE_ITEM sources ${given_EXCEPT})
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "${target}_${folder}" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ${COVERKIT_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
endfunction()
