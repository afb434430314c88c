# Checks with the programs that read our output: pdflatex, lualatex, xelatex and poppler; and
# Chromium, which may be named by CHROMIUM. SAMPLE and VIEWS, in inputs.sh, make them shorter.
.PHONY: check-latex check-fragments check-html

check-latex: check-fragments
check-latex check-fragments check-html: check-%: $(PROGRAM)
	@$(WITH_PROGRAM) sh tests/output/$*.sh
