libecc_a_SOURCES += \
  src/lib/channel/errors.c src/lib/channel/errors.h \
  src/lib/channel/gaussian.c src/lib/channel/gaussian.h \
  src/lib/channel/tally.c src/lib/channel/tally.h \
  src/lib/math/real.c src/lib/math/real.h \
  src/lib/channel/estimate.c src/lib/channel/estimate.h \
  src/lib/io/command.c src/lib/io/command.h \
  src/lib/cli/simulate/link.c src/lib/cli/simulate/link.h \
  src/lib/cli/simulate/plot.c src/lib/cli/simulate/plot.h \
  src/lib/cli/damage.c src/lib/cli/damage.h

bin_PROGRAMS += bitnoise bitcmp bersim
bersim_SOURCES = src/tools/bersim.c
bitnoise_SOURCES = src/tools/bitnoise.c
bitcmp_SOURCES = src/tools/bitcmp.c
