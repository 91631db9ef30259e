libecc_a_SOURCES += \
  src/lib/binary/bch.c src/lib/binary/bch.h \
  src/lib/binary/build.h \
  src/lib/binary/code.c src/lib/binary/code.h \
  src/lib/binary/codebook.c src/lib/binary/codebook.h \
  src/lib/binary/cyclic.c src/lib/binary/cyclic.h \
  src/lib/binary/distance.c src/lib/binary/distance.h \
  src/lib/binary/matrices.c \
  src/lib/binary/named.c src/lib/binary/named.h \
  src/lib/binary/packer.h \
  src/lib/binary/repair.c src/lib/binary/repair.h \
  src/lib/binary/short.c src/lib/binary/short.h \
  src/lib/binary/syndromes.c src/lib/binary/syndromes.h \
  src/lib/cli/codes/binary.c src/lib/cli/codes/binary.h \
  src/lib/cli/working/binary.c src/lib/cli/working/binary.h \
  src/lib/io/code_file.c src/lib/io/code_file.h
BUILT_SOURCES += data/binary-codes.inc
EXTRA_DIST += data/binary-codes.tsv

bin_PROGRAMS += block-enc block-dec
block_enc_SOURCES = src/tools/block-enc.c
block_dec_SOURCES = src/tools/block-dec.c

check_PROGRAMS += unit/binary
unit_binary_SOURCES = tests/unit/binary.c
unit_binary_LDADD = $(CHECK_LDADD)
EXTRA_DIST += tests/fuzz/code-file.h
