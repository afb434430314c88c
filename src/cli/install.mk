PREFIX ?= /usr/local
INSTALL ?= install
OBJCOPY ?= objcopy

VERSION = $(shell sed -n 's/^.define CATPARSE_VERSION "\(.*\)"/\1/p' include/catparse.h)
RELEASE = catparse-$(VERSION)
RELEASED = Makefile README.md LICENSE .clang-format .clang-tidy .ci docs include lexicons src tests

# zsh and dash leave the ~ of PREFIX=~/.local as it is.
prefix = $(if $(filter ~/%,$(firstword $(PREFIX))),$(HOME)$(subst |~,,|$(PREFIX)),$(PREFIX))

# The program finds its lexicons from its own place, in ../share/catparse/lexicons.
root = $(call quoted,$(DESTDIR)$(prefix))
LEXICONS = $(patsubst lexicons/%,%,$(wildcard lexicons/*.* lexicons/*/*.lex))
INSTALLED = bin/catparse include/catparse.h lib/libcatparse.a lib/pkgconfig/catparse.pc \
    share/man/man1/catparse.1 share/bash-completion/completions/catparse \
    $(addprefix share/catparse/lexicons/,$(LEXICONS))

.PHONY: install uninstall dist

$(BUILD)/catparse.1: $(PROGRAM) src/cli/catparse.1.in src/cli/manual.awk
	$(call absolute,$(PROGRAM)) --help >$(BUILD)/help.txt
	awk -v version=$(VERSION) -f src/cli/manual.awk $(BUILD)/help.txt src/cli/catparse.1.in >$@

# Only the names of catparse.h are left global, so that no other can clash with a program's own.
# Where there is no objcopy, all are.
$(BUILD)/public/libcatparse.a: $(call objects,$(LIBRARY_SOURCES))
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -r -nostdlib -o $(@D)/catparse.o $^
	! command -v $(OBJCOPY) >/dev/null || \
	    $(OBJCOPY) --wildcard --keep-global-symbol='catparse_*' $(@D)/catparse.o || true
	rm -f $@
	$(AR) rcs $@ $(@D)/catparse.o

install: $(PROGRAM) $(BUILD)/public/libcatparse.a $(BUILD)/catparse.1
	$(INSTALL) -d $(foreach folder,$(sort $(dir $(INSTALLED))),$(root)/$(folder))
	$(INSTALL) -m 755 $(PROGRAM) $(root)/bin/catparse
	$(INSTALL) -m 644 include/catparse.h $(root)/include
	$(INSTALL) -m 644 $(BUILD)/public/libcatparse.a $(root)/lib
	$(INSTALL) -m 644 $(BUILD)/catparse.1 $(root)/share/man/man1
	$(INSTALL) -m 644 src/cli/catparse.bash $(root)/share/bash-completion/completions/catparse
	for file in $(LEXICONS); do \
	    $(INSTALL) -m 644 lexicons/$$file $(root)/share/catparse/lexicons/$$file || exit; done
	{ printf 'prefix=%s\n' $(call quoted,$(prefix)) | sed "s/[ '\"]/\\\\&/g"; \
	    sed 's/@VERSION@/$(VERSION)/' src/cli/catparse.pc.in; } >$(root)/lib/pkgconfig/catparse.pc
	chmod 644 $(root)/lib/pkgconfig/catparse.pc

# Lexicons that the user has put beside the installed ones stay, and so does their folder.
uninstall:
	rm -f $(foreach file,$(INSTALLED),$(root)/$(file))
	rmdir $(root)/share/catparse/lexicons/english $(root)/share/catparse/lexicons \
	    $(root)/share/catparse 2>/dev/null || true

dist:
	rm -rf $(BUILD)/$(RELEASE)
	mkdir -p $(BUILD)/$(RELEASE)
	cp -R $(wildcard $(RELEASED)) $(BUILD)/$(RELEASE)
	tar -czf $(RELEASE).tar.gz -C $(BUILD) $(RELEASE)
	rm -rf $(BUILD)/$(RELEASE)
