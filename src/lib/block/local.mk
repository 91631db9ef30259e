libecc_a_SOURCES += \
  src/lib/block/code.h \
  src/lib/block/linear.c src/lib/block/linear.h \
  src/lib/block/shorten.c src/lib/block/shorten.h \
  src/lib/block/stream.c src/lib/block/stream.h \
  src/lib/block/structure.c src/lib/block/structure.h \
  src/lib/block/weights.c src/lib/block/weights.h \
  src/lib/block/words.c src/lib/block/words.h
