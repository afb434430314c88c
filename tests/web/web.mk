# The page in Chromium, which may be named by CHROMIUM. ONLY picks the checks that have it in their name.
.PHONY: check-web bench-web fuzz-link

check-web: $(PROGRAM) $(PAGE)
	@$(WITH_PROGRAM) node tests/web/check.js $(PAGE) $(call quoted,$(ONLY))

bench-web: $(PAGE)
	@node tests/web/measure.js $(PAGE)

fuzz-link: $(WEB)/constants.js
	@node tests/web/fuzz.js $< $(FUZZ_SECONDS)
