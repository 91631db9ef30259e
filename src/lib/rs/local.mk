libecc_a_SOURCES += \
  src/lib/cli/codes/rs.c src/lib/cli/codes/rs.h \
  src/lib/cli/working/rs.c src/lib/cli/working/rs.h \
  src/lib/rs/code.c src/lib/rs/code.h \
  src/lib/rs/combine.c src/lib/rs/combine.h src/lib/rs/combine_body.h \
  src/lib/rs/repair.c src/lib/rs/repair.h \
  src/lib/rs/spec.c src/lib/rs/spec.h
if ARCH_X86_64
libecc_a_SOURCES += src/lib/rs/combine_avx2.c src/lib/rs/combine_sse4.c
endif
if ARCH_AARCH64
libecc_a_SOURCES += src/lib/rs/combine_neon.c
endif
BUILT_SOURCES += data/rs-codes.inc
EXTRA_DIST += data/rs-codes.tsv

bin_PROGRAMS += rs-enc rs-dec
rs_enc_SOURCES = src/tools/rs-enc.c
rs_dec_SOURCES = src/tools/rs-dec.c

check_PROGRAMS += unit/rs
unit_rs_SOURCES = tests/unit/rs.c
unit_rs_LDADD = $(CHECK_LDADD)
EXTRA_DIST += tests/peers/libfec-rs.c
