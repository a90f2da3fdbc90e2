# make          build the kernel module, and the manual if GAPDoc is there
# make run      start GAP with cgroups loaded
# make test     run the Rust tests and the quick GAP tests (make test-long: all of them)
# make census   try every operation of GAP on plain and on known groups
# make bench    compare with SmallGrp (make bench-long: larger samples, and all the paper's experiments)
# make doc      build the manual
# make dist     write the release archive, which builds with no network
# make library  build the plain C library in target/library/release
# make header   regenerate include/cgroups.h

CARGO ?= cargo
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SUFFIX := $(if $(filter Darwin,$(shell uname)),dylib,so)
DEBIAN_GAP = gap-core gap-dev gap-libs gap-doc gap-smallgrp gap-gapdoc gap-polycyclic gap-alnuth gap-io
DIST = target/dist/cgroups-$(VERSION)
SYSTEMS = x86_64-unknown-linux-gnu aarch64-unknown-linux-gnu x86_64-apple-darwin aarch64-apple-darwin

# A release archive has the crates for the build in vendor/. The Rust tests fetch their own.
ifneq ($(wildcard vendor),)
SOURCES = --offline --config 'source.crates-io.replace-with="archive"' \
	--config 'source.archive.directory="vendor"'
endif

.PHONY: all module online-help run test test-long test-gap test-gap-long census bench bench-long doc dist \
	dist-crates library header clean distclean need-gap need-cargo

all: config.mk
	@$(MAKE) --no-print-directory module online-help CONFIGURED=1

config.mk:
	@./configure

# These need GAP's settings, so they run in a second make, once config.mk exists.
ifdef CONFIGURED
include config.mk
setting = $(shell . "$(GAPROOT)/sysinfo.gap" && echo "$$$(1)")
MODULE := bin/$(call setting,GAParch)/cgroups.so
GAP := $(call setting,GAP)
START = $(GAP) -b
WITH_PEER = $(START) -q --quitonbreak -o 12g -l "$(CURDIR)/target/newest-gap/peer;"

module: $(MODULE)

$(MODULE): Cargo.toml Cargo.lock build.rs config.mk $(shell find src -type f)
	@$(MAKE) --no-print-directory need-cargo
	@echo '#include "gap_all.h"' | $(CC) $(call setting,GAP_CPPFLAGS) -E - >/dev/null 2>&1 || \
	  { echo "cgroups: a C compiler or GAP's headers are missing (Debian: gcc gap-dev)." >&2; exit 1; }
	GAP_CPPFLAGS='$(call setting,GAP_CPPFLAGS)' $(CARGO) build $(SOURCES) --release --locked --features gap --target-dir target
	@mkdir -p $(@D)
	cp target/release/libcgroups.$(SUFFIX) $@.new && mv $@.new $@

# The package works without its manual.
online-help:
	@$(MAKE) doc CONFIGURED=1 >/dev/null 2>&1 || echo "cgroups: \`make doc' failed, so there is no help."

run: online-help
	@$(GAP) tst/load.g

test-gap:
	$(START) -q --quitonbreak tst/load.g tst/testall.g </dev/null

test-gap-long:
	$(START) -q --quitonbreak -o 8g tst/load.g tst/testlong.g </dev/null

census:
	$(START) -q -A --quitonbreak -m 32m tst/load.g tst/census/run.g </dev/null

bench bench-long:
	tst/newest-gap.sh install
	$(WITH_PEER) tst/load.g tst/bench/tables.g </dev/null
	$(WITH_PEER) -c 'long := $(if $(filter bench,$@),false,true);;' tst/load.g tst/bench/run.g </dev/null

doc: doc/manual.six

doc/manual.six: makedoc.g PackageInfo.g $(wildcard doc/*.xml doc/*.g gap/*/*.gd)
	@rm -f doc/mathjax # a link that Debian's GAPDoc makes anew
	$(START) -q -A --quitonbreak makedoc.g </dev/null
else
run test-gap test-gap-long census bench bench-long: need-gap
	@test -f config.mk || ./configure
	@$(MAKE) --no-print-directory module CONFIGURED=1
	@$(MAKE) --no-print-directory $@ CONFIGURED=1

doc: config.mk
	@$(MAKE) --no-print-directory $@ CONFIGURED=1
endif

test: need-cargo test-gap
	$(CARGO) test --locked

test-long: need-cargo test-gap-long
	$(CARGO) test --locked

need-gap:
	@test -f config.mk || test -f ../../sysinfo.gap || command -v gap >/dev/null || { \
	  echo "cgroups: no GAP found, so installing Debian's: $(DEBIAN_GAP)"; \
	  sudo=$$(test "$$(id -u)" = 0 || echo sudo); \
	  $$sudo apt-get update && $$sudo apt-get install -y --no-install-recommends $(DEBIAN_GAP); }

need-cargo:
	@command -v $(CARGO) >/dev/null || \
	  { echo "cgroups: cargo is missing. Install Rust 1.85 or later, e.g. with rustup." >&2; exit 1; }

library: need-cargo
	$(CARGO) build $(SOURCES) --release --locked --target-dir target/library

header: need-cargo
	CGROUPS_WRITE_HEADER=1 $(CARGO) test --locked header

dist:
	rm -f doc/manual.six doc/manual.pdf
	@$(MAKE) --no-print-directory doc
	@test -f doc/manual.pdf || { echo "cgroups: the PDF manual needs pdflatex" \
	  "(Debian: texlive-latex-extra texlive-fonts-recommended)." >&2; exit 1; }
	rm -rf target/dist && mkdir -p $(DIST)
	git ls-files | grep -v '^\.' | tar -cf - -T - doc/*.html doc/*.txt doc/*.css doc/*.js \
	  doc/manual.six doc/manual.pdf | tar -xf - -C $(DIST)
	@$(MAKE) --no-print-directory dist-crates
	tar -czf cgroups-$(VERSION).tar.gz -C target/dist cgroups-$(VERSION)

# Cargo wants to see every crate of Cargo.lock. Of those that only tests or other systems need,
# it is content with the manifest.
dist-crates: need-cargo
	$(CARGO) vendor --quiet --locked --respect-source-config --versioned-dirs $(DIST)/vendor >/dev/null
	$(CARGO) tree --quiet --locked --features gap --edges normal,build --prefix none \
	  $(SYSTEMS:%=--target %) >target/dist/needed
	cd $(DIST)/vendor && for crate in *; do \
	  sed 's/ v/-/; s/ .*//' ../../needed | grep -qxF "$$crate" && continue; \
	  find "$$crate" -mindepth 1 -maxdepth 1 ! -name Cargo.toml ! -name .cargo-checksum.json \
	    ! -iname 'licen[cs]e*' -exec rm -r {} + && mkdir "$$crate/src" && : >"$$crate/src/lib.rs" && \
	  sed 's/"files":{[^}]*}/"files":{}/' "$$crate/.cargo-checksum.json" >../../checksum && \
	  mv ../../checksum "$$crate/.cargo-checksum.json" || exit 1; \
	done

clean:
	rm -rf bin target

distclean: clean
	rm -f config.mk cgroups-*.tar.gz
