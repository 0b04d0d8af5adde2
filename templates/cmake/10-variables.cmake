# The macros' variables. They are global, as the shell's are, and flags in them are shell words.

# The = keeps a value from passing for a keyword of set_property().
function(mc_store name value)
  set_property(GLOBAL PROPERTY "mc_value_${name}" "=${value}")
endfunction()

function(mc_get out name)
  get_property(stored GLOBAL PROPERTY "mc_value_${name}")
  set(value "")
  if("${stored}" MATCHES "^=(.*)$")
    set(value "${CMAKE_MATCH_1}")
  endif()
  set(${out} "${value}" PARENT_SCOPE)
endfunction()

# mc_read(NAME...): sets sh_NAME for each.
function(mc_read)
  foreach(name IN LISTS ARGN)
    mc_get(value ${name})
    set(sh_${name} "${value}" PARENT_SCOPE)
  endforeach()
endfunction()

# What the builder gave with -DNAME=VALUE. CMake's own checks keep INTERNAL entries of such names.
function(mc_given out name)
  get_property(type CACHE "${name}" PROPERTY TYPE)
  set(value "")
  if(NOT "${type}" STREQUAL "INTERNAL")
    string(REPLACE ";" " " value "$CACHE{${name}}")
  endif()
  set(${out} "${value}" PARENT_SCOPE)
endfunction()

# The builder's own answer for a result: yes, no or nothing.
function(mc_given_answer out name)
  mc_given(value ${name})
  if(value)
    set(value yes)
  elseif(NOT value STREQUAL "")
    set(value no)
  endif()
  set(${out} "${value}" PARENT_SCOPE)
endfunction()

# Fills a variable that no macro sets, from CMake's variable or else from the environment.
function(mc_input mc_name mc_source)
  if(DEFINED ${mc_source})
    mc_store(${mc_name} "${${mc_source}}")
  else()
    mc_store(${mc_name} "$ENV{${mc_source}}")
  endif()
endfunction()

# The same for one that the configure script would have set, so that empty would be a guess.
function(mc_required_input mc_name)
  if(NOT DEFINED ${mc_name})
    message(FATAL_ERROR "the macro ${mc_running} reads ${mc_name}, which the configure script "
      "sets; set it before the call")
  endif()
  mc_store(${mc_name} "${${mc_name}}")
endfunction()
