libecc_a_SOURCES += \
  src/lib/binary/bch.c src/lib/binary/bch.h \
  src/lib/binary/build.h \
  src/lib/binary/code.c src/lib/binary/code.h \
  src/lib/binary/codebook.c src/lib/binary/codebook.h \
  src/lib/binary/cyclic.c src/lib/binary/cyclic.h \
  src/lib/binary/distance.c src/lib/binary/distance.h \
  src/lib/binary/matrices.c \
  src/lib/binary/named.c src/lib/binary/named.h \
  src/lib/binary/packer.h \
  src/lib/binary/repair.c src/lib/binary/repair.h \
  src/lib/binary/short.c src/lib/binary/short.h \
  src/lib/binary/syndromes.c src/lib/binary/syndromes.h
