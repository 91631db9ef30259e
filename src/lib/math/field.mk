libecc_a_SOURCES += \
  src/lib/math/matrix.c src/lib/math/matrix.h

check_PROGRAMS += unit/matrix
unit_matrix_SOURCES = tests/unit/matrix.c
unit_matrix_LDADD = $(CHECK_LDADD)
