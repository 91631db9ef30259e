libecc_a_SOURCES += \
  src/lib/io/alist.c src/lib/io/alist.h \
  src/lib/io/code_file.c src/lib/io/code_file.h \
  src/lib/io/command.c src/lib/io/command.h \
  src/lib/io/diag.c src/lib/io/diag.h \
  src/lib/io/digits.c src/lib/io/digits.h \
  src/lib/io/format.c src/lib/io/format.h \
  src/lib/io/gain.c src/lib/io/gain.h \
  src/lib/io/input.c src/lib/io/input.h \
  src/lib/io/lookalike.c src/lib/io/lookalike.h \
  src/lib/io/name.c src/lib/io/name.h \
  src/lib/io/numbers.c src/lib/io/numbers.h \
  src/lib/io/output.c src/lib/io/output.h \
  src/lib/io/pipeline.c src/lib/io/pipeline.h \
  src/lib/io/progress.c src/lib/io/progress.h \
  src/lib/io/reader.c src/lib/io/reader.h \
  src/lib/io/symbols.c src/lib/io/symbols.h \
  src/lib/io/symbols_body.h \
  src/lib/io/text.c src/lib/io/text.h \
  src/lib/io/walk.c src/lib/io/walk.h \
  src/lib/io/writer.c src/lib/io/writer.h
if ARCH_X86_64
libecc_a_SOURCES += \
  src/lib/io/symbols_avx2.c \
  src/lib/io/symbols_avx512.c
endif
