# make help.

tool_help() {
	cat <<'EOF'
Targets:
  all                    Build everything (the default)
  test, check            Build and run TESTS
  run                    Build and run the program, with ARGS
  install, uninstall     Under DESTDIR, if it is set
  install-strip          Install, without symbols
  clean                  Remove what make built
  distclean              Also remove what configure wrote
  dist, distcheck        Pack the sources; then try the package
  compile_commands.json  For editors and clangd
  configure              Regenerate the script; this needs mkconfigure

Variables:
  V=1                    Show the commands
  EXPLAIN=1              Say why each file is made
  VARIANT=NAME           debug, release, profile, sanitize, thread or coverage
  CFLAGS=FLAGS           In place of those given to configure; also LDFLAGS and so on
  PREFIX=DIR             Install there; also BINDIR and so on, in either case
  DESTDIR=DIR            Stage the install there
  SUDO=COMMAND           Install through it
  ARGS=WORDS             For run
  ONLY=PATTERN           For check: run only those tests
  WRAPPER=COMMAND        For run and check: run through it, such as valgrind
  JUNIT=FILE             Write the results there too, as XML
  DIST_FORMATS=WORDS     For dist: any of gz, xz, bz2, lz, zst and zip
  DISTCHECK_FLAGS=WORDS  For the configure of distcheck
EOF
}
