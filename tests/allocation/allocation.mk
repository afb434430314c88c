# Linked before the library, these objects take the place of its own.
ALLOCATING := $(shell grep -l '<stdlib.h>' $(LIBRARY_SOURCES))
COUNTED = $(patsubst %.c,$(BUILD)/%.counted.o,$(ALLOCATING))

$(BUILD)/%.counted.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -DARENA_EXACT_AND_COUNTED -include tests/allocation/counted.h -MMD -MP -c -o $@ $<

UNIT_TESTS += $(BUILD)/tests/allocation/failing
test: $(BUILD)/tests/allocation/failing

$(BUILD)/tests/allocation/failing: $(BUILD)/tests/allocation/failing.o $(COUNTED) \
    $(BUILD)/support.a $(LIBRARY)
	$(LINK) -o $@ $^
