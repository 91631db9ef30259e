libecc_a_SOURCES += \
  src/lib/cli/cli.c src/lib/cli/cli.h \
  src/lib/cli/explain.c src/lib/cli/explain.h \
  src/lib/cli/formats.c src/lib/cli/formats.h \
  src/lib/cli/framing.c src/lib/cli/framing.h \
  src/lib/cli/help.c src/lib/cli/help.h \
  src/lib/cli/ranges.c src/lib/cli/ranges.h
