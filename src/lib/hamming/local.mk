libecc_a_SOURCES += \
  src/lib/hamming/hamming.c src/lib/hamming/hamming.h
