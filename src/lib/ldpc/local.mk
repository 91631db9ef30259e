libecc_a_SOURCES += \
  src/lib/base/signs.h \
  src/lib/cli/codes/ldpc.c src/lib/cli/codes/ldpc.h \
  src/lib/cli/working/ldpc.c src/lib/cli/working/ldpc.h \
  src/lib/io/alist.c src/lib/io/alist.h \
  src/lib/ldpc/code.c src/lib/ldpc/code.h \
  src/lib/ldpc/decode.c src/lib/ldpc/decode.h \
  src/lib/ldpc/graph.c src/lib/ldpc/graph.h \
  src/lib/ldpc/minsum.c src/lib/ldpc/minsum.h src/lib/ldpc/minsum_body.h \
  src/lib/ldpc/presets.c src/lib/ldpc/presets.h
if ARCH_X86_64
libecc_a_SOURCES += src/lib/ldpc/minsum_avx2.c src/lib/ldpc/minsum_avx512.c
endif
BUILT_SOURCES += data/ldpc-codes.inc
EXTRA_DIST += data/ldpc-codes.tsv

bin_PROGRAMS += ldpc-enc ldpc-dec
ldpc_enc_SOURCES = src/tools/ldpc-enc.c
ldpc_dec_SOURCES = src/tools/ldpc-dec.c

check_PROGRAMS += unit/ldpc
unit_ldpc_SOURCES = tests/unit/ldpc.c
unit_ldpc_LDADD = $(CHECK_LDADD)
