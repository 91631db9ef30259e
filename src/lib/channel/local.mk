libecc_a_SOURCES += \
  src/lib/channel/errors.c src/lib/channel/errors.h \
  src/lib/channel/estimate.c src/lib/channel/estimate.h \
  src/lib/channel/gaussian.c src/lib/channel/gaussian.h \
  src/lib/channel/tally.c src/lib/channel/tally.h
