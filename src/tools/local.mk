bin_PROGRAMS = \
  bersim bitcmp bitnoise block-dec block-enc codeinfo conv-enc crcfind crcsum hamming-dec \
  hamming-enc inetsum ldpc-dec ldpc-enc paritycheck rs-dec rs-enc viterbi-dec

bersim_SOURCES = src/tools/bersim.c
bitcmp_SOURCES = src/tools/bitcmp.c
bitnoise_SOURCES = src/tools/bitnoise.c
block_dec_SOURCES = src/tools/block-dec.c
block_enc_SOURCES = src/tools/block-enc.c
codeinfo_SOURCES = src/tools/codeinfo.c
conv_enc_SOURCES = src/tools/conv-enc.c
crcfind_SOURCES = src/tools/crcfind.c
crcsum_SOURCES = src/tools/crcsum.c
hamming_dec_SOURCES = src/tools/hamming-dec.c
hamming_enc_SOURCES = src/tools/hamming-enc.c
inetsum_SOURCES = src/tools/inetsum.c
ldpc_dec_SOURCES = src/tools/ldpc-dec.c
ldpc_enc_SOURCES = src/tools/ldpc-enc.c
paritycheck_SOURCES = src/tools/paritycheck.c
rs_dec_SOURCES = src/tools/rs-dec.c
rs_enc_SOURCES = src/tools/rs-enc.c
viterbi_dec_SOURCES = src/tools/viterbi-dec.c

# Only this tool needs libpcap, so its reader stays out of the library.
if HAVE_PCAP
bin_PROGRAMS += pcapsum
pcapsum_SOURCES = src/tools/pcapsum.c src/lib/io/capture.c src/lib/io/capture.h
pcapsum_LDADD = $(LDADD) -lpcap
endif
