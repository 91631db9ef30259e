/* Allocation that never returns NULL. Everything here is released with free(). */
#ifndef ECC_BASE_ALLOC_H
#define ECC_BASE_ALLOC_H

#include <stddef.h>
#include <stdlib.h>

#define ALLOCATOR __attribute__((returns_nonnull, warn_unused_result))

/* Bytes past the end of a buffer that word-wide and vector code may read and overwrite. */
enum { BUFFER_SLACK = 128 };

/* `handler` must not return. Without one, running out of memory aborts. */
void alloc_on_failure(void (*handler)(void));

/* A zeroed array. */
ALLOCATOR void *alloc_array(size_t count, size_t size);

/* As realloc; what is added is not zeroed. */
ALLOCATOR void *alloc_resize(void *array, size_t count, size_t size);

/* Grows `array` by doubling until *capacity is at least `needed` elements. */
ALLOCATOR void *alloc_reserve(void *array, size_t *capacity, size_t needed, size_t size);

/* A zeroed array, aligned to 64 bytes and followed by BUFFER_SLACK more. */
ALLOCATOR void *alloc_buffer(size_t count, size_t size);

/* The same in bytes, but not zeroed. */
ALLOCATOR void *alloc_scratch(size_t size);

/* A terminated copy of `length` bytes. */
ALLOCATOR char *alloc_string(const char *text, size_t length);

#endif
