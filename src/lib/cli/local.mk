libecc_a_SOURCES += \
  src/lib/cli/cli.c src/lib/cli/cli.h \
  src/lib/cli/coder/coder.c src/lib/cli/coder/coder.h \
  src/lib/cli/coder/jobs.c src/lib/cli/coder/jobs.h \
  src/lib/cli/coder/report.c src/lib/cli/coder/report.h \
  src/lib/cli/codes/binary.c src/lib/cli/codes/binary.h \
  src/lib/cli/codes/conv.c src/lib/cli/codes/conv.h \
  src/lib/cli/codes/crc.c src/lib/cli/codes/crc.h \
  src/lib/cli/codes/hamming.c src/lib/cli/codes/hamming.h \
  src/lib/cli/codes/ldpc.c src/lib/cli/codes/ldpc.h \
  src/lib/cli/codes/parity.c src/lib/cli/codes/parity.h \
  src/lib/cli/codes/rs.c src/lib/cli/codes/rs.h \
  src/lib/cli/conv/decode.c src/lib/cli/conv/decode.h \
  src/lib/cli/conv/encode.c src/lib/cli/conv/encode.h \
  src/lib/cli/conv/jobs.c src/lib/cli/conv/jobs.h \
  src/lib/cli/conv/noise.c src/lib/cli/conv/noise.h \
  src/lib/cli/explain.c src/lib/cli/explain.h \
  src/lib/cli/formats.c src/lib/cli/formats.h \
  src/lib/cli/framing.c src/lib/cli/framing.h \
  src/lib/cli/help.c src/lib/cli/help.h \
  src/lib/cli/info/binary.c src/lib/cli/info/binary.h \
  src/lib/cli/info/block.c \
  src/lib/cli/info/conv.c \
  src/lib/cli/info/conv_dot.c src/lib/cli/info/conv_dot.h \
  src/lib/cli/info/crc.c \
  src/lib/cli/info/cyclic.c src/lib/cli/info/cyclic.h \
  src/lib/cli/info/dot.c src/lib/cli/info/dot.h \
  src/lib/cli/info/factor.c \
  src/lib/cli/info/hamming.c \
  src/lib/cli/info/ldpc.c \
  src/lib/cli/info/parity.c \
  src/lib/cli/info/polynomial.c src/lib/cli/info/polynomial.h \
  src/lib/cli/info/rs.c \
  src/lib/cli/info/subject.c src/lib/cli/info/subject.h \
  src/lib/cli/ranges.c src/lib/cli/ranges.h \
  src/lib/cli/simulate/damage.c src/lib/cli/simulate/damage.h \
  src/lib/cli/simulate/link.c src/lib/cli/simulate/link.h \
  src/lib/cli/simulate/plot.c src/lib/cli/simulate/plot.h \
  src/lib/cli/sum/algorithm.c src/lib/cli/sum/algorithm.h \
  src/lib/cli/sum/check.c src/lib/cli/sum/check.h \
  src/lib/cli/sum/file.c src/lib/cli/sum/file.h \
  src/lib/cli/sum/frames.c src/lib/cli/sum/frames.h \
  src/lib/cli/sum/list.c src/lib/cli/sum/list.h \
  src/lib/cli/sum/list_line.c src/lib/cli/sum/list_line.h \
  src/lib/cli/sum/list_name.c src/lib/cli/sum/list_name.h \
  src/lib/cli/sum/print.c src/lib/cli/sum/print.h \
  src/lib/cli/sum/sum.c src/lib/cli/sum/sum.h \
  src/lib/cli/sum/tasks.c src/lib/cli/sum/tasks.h \
  src/lib/cli/sum/value.c src/lib/cli/sum/value.h \
  src/lib/cli/sum/wire.c src/lib/cli/sum/wire.h \
  src/lib/cli/working/binary.c src/lib/cli/working/binary.h \
  src/lib/cli/working/checksum.c \
  src/lib/cli/working/conv.c src/lib/cli/working/conv.h \
  src/lib/cli/working/crc.c \
  src/lib/cli/working/field.c src/lib/cli/working/field.h \
  src/lib/cli/working/hamming.c src/lib/cli/working/hamming.h \
  src/lib/cli/working/ldpc.c src/lib/cli/working/ldpc.h \
  src/lib/cli/working/parity.c src/lib/cli/working/parity.h \
  src/lib/cli/working/rs.c src/lib/cli/working/rs.h \
  src/lib/cli/working/sum.c src/lib/cli/working/sum.h
