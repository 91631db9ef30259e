# A tool's page is its --help, with man/TOOL.x added. The tarball carries the finished pages.
TOOL_PAGES = \
  man/bersim.1 man/bitcmp.1 man/bitnoise.1 man/block-dec.1 man/block-enc.1 man/codeinfo.1 \
  man/conv-enc.1 man/crcfind.1 man/crcsum.1 man/hamming-dec.1 man/hamming-enc.1 man/inetsum.1 \
  man/ldpc-dec.1 man/ldpc-enc.1 man/paritycheck.1 man/rs-dec.1 man/rs-enc.1 man/viterbi-dec.1
if HAVE_PCAP
TOOL_PAGES += man/pcapsum.1
endif

dist_man7_MANS = man/eccutils.7
EXTRA_DIST += $(TOOL_PAGES:.1=.x) man/tidy-page.awk
if HAVE_MAN
dist_man1_MANS = $(TOOL_PAGES)
endif

if GENERATE_MAN
CLEANFILES += $(TOOL_PAGES)
$(TOOL_PAGES): $(bin_PROGRAMS) man/tidy-page.awk
SUFFIXES += .x .1
.x.1:
	$(AM_V_GEN)$(MKDIR_P) man && tool=./$$(basename $@ .1) && \
	  $(HELP2MAN) --no-info --source='$(PACKAGE_STRING)' --include=$< --output=$@.raw $$tool && \
	  $$tool --help | $(AWK) -f $(srcdir)/man/tidy-page.awk - $@.raw >$@.tmp && \
	  rm $@.raw && mv $@.tmp $@
endif
