# Checks that need more than a C compiler: git, pkg-config, man and bash; GNU parallel; tmux; and
# ThreadSanitizer.
.PHONY: test-install test-parallel test-terminal test-threads

test-install:
	@MAKE='$(MAKE)' CC='$(CC)' sh tests/system/install.sh

test-parallel: $(PROGRAM)
	@$(WITH_PROGRAM) sh tests/system/parallel.sh

test-terminal: $(PROGRAM)
	@$(WITH_PROGRAM) sh tests/run tests/system/terminal.sh tests/system/editing.sh

test-threads:
	$(MAKE) all $(call apart,threads) CFLAGS='-O1 -g -fsanitize=thread'
	@CATPARSE=$(call absolute,$(BUILD)/threads/catparse) TSAN_OPTIONS='halt_on_error=1 exitcode=66' \
	    sh tests/run tests/cli/batch.sh tests/cli/jobs.sh
