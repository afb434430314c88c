# `make unicode-tables UCD=FOLDER` writes the tables anew from a copy of the Unicode Character
# Database. It needs awk and clang-format. See docs/scripts.md.
.PHONY: unicode-tables

unicode-tables:
	@test -n $(call quoted,$(UCD)) || { echo 'say where the data files are: UCD=FOLDER' >&2; exit 2; }
	@mkdir -p $(BUILD)
	awk -v ucd=$(call quoted,$(UCD)) -f src/base/unicode_tables.awk >$(BUILD)/unicode_tables.raw
	clang-format --assume-filename=src/base/unicode_tables.c <$(BUILD)/unicode_tables.raw \
	    >$(BUILD)/unicode_tables.c
	mv $(BUILD)/unicode_tables.c src/base/unicode_tables.c
