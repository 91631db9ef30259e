libecc_a_SOURCES += \
  src/lib/rs/code.c src/lib/rs/code.h \
  src/lib/rs/combine.c src/lib/rs/combine.h \
  src/lib/rs/combine_body.h \
  src/lib/rs/repair.c src/lib/rs/repair.h \
  src/lib/rs/spec.c src/lib/rs/spec.h
if ARCH_X86_64
libecc_a_SOURCES += \
  src/lib/rs/combine_avx2.c \
  src/lib/rs/combine_sse4.c
endif
if ARCH_AARCH64
libecc_a_SOURCES += src/lib/rs/combine_neon.c
endif
