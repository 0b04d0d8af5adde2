load ../support/helpers

project() { generate 'CHECK_FUNC(fork, pipe)' 'CHECK_HEADER(stdio.h, errno.h)' 'echo went on'; }

stopped_cleanly() {
	lacks "$output" 'went on'
	lacks "$output" '... no'
	equal "$(ls -A)" $'config.log\nconfigure\nconfigure.in'
}

# breaking LINE: a compiler that does this on the probes for functions.
breaking() { tool breaking "case \$* in *shared.* | *HAVE_FORK*) $1 ;; esac" 'exec cc "$@"'; }

@test "a signal stops the script, and leaves no child and no file" {
	need ps env dash bash busybox mksh ksh93
	project
	breaking "sleep 600 & echo \$! \$\$ >'$WORK/pids.new'; mv '$WORK/pids.new' '$WORK/pids'; wait"
	for run in INT:130:dash TERM:143:dash HUP:129:bash INT:130:bash 'TERM:143:busybox ash' INT:130:mksh TERM:143:ksh93; do
		IFS=: read -r signal expected shell <<<"$run"
		rm -f "$WORK/pids"
		# shellcheck disable=SC2086
		env --default-signal $shell ./configure CC=breaking >"$WORK/screen" 2>&1 3>&- &
		until [ -f "$WORK/pids" ]; do sleep 0.05; done
		kill -s "$signal" $!
		status=0
		wait $! || status=$?
		output=$(cat "$WORK/screen")
		equal "$run $status" "$run $expected"
		contains "$output" "stopped by SIG$signal"
		stopped_cleanly
		equal "$(ps -o stat= -p "$(cat "$WORK/pids")" | grep -v Z)" ''
	done
}

@test "Ctrl-C at a terminal stops the script" {
	need script
	project
	breaking "touch '$WORK/reached'; sleep 600"
	status=0
	output=$({ until [ -f "$WORK/reached" ]; do sleep 0.05; done; printf '\003'; } |
		env --default-signal script -qec './configure CC=breaking' /dev/null) || status=$?
	equal "$status" 130
	stopped_cleanly
}

@test "a killed compiler is an error, not a no" {
	project
	breaking 'kill -9 $$'
	for mode in -j2 --no-batch; do
		run -1 ./configure CC=breaking $mode
		contains "$output" 'configure: error: killed by a signal: breaking'
		stopped_cleanly
	done
}

@test "a killed part of the compiler is an error, not a no" {
	project
	for part in cc1 ld; do
		put "$WORK/$part/$part" '#!/bin/sh' 'kill -9 $$'
		chmod +x "$WORK/$part/$part"
		breaking "exec cc -B'$WORK/$part/' \"\$@\""
		run -1 ./configure CC=breaking
		contains "$output" 'configure: error: a tool broke down'
		stopped_cleanly
	done
}

@test "a compiler that fails once without a word is asked again" {
	project
	breaking "mkdir '$WORK/once' 2>/dev/null && exit 1"
	./configure --no-batch CC=breaking
	exported HAVE_FORK=yes
}

@test "a compiler that stops working without a word is an error" {
	project
	tool breaking "case \$* in *shared.*) touch '$WORK/broken' ;; esac" "[ ! -f '$WORK/broken' ] && exec cc \"\$@\""
	run -1 ./configure CC=breaking
	contains "$output" 'the compiler has stopped working'
	stopped_cleanly
}

@test "a full disk is an error at any point, and never a wrong answer" {
	unshare -rm true || missing 'unshare, to mount a small disk'
	project
	mkdir "$WORK/disk"
	tool attempt <<'EOF'
mount -t tmpfs -o "size=$1k" none "$2/disk" && cd "$2/disk" || exit 9
$3 "$2/project/configure" >"$2/screen" 2>&1
status=$?
if [ $status -eq 0 ]; then cat Makefile.config config/have_pipe.h; else ls -A | grep -vx config.log; fi
exit $status
EOF
	outcomes=''
	for size in 4 8 16 24 32 48 64 80 96 128 160 192 224 256 512; do
		run unshare -rm attempt $size "$WORK" sh
		outcomes=$outcomes$status
		if [ "$status" -eq 0 ]; then
			for line in HAVE_FORK=yes HAVE_ERRNO_H=yes HAVE_LD_NO_UNDEFINED=yes '#define HAVE_PIPE "yes"'; do contains "$output" "$line"; done
		else
			equal "$size: $output" "$size: "
			grep -qE '^configure: error: .*(cannot|broke down|disk)' "$WORK/screen" || fail "$(cat "$WORK/screen")"
			prints_no '... no' cat "$WORK/screen"
		fi
	done
	[[ $outcomes == 1*0 ]]
}
