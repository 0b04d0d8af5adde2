# The directives that export and define. They only take notes; mc_leave() acts on them.
#
# Others read: the global lists mc_exports and mc_symbols, and the variables mc_symbol_NAME.

# MDEFINE.
function(mc_set name value)
  mc_store(${name} "${value}")
  if(NOT name MATCHES "^mc_")
    set_property(GLOBAL APPEND PROPERTY mc_exports "=${name}")
  endif()
endfunction()

# MAPPEND.
function(mc_add name words)
  mc_get(value ${name})
  if(NOT value STREQUAL "")
    string(APPEND value " ")
  endif()
  mc_set(${name} "${value}${words}")
endfunction()

# As for C_INCDIR.
function(mc_add_path name option path)
  mc_quote(path "${path}")
  mc_add(${name} "${option}${path}")
endfunction()

# The definition is what follows the name in its #define, and empty for an #undef.
function(mc_symbol name definition)
  if(NOT name MATCHES "^mc_")
    mc_store(mc_symbol_${name} "${definition}")
    set_property(GLOBAL APPEND PROPERTY mc_symbols "=${name}")
  endif()
endfunction()

function(mc_undef name)
  mc_symbol(${name} "")
endfunction()

# HDEFINE.
function(mc_def name text)
  mc_store(${name} "${text}")
  mc_quote_c(literal "${text}")
  mc_symbol(${name} " ${literal}")
endfunction()

# HDEFINE_UNQUOTED.
function(mc_def_tokens name text)
  mc_store(${name} "${text}")
  string(REPLACE "\n" " " text "${text}")
  mc_symbol(${name} " ${text}")
endfunction()

function(mc_publish name text)
  mc_def(${name} "${text}")
  mc_set(${name} "${text}")
endfunction()

# An export, and a definition only if the answer is yes.
function(mc_result name answer)
  mc_set(${name} ${answer})
  if(answer STREQUAL "yes")
    mc_def(${name} yes)
  else()
    mc_undef(${name})
  endif()
endfunction()

# mc_decide(yes|no NAME...): RESULT. The builder's own answer wins.
function(mc_decide answer)
  foreach(name IN LISTS ARGN)
    mc_forced_answer(forced ${name})
    if(forced STREQUAL "")
      mc_result(${name} ${answer})
    else()
      mc_result(${name} ${forced})
    endif()
  endforeach()
endfunction()
