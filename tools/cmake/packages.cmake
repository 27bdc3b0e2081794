# Where a dependency is missing, the build stops at once and names the command that installs all.

# coverkit_packages(RESULT GROUP…): those of packages.txt, which is installed beside this file.
function(coverkit_packages result)
  set(list_file ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/packages.txt)
  if(NOT EXISTS ${list_file})
    set(list_file ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../packages.txt)
  endif()
  list(JOIN ARGN "|" groups)
  file(STRINGS ${list_file} lines REGEX "^(${groups}) ")
  list(TRANSFORM lines REPLACE "^(${groups}) +" "")
  string(REGEX REPLACE " +" ";" packages "${lines}")
  set(${result} ${packages} PARENT_SCOPE)
endfunction()

function(coverkit_stop_for missing)
  set(groups library)
  if(PROJECT_NAME STREQUAL "coverkit" OR NOT PROJECT_NAME)
    list(APPEND groups build)
  endif()
  if(COVERKIT_BUILD_PYTHON)
    list(APPEND groups python)
  endif()
  coverkit_packages(packages ${groups})
  list(JOIN packages " " packages)
  # An indented line is not wrapped.
  message(FATAL_ERROR "coverkit needs ${missing}, which is not found. On Debian or Ubuntu, run:\n"
                      "  sudo apt-get install ${packages}")
endfunction()

function(coverkit_require_targets)
  foreach(target IN LISTS ARGN)
    if(NOT TARGET ${target})
      coverkit_stop_for(${target})
    endif()
  endforeach()
endfunction()
