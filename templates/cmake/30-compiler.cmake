# Building a question's program with try_compile(), and the probes that need no more.

# Sets mc_suffix, and mc_language to CMake's name for the question's. That is empty if the
# project goes on without that compiler.
function(mc_pick_language)
  set(names cc C c cxx CXX cc objc OBJC m)
  list(FIND names ${mc_q_lang} at)
  list(SUBLIST names ${at} 3 names)
  list(POP_FRONT names own mc_language mc_suffix)
  string(TOUPPER "HAVE_${own}" result)
  mc_get(has_compiler ${result})
  if(NOT has_compiler AND NOT mc_q_kind STREQUAL "compiler")
    if(own STREQUAL "cc")
      mc_cannot_tell("there is no working C compiler")
    endif()
    set(mc_language "")
  endif()
  mc_return(mc_language mc_suffix)
endfunction()

# Warnings are for the project's code: with -Werror they would turn a probe's yes into a no.
# One that is turned off stays, as it may be an error by default.
function(mc_drop_warnings out flags)
  set(kept "")
  while(flags MATCHES "^( *)([^ ]+)(.*)$")
    set(blanks "${CMAKE_MATCH_1}")
    set(word "${CMAKE_MATCH_2}")
    set(flags "${CMAKE_MATCH_3}")
    if(NOT word MATCHES "^(-W.*|-w|-pedantic|/WX)$" OR
        (word MATCHES "^-W(.,|no-)" AND NOT word STREQUAL "-Wl,--fatal-warnings"))
      string(APPEND kept "${blanks}${word}")
    endif()
  endwhile()
  set(${out} "${kept}" PARENT_SCOPE)
endfunction()

# Shell words, quoted anew for the build tool.
function(mc_command_line out flags)
  separate_arguments(words UNIX_COMMAND "${flags}")
  set(line "")
  foreach(word IN LISTS words)
    mc_quote(word "${word}")
    string(REPLACE "$" "$$" word "${word}")
    string(APPEND line " ${word}")
  endforeach()
  set(${out} "${line}" PARENT_SCOPE)
endfunction()

# Sets the compiler's flags for the caller: the project's, the macros', these and the question's.
function(mc_use_flags flags)
  mc_read(CPPFLAGS CFLAGS CXXFLAGS OBJCFLAGS)
  set(added "${sh_CPPFLAGS} ${sh_${mc_language}FLAGS}")
  if(mc_language STREQUAL "OBJC")
    string(PREPEND added "${sh_CFLAGS} ")
  endif()
  mc_command_line(added "${added}")
  string(REPLACE ";" " " required "${CMAKE_REQUIRED_FLAGS}")
  set(all "${CMAKE_${mc_language}_FLAGS} ${required}${added}")
  if(NOT mc_q_kind MATCHES "flag$")
    mc_drop_warnings(all "${all}")
  endif()
  mc_command_line(own "${flags} ${mc_q_cflags}")
  set(CMAKE_${mc_language}_FLAGS "${all}${own}" PARENT_SCOPE)
  set(CMAKE_REQUIRED_FLAGS "" PARENT_SCOPE)
endfunction()

# The same for the linker. Sets mc_libraries to a list.
function(mc_use_libraries libs)
  mc_read(LDFLAGS LIBS)
  mc_split_flags(mc_libraries "${libs} ${mc_q_libs} ${sh_LIBS}")
  # try_compile() cannot quote a library's folder.
  set(options "${sh_LDFLAGS}")
  foreach(item IN LISTS mc_libraries)
    if(item MATCHES "^-L|^-Wl,.* ")
      mc_quote(item "${item}")
      string(APPEND options " ${item}")
    endif()
  endforeach()
  list(FILTER mc_libraries EXCLUDE REGEX "^-L|^-Wl,.* ")
  mc_command_line(options "${options}")
  mc_drop_warnings(CMAKE_EXE_LINKER_FLAGS "${CMAKE_EXE_LINKER_FLAGS}${options}")
  mc_return(mc_libraries CMAKE_EXE_LINKER_FLAGS)
endfunction()

