libecc_a_SOURCES += \
  src/lib/viterbi/evidence.c src/lib/viterbi/evidence.h \
  src/lib/viterbi/gap.c src/lib/viterbi/gap.h \
  src/lib/viterbi/kernel.c src/lib/viterbi/kernel.h \
  src/lib/viterbi/kernel_body.h \
  src/lib/viterbi/program.c src/lib/viterbi/program.h \
  src/lib/viterbi/receiver.c src/lib/viterbi/receiver.h \
  src/lib/viterbi/reference.c src/lib/viterbi/reference.h \
  src/lib/viterbi/tailbite.c src/lib/viterbi/tailbite.h \
  src/lib/viterbi/trellis.c src/lib/viterbi/trellis.h \
  src/lib/viterbi/viterbi.c src/lib/viterbi/viterbi.h
if ARCH_X86_64
libecc_a_SOURCES += \
  src/lib/viterbi/kernel_avx2.c \
  src/lib/viterbi/kernel_avx512.c \
  src/lib/viterbi/shuffle_sse4.h
endif
if ARCH_AARCH64
libecc_a_SOURCES += src/lib/viterbi/kernel_neon.c
endif
