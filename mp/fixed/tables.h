/* Makes the kernel's tables. */
#ifndef SPINSHT_MP_FIXED_TABLES_H
#define SPINSHT_MP_FIXED_TABLES_H

#include "backend/kernel.h"
#include "mp/fixed/group.h"

#define tables_digits FIXED(tables_digits)
#define tables_memory FIXED(tables_memory)
#define tables_create FIXED(tables_create)
#define tables_destroy FIXED(tables_destroy)

int tables_digits(const kernel_request *request);
double tables_memory(const kernel_request *request);
spinsht_status tables_create(void **tables, const kernel_request *request);
void tables_destroy(void *tables);

#endif
