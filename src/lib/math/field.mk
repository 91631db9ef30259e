libecc_a_SOURCES += \
  src/lib/cli/working/field.c src/lib/cli/working/field.h \
  src/lib/math/field.c src/lib/math/field.h \
  src/lib/math/locator.c src/lib/math/locator.h \
  src/lib/math/matrix.c src/lib/math/matrix.h

check_PROGRAMS += unit/matrix
unit_matrix_SOURCES = tests/unit/matrix.c
unit_matrix_LDADD = $(CHECK_LDADD)
