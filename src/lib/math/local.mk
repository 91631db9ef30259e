libecc_a_SOURCES += \
  src/lib/math/factor.c src/lib/math/factor.h \
  src/lib/math/field.c src/lib/math/field.h \
  src/lib/math/linmap.c src/lib/math/linmap.h \
  src/lib/math/locator.c src/lib/math/locator.h \
  src/lib/math/matrix.c src/lib/math/matrix.h \
  src/lib/math/natural.c src/lib/math/natural.h \
  src/lib/math/period.c \
  src/lib/math/planes.c src/lib/math/planes.h \
  src/lib/math/planes_body.h \
  src/lib/math/poly.c src/lib/math/poly.h \
  src/lib/math/poly_text.c \
  src/lib/math/real.c src/lib/math/real.h \
  src/lib/math/transpose.c src/lib/math/transpose.h
if ARCH_X86_64
libecc_a_SOURCES += \
  src/lib/math/planes_avx2.c \
  src/lib/math/planes_avx512.c \
  src/lib/math/planes_sse4.c
endif
if ARCH_AARCH64
libecc_a_SOURCES += src/lib/math/planes_neon.c
endif
