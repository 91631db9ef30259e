libecc_a_SOURCES += \
  src/lib/packet/ip.c \
  src/lib/packet/judge.c \
  src/lib/packet/layers.h \
  src/lib/packet/link.c \
  src/lib/packet/packet.c src/lib/packet/packet.h
