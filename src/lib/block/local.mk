libecc_a_SOURCES += \
  src/lib/block/code.h \
  src/lib/block/linear.c src/lib/block/linear.h \
  src/lib/block/shorten.c src/lib/block/shorten.h \
  src/lib/block/stream.c src/lib/block/stream.h \
  src/lib/block/words.c src/lib/block/words.h \
  src/lib/cli/coder.c src/lib/cli/coder.h \
  src/lib/cli/coder_jobs.c src/lib/cli/coder_jobs.h \
  src/lib/cli/coder_report.c src/lib/cli/coder_report.h

check_PROGRAMS += unit/block
unit_block_SOURCES = tests/unit/block.c
unit_block_LDADD = $(CHECK_LDADD)
