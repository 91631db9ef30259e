EXTRA_PROGRAMS = bench/measure bench/crc-kernel
bench_measure_SOURCES = tests/bench/measure.c tests/bench/timing.h
bench_crc_kernel_SOURCES = tests/bench/crc-kernel.c tests/bench/timing.h
CLEANFILES += $(EXTRA_PROGRAMS) unit/faults.so

# Preloaded into the tools, so it is built without the user's flags, which may ask for a sanitizer.
unit/faults.so: tests/unit/faults.c
	$(AM_V_CC)$(MKDIR_P) unit && $(CC) $(AM_CPPFLAGS) $(AM_CFLAGS) -shared -fPIC -o $@ $(srcdir)/tests/unit/faults.c -ldl

.PHONY: tables test-programs bench lint fuzz check-sanitizers check-portable check-packaging
tables: $(BUILT_SOURCES)
test-programs: all
	$(MAKE) $(AM_MAKEFLAGS) $(check_PROGRAMS) unit/faults.so

check-local: $(check_PROGRAMS) unit/faults.so
	$(srcdir)/tests/run $(abs_builddir)

# SECTIONS names files in tests/bench/sections; ONLY keeps the rows whose label holds that text.
bench: test-programs
	$(MAKE) $(AM_MAKEFLAGS) $(EXTRA_PROGRAMS)
	$(srcdir)/tests/bench/run $(abs_builddir) $(SECTIONS)

lint: tables
	$(srcdir)/build-aux/check-layers
	$(srcdir)/build-aux/lint

FUZZ_SECONDS = 300
fuzz:
	$(srcdir)/tests/fuzz/run $(FUZZ_SECONDS)

check-sanitizers:
	$(srcdir)/tests/sanitize address
	$(srcdir)/tests/sanitize thread --filter-tags threads $(srcdir)/tests

check-portable:
	for target in aarch64 s390x noavx; do $(srcdir)/tests/cross $$target || exit; done

check-packaging: distcheck
	$(srcdir)/tests/packaging $(distdir).tar.gz

EXTRA_DIST += tests
dist-hook:
	find $(distdir)/tests \( -name '*.o' -o -name .deps -o -name .dirstamp \) -prune -exec rm -rf {} +
