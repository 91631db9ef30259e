libecc_a_SOURCES += \
  src/lib/cli/sum/algorithm.c \
  src/lib/cli/sum/check.c \
  src/lib/cli/sum/file.c \
  src/lib/cli/sum/frames.c \
  src/lib/cli/sum/list.c \
  src/lib/cli/sum/list_line.c \
  src/lib/cli/sum/list_name.c \
  src/lib/cli/sum/print.c \
  src/lib/cli/sum/sum.c \
  src/lib/cli/sum/tasks.c \
  src/lib/cli/sum/value.c \
  src/lib/cli/sum/wire.c \
  src/lib/cli/sum/algorithm.h \
  src/lib/cli/sum/check.h \
  src/lib/cli/sum/file.h \
  src/lib/cli/sum/frames.h \
  src/lib/cli/sum/list.h \
  src/lib/cli/sum/list_line.h \
  src/lib/cli/sum/list_name.h \
  src/lib/cli/sum/print.h \
  src/lib/cli/sum/sum.h \
  src/lib/cli/sum/tasks.h \
  src/lib/cli/sum/value.h \
  src/lib/cli/sum/wire.h \
  src/lib/cli/working/checksum.c src/lib/cli/working/crc.c src/lib/cli/working/sum.c src/lib/cli/working/sum.h \
  src/lib/io/walk.c src/lib/io/walk.h

bin_PROGRAMS += crcsum inetsum
crcsum_SOURCES = src/tools/crcsum.c
inetsum_SOURCES = src/tools/inetsum.c
