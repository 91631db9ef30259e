libecc_a_SOURCES += \
  src/lib/math/poly.c src/lib/math/poly.h src/lib/math/poly_text.c
