libecc_a_SOURCES += \
  src/lib/math/factor.c src/lib/math/factor.h src/lib/math/period.c \
  src/lib/math/natural.c src/lib/math/natural.h \
  src/lib/math/poly.c src/lib/math/poly.h src/lib/math/poly_text.c

BUILT_SOURCES += data/mersenne-factors.inc
EXTRA_DIST += data/mersenne-factors.tsv

check_PROGRAMS += unit/factor unit/poly
unit_factor_SOURCES = tests/unit/factor.c
unit_factor_LDADD = $(CHECK_LDADD)
unit_poly_SOURCES = tests/unit/poly.c
unit_poly_LDADD = $(CHECK_LDADD)
