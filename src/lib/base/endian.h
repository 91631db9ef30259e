/* Loads and stores of a stated byte order, at any alignment. */
#ifndef ECC_BASE_ENDIAN_H
#define ECC_BASE_ENDIAN_H

#include <endian.h>
#include <stdint.h>
#include <string.h>

/* Defines load_be16, store_be16 and their like. */
#define DEFINE_BYTE_ORDER(order, width)                                                            \
    static inline uint##width##_t load_##order##width(const uint8_t *bytes)                        \
    {                                                                                              \
        uint##width##_t value;                                                                     \
        memcpy(&value, bytes, sizeof value);                                                       \
        return order##width##toh(value);                                                           \
    }                                                                                              \
    static inline void store_##order##width(uint8_t *bytes, uint##width##_t value)                 \
    {                                                                                              \
        value = hto##order##width(value);                                                          \
        memcpy(bytes, &value, sizeof value);                                                       \
    }

DEFINE_BYTE_ORDER(be, 16)
DEFINE_BYTE_ORDER(be, 32)
DEFINE_BYTE_ORDER(be, 64)
DEFINE_BYTE_ORDER(le, 16)
DEFINE_BYTE_ORDER(le, 32)
DEFINE_BYTE_ORDER(le, 64)

#endif
