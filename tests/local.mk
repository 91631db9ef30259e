# C checks link libcheck.a: NAME_LDADD = $(CHECK_LDADD).
check_LIBRARIES = libcheck.a
libcheck_a_SOURCES = tests/unit/check.c tests/unit/check.h
CHECK_LDADD = libcheck.a libecc.a

check_PROGRAMS += unit/bits
unit_bits_SOURCES = tests/unit/bits.c
unit_bits_LDADD = $(CHECK_LDADD)

check-local: all $(check_PROGRAMS)
	$(srcdir)/tests/run $(abs_builddir)

check_PROGRAMS += unit/random-bytes unit/trickle
unit_random_bytes_SOURCES = tests/unit/random-bytes.c
unit_trickle_SOURCES = tests/unit/trickle.c
unit_trickle_LDADD = $(CHECK_LDADD)
