# The page for browsers: the library as WebAssembly, with the shipped grammars, in one HTML file.
EMCC ?= emcc
WEB_CFLAGS ?= -Os
PAGE = catparse.html

WEB = $(BUILD)/web
WEB_OBJECTS = $(patsubst %.c,$(WEB)/%.o,$(LIBRARY_SOURCES))
WEB_SOURCES = $(wildcard src/web/*.* src/web/*/*.js)
WEB_GRAMMARS = $(sort $(wildcard lexicons/*.* lexicons/*/*.lex))

.PHONY: web has-emcc

web: $(PAGE)

has-emcc:
	@command -v $(EMCC) >/dev/null || { echo "make web needs Emscripten, and there is no" \
	    "'$(EMCC)'. On Debian or Ubuntu: sudo apt install emscripten" >&2; exit 1; }

$(WEB)/%.o: %.c | has-emcc
	@mkdir -p $(@D)
	$(EMCC) $(LANGUAGE) $(WARNINGS) $(WEB_CFLAGS) -MMD -MP -c -o $@ $<

# The functions of catparse.h that the worker calls.
$(WEB)/exports: src/web/worker/library.js
	@mkdir -p $(@D)
	{ printf '%s\n' _malloc _free; grep -o '_catparse_[a-z_]*' $<; } | sort -u >$@

# Debian's Emscripten needs a module that only Debian's own node would find.
$(WEB)/emscripten.js: $(WEB_OBJECTS) $(WEB)/exports src/web/web.mk | has-emcc
	NODE_PATH="$${NODE_PATH:+$$NODE_PATH:}/usr/share/nodejs" \
	    $(EMCC) $(WEB_CFLAGS) -o $@ $(WEB_OBJECTS) --no-entry -sENVIRONMENT=worker \
	    -sMODULARIZE -sEXPORT_NAME=instantiate -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT \
	    -sTOTAL_STACK=4MB -sALLOW_MEMORY_GROWTH -sALLOW_TABLE_GROWTH -sFORCE_FILESYSTEM \
	    -sEXPORTED_FUNCTIONS=@$(WEB)/exports \
	    -sEXPORTED_RUNTIME_METHODS=FS,addFunction,UTF8ToString

$(WEB)/constants.js: include/catparse.h src/web/constants.awk
	@mkdir -p $(@D)
	awk -f src/web/constants.awk $< >$@

$(PAGE): $(WEB)/emscripten.js $(WEB)/constants.js $(WEB_SOURCES) $(WEB_GRAMMARS)
	sh src/web/join.sh $(WEB) $(WEB_GRAMMARS) >$@

-include $(wildcard $(WEB_OBJECTS:.o=.d))
