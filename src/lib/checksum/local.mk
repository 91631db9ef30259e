libecc_a_SOURCES += \
  src/lib/checksum/checksum.c src/lib/checksum/checksum.h \
  src/lib/checksum/columns.c src/lib/checksum/columns.h \
  src/lib/checksum/columns_body.h \
  src/lib/checksum/internet.c src/lib/checksum/internet.h \
  src/lib/checksum/names.c
if ARCH_X86_64
libecc_a_SOURCES += \
  src/lib/checksum/columns_avx2.c \
  src/lib/checksum/columns_avx512.c
endif
