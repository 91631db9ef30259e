libecc_a_SOURCES += \
  src/lib/parity/parity.c src/lib/parity/parity.h
