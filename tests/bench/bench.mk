# make bench [SECTION=name] [TAGGED=file] [LINEARONE=copy] [GRAIL0=copy] [GRAILLIGHT=copy].
# The copies need swipl.
BENCH = $(BUILD)/tests/bench
.PHONY: bench

$(BENCH)/bench: $(call objects,$(wildcard tests/bench/*.c)) $(BUILD)/support.a $(LIBRARY)
	$(LINK) -o $@ $^

$(BENCH)/empty:
	@mkdir -p $(@D)
	echo 'int main(void) { return 0; }' | $(CC) $(CFLAGS) -x c -o $@ -

bench: $(PROGRAM) $(BENCH)/bench $(BENCH)/empty
	@TAGGED=$(call quoted,$(TAGGED)) GRAILLIGHT=$(call quoted,$(GRAILLIGHT)) \
	    LINEARONE=$(call quoted,$(LINEARONE)) GRAIL0=$(call quoted,$(GRAIL0)) \
	    $(BENCH)/bench $(call absolute,$(PROGRAM)) $(BENCH) $(SECTION)
