# The page in Chromium, which may be named by CHROMIUM. ONLY picks the checks that have it in their name.
.PHONY: check-web bench-web

check-web: $(PROGRAM) $(PAGE)
	@$(WITH_PROGRAM) node tests/web/check.js $(PAGE) $(call quoted,$(ONLY))

bench-web: $(PAGE)
	@node tests/web/measure.js $(PAGE)
