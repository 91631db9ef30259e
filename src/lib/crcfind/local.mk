libecc_a_SOURCES += \
  src/lib/crcfind/fits.c src/lib/crcfind/fits.h \
  src/lib/crcfind/layout.c src/lib/crcfind/layout.h \
  src/lib/crcfind/method.c src/lib/crcfind/method.h \
  src/lib/crcfind/search.c src/lib/crcfind/search.h \
  src/lib/crcfind/solve.c src/lib/crcfind/solve.h
