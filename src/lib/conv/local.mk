libecc_a_SOURCES += \
  src/lib/conv/catastrophic.c src/lib/conv/catastrophic.h \
  src/lib/conv/code.c src/lib/conv/code.h \
  src/lib/conv/distance.c src/lib/conv/distance.h \
  src/lib/conv/encoder.c src/lib/conv/encoder.h \
  src/lib/conv/fano.c src/lib/conv/fano.h \
  src/lib/conv/notation.c src/lib/conv/notation.h \
  src/lib/conv/presets.c \
  src/lib/conv/spec.c src/lib/conv/spec.h \
  src/lib/conv/tailbite.c src/lib/conv/tailbite.h \
  src/lib/conv/threshold.c src/lib/conv/threshold.h \
  src/lib/conv/trace.h
