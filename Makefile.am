# One non-recursive Makefile; each local.mk adds its folder's files to the lists below.

AM_CPPFLAGS = -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I$(srcdir)/src/lib -I$(builddir)
# No fused multiply-add: seeded noise must come out the same on every machine.
AM_CFLAGS = -std=c11 -pthread -ffp-contract=off $(WARN_CFLAGS)
ARFLAGS = cr
LDADD = libecc.a

noinst_LIBRARIES = libecc.a
libecc_a_SOURCES =
CLEANFILES =
SUFFIXES =
EXTRA_DIST = \
  bootstrap build-aux/check-layers build-aux/embed-table.awk build-aux/install-packages \
  build-aux/lint docs

include src/lib/base/local.mk
include src/lib/math/local.mk
include src/lib/crc/local.mk
include src/lib/checksum/local.mk
include src/lib/crcfind/local.mk
include src/lib/packet/local.mk
include src/lib/block/local.mk
include src/lib/parity/local.mk
include src/lib/hamming/local.mk
include src/lib/binary/local.mk
include src/lib/rs/local.mk
include src/lib/ldpc/local.mk
include src/lib/conv/local.mk
include src/lib/viterbi/local.mk
include src/lib/channel/local.mk
include src/lib/io/local.mk
include src/lib/cli/local.mk
include src/tools/local.mk
include data/local.mk
include man/local.mk
include tests/unit/local.mk
include tests/local.mk
