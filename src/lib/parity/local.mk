libecc_a_SOURCES += \
  src/lib/parity/parity.c src/lib/parity/parity.h \
  src/lib/cli/codes/parity.c src/lib/cli/codes/parity.h \
  src/lib/cli/working/parity.c src/lib/cli/working/parity.h

bin_PROGRAMS += paritycheck
paritycheck_SOURCES = src/tools/paritycheck.c
