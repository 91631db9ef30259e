libecc_a_SOURCES += \
  src/lib/channel/errors.c src/lib/channel/errors.h \
  src/lib/channel/gaussian.c src/lib/channel/gaussian.h \
  src/lib/channel/tally.c src/lib/channel/tally.h \
  src/lib/math/real.c src/lib/math/real.h \
  src/lib/cli/damage.c src/lib/cli/damage.h

bin_PROGRAMS += bitnoise bitcmp
bitnoise_SOURCES = src/tools/bitnoise.c
bitcmp_SOURCES = src/tools/bitcmp.c
