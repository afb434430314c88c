# `make fuzz` runs each target in turn under libFuzzer, ASan and UBSan; `make fuzz-lexicon` runs
# one. An input that fails is left in $(BUILD)/fuzz. Once the fault is fixed, keep the input in
# tests/fuzz/inputs, under a name that begins with the target's, and `make test` will replay it.
FUZZ_SECONDS ?= 600
FUZZ_CC ?= clang
FUZZ_TARGETS = type term sequent lexicon corpus tagged acg grail nltk history pipeline
FUZZ_SOURCES = tests/fuzz/targets.c tests/fuzz/readers.c tests/fuzz/pipeline.c \
    tests/fuzz/history.c src/cli/prompt/history.c src/cli/buffer.c

.PHONY: fuzz fuzzer $(addprefix fuzz-,$(FUZZ_TARGETS))

fuzz: $(addprefix fuzz-,$(FUZZ_TARGETS))

$(addprefix fuzz-,$(FUZZ_TARGETS)): fuzz-%: fuzzer
	sh tests/fuzz/seed.sh $* $(BUILD)/fuzz/corpus/$*
	FUZZ_TARGET=$* $(BUILD)/fuzz/fuzzer -max_total_time=$(FUZZ_SECONDS) -timeout=20 -max_len=4096 \
	    -dict=tests/fuzz/tokens.dict -artifact_prefix=$(BUILD)/fuzz/$*- -verbosity=0 \
	    -print_final_stats=1 $(BUILD)/fuzz/corpus/$*

fuzzer:
	$(MAKE) $(BUILD)/fuzz/fuzzer $(call apart,fuzz) CC=$(FUZZ_CC) CPPFLAGS=-DARENA_EXACT \
	    CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'

$(BUILD)/fuzzer: $(call objects,tests/fuzz/libfuzzer.c $(FUZZ_SOURCES)) $(LIBRARY)
	$(LINK) -fsanitize=fuzzer -o $@ $^

UNIT_TESTS += $(BUILD)/tests/fuzz/replay
test: $(BUILD)/tests/fuzz/replay

$(BUILD)/tests/fuzz/replay: $(call objects,tests/fuzz/replay.c $(FUZZ_SOURCES)) \
    $(BUILD)/support.a $(LIBRARY)
	$(LINK) -o $@ $^
