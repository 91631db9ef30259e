libecc_a_SOURCES += \
  src/lib/base/wide.c src/lib/base/wide.h \
  src/lib/crc/catalogue.c src/lib/crc/catalogue.h \
  src/lib/crc/engine.c src/lib/crc/engine.h \
  src/lib/crc/fold.h src/lib/crc/fold_body.h \
  src/lib/crc/model.c src/lib/crc/model.h \
  src/lib/crc/notation.c src/lib/crc/notation.h \
  src/lib/cli/codes/crc.c src/lib/cli/codes/crc.h
if ARCH_X86_64
libecc_a_SOURCES += src/lib/crc/fold_sse4.c src/lib/crc/fold_avx2.c src/lib/crc/fold_avx512.c
endif
if ARCH_AARCH64
libecc_a_SOURCES += src/lib/crc/fold_neon.c
endif
BUILT_SOURCES += data/crc-models.inc data/crc-rivals.inc
EXTRA_DIST += data/crc-models.tsv data/crc-rivals.tsv

check_PROGRAMS += unit/crc unit/checksum
unit_crc_SOURCES = tests/unit/crc.c
unit_crc_LDADD = $(CHECK_LDADD)
unit_checksum_SOURCES = tests/unit/checksum.c
unit_checksum_LDADD = $(CHECK_LDADD)