# mc_build(compile|link SOURCE FLAGS LIBS): sets mc_passed, mc_said, and the path mc_product.
function(mc_build goal source flags libs)
  mc_pick_language()
  if(mc_language STREQUAL "")
    mc_log("There is no compiler for this language.")
    set(mc_passed FALSE PARENT_SCOPE)
    return()
  endif()
  set(folder "${CMAKE_BINARY_DIR}/CMakeFiles/mkconfigure")
  set(mc_product "${folder}/probe${CMAKE_EXECUTABLE_SUFFIX}")
  file(WRITE "${folder}/probe.${mc_suffix}" "${source}\n")
  mc_use_flags("${flags}")
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(linking "")
  if(goal STREQUAL "link")
    set(CMAKE_TRY_COMPILE_TARGET_TYPE EXECUTABLE)
    mc_use_libraries("${libs}")
    set(linking LINK_OPTIONS ${CMAKE_REQUIRED_LINK_OPTIONS}
      LINK_LIBRARIES ${mc_libraries} ${CMAKE_REQUIRED_LIBRARIES})
  endif()
  try_compile(mc_compiled "${folder}" SOURCES "${folder}/probe.${mc_suffix}"
    CMAKE_FLAGS "-DINCLUDE_DIRECTORIES:STRING=${CMAKE_REQUIRED_INCLUDES}"
    COMPILE_DEFINITIONS ${CMAKE_REQUIRED_DEFINITIONS} ${linking}
    OUTPUT_VARIABLE mc_said COPY_FILE "${mc_product}")
  set(mc_passed ${mc_compiled})
  unset(mc_compiled CACHE)
  mc_log("--- probe.${mc_suffix}\n${source}\n---\n${mc_said}")
  mc_return(mc_passed mc_said mc_product)
endfunction()

# A sanitizer's runtime defines many functions of other libraries. So it is left out of a link,
# unless that turns out to need it.
function(mc_link source flags libs)
  mc_pick_language()
  if("${CMAKE_${mc_language}_FLAGS} ${CMAKE_EXE_LINKER_FLAGS}" MATCHES "-fsanitize=")
    mc_build(link "${source}" "${flags} -fno-sanitize=all" "${libs} -fno-sanitize=all")
    if(mc_passed OR NOT mc_said MATCHES "__[a-z]*san_|__sanitizer_")
      mc_return(mc_passed)
      return()
    endif()
  endif()
  mc_build(link "${source}" "${flags}" "${libs}")
  mc_return(mc_passed)
endfunction()

# An option that only gcc and its likes take; else nothing.
function(mc_gnu_option out option)
  mc_pick_language()
  set(${out} "" PARENT_SCOPE)
  if("${CMAKE_${mc_language}_COMPILER_ID}" MATCHES "GNU|Clang" AND NOT MSVC)
    set(${out} "${option}" PARENT_SCOPE)
  endif()
endfunction()

# The lines that include the headers. a|b is a if there is one, else b; a? may be missing.
function(mc_includes out headers)
  string(REGEX MATCHALL "[^ \t\n]+" headers "${headers}")
  set(text "")
  foreach(header IN LISTS headers)
    if(header MATCHES "^(.*)\\|(.*)$")
      string(APPEND text "#ifndef __has_include\n#define __has_include(header) 0\n#endif\n"
        "#if __has_include(<${CMAKE_MATCH_1}>)\n#include <${CMAKE_MATCH_1}>\n"
        "#else\n#include <${CMAKE_MATCH_2}>\n#endif\n")
    elseif(header MATCHES "^(.*)\\?$")
      string(APPEND text "#ifndef __has_include\n#include <${CMAKE_MATCH_1}>\n"
        "#elif __has_include(<${CMAKE_MATCH_1}>)\n#include <${CMAKE_MATCH_1}>\n#endif\n")
    else()
      string(APPEND text "#include <${header}>\n")
    endif()
  endforeach()
  set(${out} "${text}" PARENT_SCOPE)
endfunction()

function(mc_own_source out)
  mc_includes(head "${mc_q_headers}")
  set(${out} "${head}${mc_q_code}" PARENT_SCOPE)
endfunction()

function(mc_ask_header)
  mc_includes(head "${mc_q_headers} ${mc_q_item}")
  mc_build(compile "${head}typedef int mc_not_empty;" "" "")
  mc_return(mc_passed)
endfunction()

function(mc_ask_compile)
  mc_own_source(source)
  mc_build(compile "${source}" "" "")
  mc_return(mc_passed)
endfunction()

function(mc_ask_link)
  mc_own_source(source)
  mc_link("${source}" "" "")
  mc_return(mc_passed)
endfunction()
