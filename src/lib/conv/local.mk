libecc_a_SOURCES += \
  src/lib/cli/codes/conv.c src/lib/cli/codes/conv.h \
  src/lib/conv/catastrophic.c src/lib/conv/catastrophic.h \
  src/lib/conv/code.c src/lib/conv/code.h \
  src/lib/conv/presets.c \
  src/lib/conv/spec.c src/lib/conv/spec.h \
  src/lib/conv/tailbite.c src/lib/conv/tailbite.h \
  src/lib/conv/trace.h
BUILT_SOURCES += data/conv-codes.inc
EXTRA_DIST += data/conv-codes.tsv
