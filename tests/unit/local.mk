# The C checks, and the programs that make data for the Bats tests.
check_LIBRARIES = libcheck.a
libcheck_a_SOURCES = tests/unit/check.c tests/unit/check.h tests/unit/conv-cases.c tests/unit/conv-cases.h
CHECK_LDADD = libcheck.a libecc.a

check_PROGRAMS = \
  unit/analysis unit/binary unit/bits unit/block unit/checksum unit/conv-code unit/conv-methods \
  unit/crc unit/crcfind unit/exact-viterbi unit/factor unit/ldpc unit/linmap unit/make-capture \
  unit/matrix unit/poly unit/random-bytes unit/rs unit/trickle unit/viterbi

unit_analysis_SOURCES = tests/unit/analysis.c
unit_analysis_LDADD = $(CHECK_LDADD)
unit_binary_SOURCES = tests/unit/binary.c
unit_binary_LDADD = $(CHECK_LDADD)
unit_bits_SOURCES = tests/unit/bits.c
unit_bits_LDADD = $(CHECK_LDADD)
unit_block_SOURCES = tests/unit/block.c
unit_block_LDADD = $(CHECK_LDADD)
unit_checksum_SOURCES = tests/unit/checksum.c
unit_checksum_LDADD = $(CHECK_LDADD)
unit_conv_code_SOURCES = tests/unit/conv-code.c
unit_conv_code_LDADD = $(CHECK_LDADD)
unit_conv_methods_SOURCES = tests/unit/conv-methods.c
unit_conv_methods_LDADD = $(CHECK_LDADD)
unit_crc_SOURCES = tests/unit/crc.c
unit_crc_LDADD = $(CHECK_LDADD)
unit_crcfind_SOURCES = tests/unit/crcfind.c
unit_crcfind_LDADD = $(CHECK_LDADD)
unit_exact_viterbi_SOURCES = tests/unit/exact-viterbi.c
unit_exact_viterbi_LDADD = $(CHECK_LDADD)
unit_factor_SOURCES = tests/unit/factor.c
unit_factor_LDADD = $(CHECK_LDADD)
unit_ldpc_SOURCES = tests/unit/ldpc.c
unit_ldpc_LDADD = $(CHECK_LDADD)
unit_linmap_SOURCES = tests/unit/linmap.c
unit_linmap_LDADD = $(CHECK_LDADD)
unit_make_capture_SOURCES = tests/unit/make-capture.c
unit_make_capture_LDADD = $(CHECK_LDADD)
unit_matrix_SOURCES = tests/unit/matrix.c
unit_matrix_LDADD = $(CHECK_LDADD)
unit_poly_SOURCES = tests/unit/poly.c
unit_poly_LDADD = $(CHECK_LDADD)
unit_random_bytes_SOURCES = tests/unit/random-bytes.c
unit_random_bytes_LDADD = $(CHECK_LDADD)
unit_rs_SOURCES = tests/unit/rs.c
unit_rs_LDADD = $(CHECK_LDADD)
unit_trickle_SOURCES = tests/unit/trickle.c
unit_trickle_LDADD = $(CHECK_LDADD)
unit_viterbi_SOURCES = tests/unit/viterbi.c
unit_viterbi_LDADD = $(CHECK_LDADD)
