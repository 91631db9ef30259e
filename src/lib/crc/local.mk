libecc_a_SOURCES += \
  src/lib/crc/catalogue.c src/lib/crc/catalogue.h \
  src/lib/crc/distance.c src/lib/crc/distance.h \
  src/lib/crc/engine.c src/lib/crc/engine.h \
  src/lib/crc/fold.h \
  src/lib/crc/fold_body.h \
  src/lib/crc/model.c src/lib/crc/model.h \
  src/lib/crc/notation.c src/lib/crc/notation.h
if ARCH_X86_64
libecc_a_SOURCES += \
  src/lib/crc/fold_avx2.c \
  src/lib/crc/fold_avx512.c \
  src/lib/crc/fold_sse4.c
endif
if ARCH_AARCH64
libecc_a_SOURCES += src/lib/crc/fold_neon.c
endif
