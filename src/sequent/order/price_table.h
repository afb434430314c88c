/* The table behind prices.h: for each two points, the least price of a path between them that
 * leaves nothing uncancelled. A stray may stay for a fee, which the type that causes it gets back.
 * In a real proof the two come to nothing, so any fee gives a bound. */
#ifndef SEQUENT_ORDER_PRICE_TABLE_H
#define SEQUENT_ORDER_PRICE_TABLE_H

#include "sequent/order/literals.h"
#include "sequent/order/prices.h"

/* Regrets are rounded down to so few bits that the compiler can add many at once. */
typedef int16_t Price;

enum { OUT_OF_REACH = INT16_MAX / 2, CLASSES = 64, LONGEST_SIDE = 8 };

#define WITH_STRAYS ((Licence){.allows_strays = true})

/* As in order.c, a point lies between two words, or before a literal of an entry. */
typedef struct {
    Literal literal;
    uint32_t successor;
    uint32_t next_of_class; /* the next point whose literal has the same remainder, or NO_INDEX */
    Price *prices; /* by point, from this one on: of a path there that leaves nothing uncancelled */
} Point;

/* What holds of the words before a place. */
typedef struct {
    uint32_t point;
    uint32_t uncovered; /* how many have an entry beyond the test */
    uint32_t
        deposits; /* the fees that their entries pay, so that no refund makes a price negative */
    Cost worst;   /* the sum of their greatest regrets */
    uint32_t first_of_class[CLASSES]; /* from here on */
} Boundary;

struct Prices {
    Cost unit;
    Price fee;
    bool may_stray[STRAY_KINDS];
    uint32_t point_count;
    Point *points;
    Boundary *boundaries;
    Price *work; /* a row for each place on the two sides of a sequent */
};

/* The points from `first` to just below `end`. */
typedef struct {
    uint32_t first, end;
} Window;

static inline Price least(int a, int b) {
    return (Price)(a < b ? a : b);
}

static inline void fill(Price *row, Window window) {
    for (uint32_t i = window.first; i < window.end; i++)
        row[i] = OUT_OF_REACH;
}

static inline void relax(Price *restrict row, const Price *restrict other, Price price,
                         Window window) {
    for (size_t i = window.first; price < OUT_OF_REACH && i < window.end; i++) {
        const Price sum = (Price)(other[i] + price);
        row[i] = least(sum, row[i]);
    }
}

static inline Price fee_for(const Prices *self, Literal literal) {
    return (Price)(self->may_stray[stray_kind(literal)] ? self->fee : OUT_OF_REACH);
}

/* Lowers `to` by what can be reached from `from` by reading the literal. A point that is already as
 * cheap has nothing to add. */
static inline void read_literal(const Prices *self, const Price *from, Literal literal,
                                uint32_t point, Price *to, uint32_t end) {
    for (; point < end; point = self->points[point].next_of_class) {
        const uint32_t next = self->points[point].successor;
        if (self->points[point].literal == literal && next < end && from[point] < to[next])
            relax(to, self->points[next].prices, from[point], (Window){next, end});
    }
}

#endif
