/* The part of a Matrix Market file before its entries. */
#ifndef SPINSHT_IO_MARKET_HEAD_H
#define SPINSHT_IO_MARKET_HEAD_H

#include "io/market.h"
#include "io/stated.h"
#include "io/text.h"

typedef enum {
    MARKET_REAL,
    MARKET_INTEGER,
    MARKET_COMPLEX,
    MARKET_PATTERN
} market_field;

typedef enum {
    MARKET_GENERAL,
    MARKET_SYMMETRIC,
    MARKET_SKEW,
    MARKET_HERMITIAN
} market_symmetry;

typedef struct {
    bool coordinate;
    market_field field;
    market_symmetry symmetry;
    size_t rows, columns;
    size_t entries; /* the lines of values that follow */
    stated facts;   /* of a file that spinsht wrote; other people's comments are only comments */
    char command[MARKET_COMMAND_LENGTH];
} market_head;

/* Reads up to and including the line of sizes. */
bool market_head_read(market_head *head, text_reader *lines, io_error *error);

#endif
