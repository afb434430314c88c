CFLAGS ?= -O3
BUILD ?= build
PROGRAM ?= catparse
LIBRARY ?= libcatparse.a

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
LANGUAGE = -std=c11 -D_POSIX_C_SOURCE=200809L -D_FILE_OFFSET_BITS=64 -Iinclude -Isrc
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -pthread
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -pthread

CLI_SOURCES = $(wildcard src/cli/*.c src/cli/*/*.c)
LIBRARY_SOURCES = $(filter-out $(CLI_SOURCES),$(wildcard src/*/*.c src/*/*/*.c))
SUPPORT_SOURCES = $(wildcard tests/support/*.c)
UNIT_TESTS = $(patsubst tests/%.c,$(BUILD)/%,$(wildcard tests/unit/*/*.c))
objects = $(patsubst %.c,$(BUILD)/%.o,$(1))

# For the shell. The checkout's own path may hold spaces or quotes, so make never handles it.
quoted = '$(subst ','\'',$(1))'
absolute = $(if $(filter /%,$(1)),,"$$PWD"/)$(1)
WITH_PROGRAM = CATPARSE=$(call absolute,$(PROGRAM))

# A build of another kind, in a folder of its own under $(BUILD).
apart = BUILD=$(BUILD)/$(1) PROGRAM=$(BUILD)/$(1)/catparse LIBRARY=$(BUILD)/$(1)/libcatparse.a

.PHONY: all test test-sanitized clean
.SECONDARY:
.DELETE_ON_ERROR:

all: $(PROGRAM)

$(PROGRAM): $(call objects,$(CLI_SOURCES)) $(LIBRARY)
	$(LINK) -o $@ $^

$(LIBRARY): $(call objects,$(LIBRARY_SOURCES))
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(BUILD)/tests/%.o: LANGUAGE += -Itests

$(BUILD)/support.a: $(call objects,$(SUPPORT_SOURCES))
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/unit/%: tests/unit/%.c $(BUILD)/support.a $(LIBRARY)
	@mkdir -p $(@D)
	$(COMPILE) -Itests $(LDFLAGS) -MMD -MP -MF $@.d -o $@ $(filter %.c %.o,$^) $(filter %.a,$^)

test: $(PROGRAM) $(UNIT_TESTS)
	@$(WITH_PROGRAM) sh tests/run $(UNIT_TESTS) $(wildcard tests/cli/*.sh)

# The program finds lexicons by name in the folder beside it.
$(BUILD)/%/lexicons:
	@mkdir -p $(@D)
	ln -sfn "$$PWD/lexicons" $@

# With a block for each allocation, the sanitizer's own records cost ten times the tests. Set
# ASAN_OPTIONS= to see where a faulty block came from.
ASAN_OPTIONS ?= malloc_context_size=0:quarantine_size_mb=16
test-sanitized: $(BUILD)/sanitized/lexicons
	ASAN_OPTIONS='$(ASAN_OPTIONS)' $(MAKE) test $(call apart,sanitized) CPPFLAGS=-DARENA_EXACT \
	    CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'

clean:
	rm -rf $(BUILD) $(PROGRAM) $(LIBRARY) $(PAGE)

# Installation, and the checks that need more than a C compiler.
include $(wildcard src/*/*.mk tests/*/*.mk)
-include $(wildcard $(foreach top,src tests unit,$(BUILD)/$(top)/*/*.d) $(BUILD)/src/*/*/*.d)
