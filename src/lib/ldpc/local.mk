libecc_a_SOURCES += \
  src/lib/ldpc/code.c src/lib/ldpc/code.h \
  src/lib/ldpc/decode.c src/lib/ldpc/decode.h \
  src/lib/ldpc/girth.c src/lib/ldpc/girth.h \
  src/lib/ldpc/graph.c src/lib/ldpc/graph.h \
  src/lib/ldpc/minsum.c src/lib/ldpc/minsum.h \
  src/lib/ldpc/minsum_body.h \
  src/lib/ldpc/presets.c src/lib/ldpc/presets.h
if ARCH_X86_64
libecc_a_SOURCES += \
  src/lib/ldpc/minsum_avx2.c \
  src/lib/ldpc/minsum_avx512.c
endif
