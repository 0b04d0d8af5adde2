# CHECK_FUNC, CHECK_DECL, CHECK_TYPE, CHECK_MEMBER, CHECK_SIZEOF and CHECK_BYTE_ORDER.

# The question's headers, or else those of most programs.
function(mc_item_includes out)
  set(headers "${mc_q_headers}")
  if(headers STREQUAL "")
    set(headers usual)
  endif()
  mc_includes(text "${headers}")
  set(${out} "${text}" PARENT_SCOPE)
endfunction()

# Sets mc_passed by whether the statements compile.
function(mc_try_statements statements)
  mc_item_includes(head)
  mc_gnu_option(plain -fno-builtin)
  mc_build(compile "${head}int main(void) {\n${statements}\nreturn 0;\n}" "${plain}" "")
  mc_return(mc_passed)
endfunction()

# A program that takes a function's address, as a call could be folded away. With no headers it
# declares the function itself. glibc marks the stubs that always fail.
function(mc_function_source out name)
  string(REGEX REPLACE ".*:" "" bare "${name}")
  mc_includes(head "${mc_q_headers}")
  if(head STREQUAL "" AND NOT name STREQUAL "main")
    set(head "#include <limits.h>
#undef ${bare}
#ifdef __cplusplus
extern \"C\"
#endif
void ${bare}(void);
")
  endif()
  set(${out} "${head}void (*volatile mc_address)(void);
int main(void) {
  mc_address = (void (*)(void))&${name};
#if defined __stub_${bare} || defined __stub___${bare}
#error it is a stub
#endif
  return 0;
}" PARENT_SCOPE)
endfunction()

# Sets mc_passed by whether a function links.
function(mc_try_function name libs)
  mc_function_source(source "${name}")
  mc_gnu_option(plain -fno-builtin)
  mc_link("${source}" "${plain}" "${libs}")
  mc_return(mc_passed)
endfunction()

function(mc_ask_func)
  mc_try_function("${mc_q_item}" "")
  if(NOT mc_passed AND mc_q_lang STREQUAL "cxx" AND NOT mc_q_headers STREQUAL "")
    mc_try_overloaded()
  endif()
  mc_return(mc_passed)
endfunction()

# An overloaded name is declared, yet has no one address. Its C function may still link.
function(mc_try_overloaded)
  mc_try_statements("(void)(void (*)(void))&${mc_q_item};")
  if(mc_passed)
    return()
  endif()
  mc_ask_decl()
  if(NOT mc_passed)
    return()
  endif()
  set(mc_q_headers "")
  string(REGEX REPLACE ".*:" "" bare "${mc_q_item}")
  mc_try_function("${bare}" "")
  if(NOT mc_passed)
    mc_cannot_tell("${mc_q_item} is overloaded or a template; call it in a CHECK_LINK")
  endif()
  mc_return(mc_passed)
endfunction()

function(mc_ask_decl)
  set(use "(void)${mc_q_item};")
  if(mc_q_lang STREQUAL "cxx")
    set(use "using ::${mc_q_item};")
  endif()
  if(NOT mc_q_item MATCHES ":")
    set(use "#ifndef ${mc_q_item}\n${use}\n#endif")
  endif()
  mc_try_statements("${use}")
  mc_return(mc_passed)
endfunction()

# A variable has a size too, but only a type makes a cast.
function(mc_ask_type)
  set(use "(void)sizeof(${mc_q_item});")
  if(NOT mc_q_item MATCHES "[([]")
    string(APPEND use " (void)(${mc_q_item} *)0;")
  endif()
  mc_try_statements("${use}")
  mc_return(mc_passed)
endfunction()

# The comma lets a bit-field through.
function(mc_ask_member)
  string(REGEX MATCH "^([^.]*)\\.(.*)$" whole "${mc_q_item}")
  mc_try_statements("(void)sizeof((void)((${CMAKE_MATCH_1} *)0)->${CMAKE_MATCH_2}, 0);")
  mc_return(mc_passed)
endfunction()

# Sets mc_text to what follows mc_text= in a string that the declarations define. Nothing runs.
function(mc_read_from_object source flags)
  mc_gnu_option(whole -fno-lto)
  mc_build(compile "${source}" "${flags} ${whole}" "")
  set(texts "")
  if(mc_passed)
    file(STRINGS "${mc_product}" texts REGEX "mc_text=.*=end")
    list(TRANSFORM texts REPLACE ".*mc_text=(.*)=end.*" "\\1")
    list(REMOVE_DUPLICATES texts)
  endif()
  set(mc_text "${texts}" PARENT_SCOPE)
endfunction()

function(mc_ask_sizeof)
  mc_given(mc_text ${mc_q_name})
  if(mc_text STREQUAL "")
    mc_ask_type()
    if(NOT mc_passed)
      return()
    endif()
    set(digits "")
    foreach(unit 1000000000 100000000 10000000 1000000 100000 10000 1000 100 10 1)
      string(APPEND digits "(char)('0' + sizeof(${mc_q_item}) / ${unit} % 10), ")
    endforeach()
    mc_item_includes(head)
    mc_read_from_object("${head}char mc_size[] = { 'm', 'c', '_', 't', 'e', 'x', 't', '=',
${digits}'=', 'e', 'n', 'd', 0 };" "")
  endif()
  if(NOT mc_text MATCHES "^0*([0-9]+)$")
    mc_cannot_tell("'${mc_text}' is not one number; pass -D${mc_q_name}=VALUE")
  endif()
  set(mc_detail "${CMAKE_MATCH_1}" PARENT_SCOPE)
  set(mc_passed TRUE PARENT_SCOPE)
endfunction()

function(mc_take_sizeof)
  if(NOT mc_passed)
    set(mc_detail 0)
  endif()
  mc_def_tokens(${mc_q_name} ${mc_detail})
  mc_set(${mc_q_name} ${mc_detail})
endfunction()

function(mc_ask_order)
  mc_pick_language()
  mc_given(mc_detail ${mc_q_name})
  if(mc_detail STREQUAL "" AND "${CMAKE_${mc_language}_BYTE_ORDER}" MATCHES "^([BL]).*_ENDIAN$")
    set(mc_detail ${CMAKE_MATCH_1}E)
  endif()
  if(NOT mc_detail MATCHES "^[BL]E$")
    mc_cannot_tell("CMake knows no one byte order; pass -D${mc_q_name}=LE or BE")
  endif()
  set(mc_passed TRUE)
  mc_return(mc_passed mc_detail)
endfunction()

function(mc_take_order)
  mc_set(${mc_q_name} ${mc_detail})
endfunction()
