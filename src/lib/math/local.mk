libecc_a_SOURCES += \
  src/lib/math/linmap.c src/lib/math/linmap.h \
  src/lib/math/planes.c src/lib/math/planes.h src/lib/math/planes_body.h \
  src/lib/math/transpose.c src/lib/math/transpose.h
if ARCH_X86_64
libecc_a_SOURCES += src/lib/math/planes_sse4.c src/lib/math/planes_avx2.c src/lib/math/planes_avx512.c
endif
if ARCH_AARCH64
libecc_a_SOURCES += src/lib/math/planes_neon.c
endif

check_PROGRAMS += unit/linmap
unit_linmap_SOURCES = tests/unit/linmap.c
unit_linmap_LDADD = $(CHECK_LDADD)
