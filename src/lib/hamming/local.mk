libecc_a_SOURCES += \
  src/lib/hamming/hamming.c src/lib/hamming/hamming.h \
  src/lib/cli/codes/hamming.c src/lib/cli/codes/hamming.h \
  src/lib/cli/working/hamming.c src/lib/cli/working/hamming.h

bin_PROGRAMS += hamming-enc hamming-dec
hamming_enc_SOURCES = src/tools/hamming-enc.c
hamming_dec_SOURCES = src/tools/hamming-dec.c
