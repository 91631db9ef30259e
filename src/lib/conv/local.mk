libecc_a_SOURCES += \
  src/lib/cli/codes/conv.c src/lib/cli/codes/conv.h \
  src/lib/cli/conv_encode.c src/lib/cli/conv_encode.h \
  src/lib/cli/working/conv.c src/lib/cli/working/conv.h \
  src/lib/conv/catastrophic.c src/lib/conv/catastrophic.h \
  src/lib/conv/code.c src/lib/conv/code.h \
  src/lib/conv/encoder.c src/lib/conv/encoder.h \
  src/lib/conv/fano.c src/lib/conv/fano.h \
  src/lib/conv/notation.c src/lib/conv/notation.h \
  src/lib/conv/presets.c \
  src/lib/conv/spec.c src/lib/conv/spec.h \
  src/lib/conv/tailbite.c src/lib/conv/tailbite.h \
  src/lib/conv/threshold.c src/lib/conv/threshold.h \
  src/lib/conv/trace.h
BUILT_SOURCES += data/conv-codes.inc
EXTRA_DIST += data/conv-codes.tsv

bin_PROGRAMS += conv-enc
conv_enc_SOURCES = src/tools/conv-enc.c

check_PROGRAMS += unit/conv-code unit/conv-methods
unit_conv_code_SOURCES = tests/unit/conv-code.c tests/unit/conv-cases.c tests/unit/conv-cases.h
unit_conv_code_LDADD = $(CHECK_LDADD)
unit_conv_methods_SOURCES = tests/unit/conv-methods.c tests/unit/conv-cases.c
unit_conv_methods_LDADD = $(CHECK_LDADD)
