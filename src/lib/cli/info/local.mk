libecc_a_SOURCES += \
  src/lib/block/structure.c src/lib/block/structure.h \
  src/lib/block/weights.c src/lib/block/weights.h \
  src/lib/cli/info/binary.c src/lib/cli/info/binary.h \
  src/lib/cli/info/block.c \
  src/lib/cli/info/conv.c \
  src/lib/cli/info/conv_dot.c src/lib/cli/info/conv_dot.h \
  src/lib/cli/info/crc.c \
  src/lib/cli/info/cyclic.c src/lib/cli/info/cyclic.h \
  src/lib/cli/info/dot.c src/lib/cli/info/dot.h \
  src/lib/cli/info/factor.c \
  src/lib/cli/info/hamming.c \
  src/lib/cli/info/ldpc.c \
  src/lib/cli/info/parity.c \
  src/lib/cli/info/polynomial.c src/lib/cli/info/polynomial.h \
  src/lib/cli/info/rs.c \
  src/lib/cli/info/subject.c src/lib/cli/info/subject.h \
  src/lib/conv/distance.c src/lib/conv/distance.h \
  src/lib/crc/distance.c src/lib/crc/distance.h \
  src/lib/ldpc/girth.c src/lib/ldpc/girth.h

bin_PROGRAMS += codeinfo
codeinfo_SOURCES = src/tools/codeinfo.c

check_PROGRAMS += unit/analysis
unit_analysis_SOURCES = tests/unit/analysis.c tests/unit/conv-cases.c
unit_analysis_LDADD = $(CHECK_LDADD)
