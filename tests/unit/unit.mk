# The command is not in the library, so a test of its files is linked with them.
$(filter $(BUILD)/unit/cli/%,$(UNIT_TESTS)): $(call objects,$(filter-out %/main.c,$(CLI_SOURCES)))
