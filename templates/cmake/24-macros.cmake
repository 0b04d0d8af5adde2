# Running macros. Each is two functions: mc_reset_NAME sets all as if not found, and mc_macro_NAME
# looks. Those that can fail set mc_found for their caller.
#
# Others read: mc_running, the macro that is running.

# Starts a Check_ function that got COUNT arguments. Past them, ARGV0 and ARGV1 are its caller's.
function(mc_enter mc_id mc_usual_version mc_count mc_version mc_prefix)
  if(mc_count GREATER 2)
    message(FATAL_ERROR "too many arguments; a check takes a version and a prefix")
  elseif(mc_count LESS 2)
    set(mc_prefix "")
  endif()
  if(mc_count EQUAL 0)
    set(mc_version "${mc_usual_version}")
  endif()
  mc_begin()
  mc_macro(${mc_id} "${mc_version}" "${mc_prefix}")
endfunction()

# CHECK.
function(mc_macro mc_running mc_version mc_prefix)
  if(mc_version STREQUAL "0")
    set(mc_version "")
  endif()
  if(mc_prefix MATCHES "^(yes|no)$")
    set(mc_prefix "")
  endif()
  mc_store(MK_VERSION_OK yes)
  mc_skip(${mc_running})
  cmake_language(CALL mc_macro_${mc_running} "${mc_version}" "${mc_prefix}")

  mc_get(verdict mc_verdict_of_${mc_running})
  mc_get(alias mc_alias_of_${mc_running})
  mc_get(answer ${verdict})
  mc_set(${alias} "${answer}")
  string(COMPARE EQUAL "${answer}" yes found)
  if(found)
    mc_store(mc_ran_${mc_running} yes)
  endif()
  mc_store(mc_lacking "the macro ${mc_running}")
  set(mc_found ${found} PARENT_SCOPE)
endfunction()

# DISABLE.
function(mc_skip id)
  cmake_language(CALL mc_reset_${id})
endfunction()

# NEEDS. It runs a macro that has not run, and fails only if that run does.
function(mc_need mc_id)
  mc_get(mc_ran mc_ran_${mc_id})
  set(mc_found TRUE)
  if(mc_ran STREQUAL "")
    mc_get(mc_version_ok MK_VERSION_OK)
    mc_macro(${mc_id} "" "")
    mc_store(MK_VERSION_OK "${mc_version_ok}")
  endif()
  set(mc_found ${mc_found} PARENT_SCOPE)
endfunction()

# Stops if the last probe or macro failed.
function(mc_require)
  if(NOT mc_found)
    mc_get(lacking mc_lacking)
    message(FATAL_ERROR "the macro ${mc_running} requires ${lacking}, which was not found; "
      "CMakeFiles/mkconfigure.log says why")
  endif()
endfunction()

# Runs a macro if the leader was found, and else disables it.
function(mc_accompany mc_leader mc_id mc_version)
  mc_get(mc_ran mc_ran_${mc_leader})
  if(mc_ran STREQUAL "yes")
    mc_macro(${mc_id} "${mc_version}" "")
  else()
    mc_skip(${mc_id})
  endif()
endfunction()

# Puts one library's flags before another's, but for those that both have.
function(mc_lend_flags lender borrower)
  foreach(half CFLAGS LIBS)
    mc_get(lent ${lender}_${half})
    mc_get(own ${borrower}_${half})
    string(REPLACE " ${own} " " " lent " ${lent} ")
    mc_join(both "${lent}" "${own}")
    mc_set(${borrower}_${half} "${both}")
  endforeach()
endfunction()

# Gives X_LIBS the name X_LIBRARIES too.
function(mc_name_libraries stem)
  mc_get(libs ${stem}_LIBS)
  mc_set(${stem}_LIBRARIES "${libs}")
endfunction()

# mc_owns(ID VERDICT ALIAS [RESULTS NAME...] [VARIABLES ...] [SYMBOLS ...] [SHARED ...])
# Sets these as if not found. What is shared, and something else has set, is left alone.
function(mc_owns id verdict alias)
  cmake_parse_arguments(PARSE_ARGV 3 own "" "" "RESULTS;VARIABLES;SYMBOLS;SHARED")
  foreach(name IN LISTS own_RESULTS own_SYMBOLS)
    get_property(is_set GLOBAL PROPERTY mc_value_mc_symbol_${name} SET)
    if(is_set AND name IN_LIST own_SHARED AND NOT name STREQUAL verdict)
      continue()
    elseif(name IN_LIST own_RESULTS)
      mc_result(${name} no)
    else()
      mc_undef(${name})
    endif()
  endforeach()
  foreach(name IN LISTS own_VARIABLES)
    set(value "")
    if(name IN_LIST own_SHARED)
      mc_get(value ${name})
    endif()
    mc_set(${name} "${value}")
  endforeach()
  mc_set(${verdict} no)
  mc_set(${alias} no)
  mc_store(mc_verdict_of_${id} ${verdict})
  mc_store(mc_alias_of_${id} ${alias})
  mc_store(mc_stands_for_${verdict} ${alias})
  mc_store(mc_ran_${id} no)
endfunction()

# The builder's answer for a result, under that name or under its macro's HAVE_NAME.
function(mc_forced_answer out name)
  mc_get(alias mc_stands_for_${name})
  mc_given_answer(answer ${name})
  if(answer STREQUAL "" AND NOT alias STREQUAL "")
    mc_given_answer(answer ${alias})
  endif()
  set(${out} "${answer}" PARENT_SCOPE)
endfunction()
