libecc_a_SOURCES += \
  src/lib/base/alloc.c src/lib/base/alloc.h \
  src/lib/base/bits.c src/lib/base/bits.h \
  src/lib/base/cpu.c src/lib/base/cpu.h \
  src/lib/base/endian.h \
  src/lib/base/error.c src/lib/base/error.h \
  src/lib/base/macros.h \
  src/lib/base/names.c src/lib/base/names.h \
  src/lib/base/number.c src/lib/base/number.h \
  src/lib/base/random.c src/lib/base/random.h \
  src/lib/base/signs.h \
  src/lib/base/wide.c src/lib/base/wide.h
