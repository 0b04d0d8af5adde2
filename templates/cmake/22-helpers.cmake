# The helpers that a project calls for definitions of its own.

# Defines NAME as "yes".
function(BB_Save_Define name)
  mc_write_header("${name}" " \"yes\"")
  mc_write_make_variable("${name}" yes)
endfunction()

# Defines NAME as a C string.
function(BB_Save_Define_Value name text)
  mc_quote_c(literal "${text}")
  mc_write_header("${name}" " ${literal}")
  mc_write_make_variable("${name}" "${literal}")
endfunction()

# Defines NAME as bare tokens.
function(BB_Save_Define_Value_Bare name tokens)
  string(REPLACE "\n" " " tokens "${tokens}")
  mc_write_header("${name}" " ${tokens}")
  mc_write_make_variable("${name}" "\"${tokens}\"")
endfunction()

function(BB_Save_Undef name)
  mc_write_header("${name}" "")
  mc_write_make_variable("${name}" no)
endfunction()

function(BB_Save_MakeVar name value)
  mc_write_make_variable("${name}" "${value}")
endfunction()

# Sets one variable for the system, such as LINUX, and those for its family and its compiler.
function(BB_Detect_Platform)
  set(systems
    WINDOWS=^Windows LINUX=Linux FREEBSD=FreeBSD|DragonFly NETBSD=NetBSD OPENBSD=OpenBSD GNU=GNU
    BSDI=BSDI|BSDOS SYSV5=SYSV5 SOLARIS=Solaris|SunOS HPUX=HP-UX AIX=AIX MINIX=Minix DARWIN=Darwin
    MACOSX=MacOS TVOS=tvOS IOS=iOS BEOS=BeOS HAIKU=Haiku)
  foreach(system IN LISTS systems)
    string(REPLACE "=" ";" system "${system}")
    list(POP_FRONT system variable regex)
    if(CMAKE_SYSTEM_NAME MATCHES "${regex}")
      set(${variable} TRUE PARENT_SCOPE)
      break()
    endif()
  endforeach()

  set(UNIX_SYS OFF PARENT_SCOPE)
  set(UNIX_OR_MAC_SYS OFF PARENT_SCOPE)
  if(UNIX OR APPLE)
    set(UNIX_OR_MAC_SYS ON PARENT_SCOPE)
    if(NOT (APPLE OR RISCOS))
      set(UNIX_SYS ON PARENT_SCOPE)
    endif()
  endif()

  if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
    set(USE_GCC TRUE PARENT_SCOPE)
  elseif(CMAKE_C_COMPILER_ID MATCHES "Clang")
    set(USE_CLANG TRUE PARENT_SCOPE)
    set(MSVC_CLANG "${MSVC}" PARENT_SCOPE)
  endif()
endfunction()
