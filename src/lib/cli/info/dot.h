/* Graphviz drawings on a grid. Every place is fixed, so that a picture looks as in a textbook. */
#ifndef ECC_CLI_INFO_DOT_H
#define ECC_CLI_INFO_DOT_H

/* Places are in units of 0.3 inch, with y upwards. One part stands in a place. */
struct spot {
    int x, y;
};

#define SPOT(x, y) ((struct spot){(int)(x), (int)(y)})

enum dot_part { DOT_TEXT, DOT_CELL, DOT_ADDER, DOT_JUNCTION, DOT_INVERTER };

/* Starts a graph that Graphviz lays out by itself. Whatever `title` holds is shown as text. */
void dot_begin(const char *title);

/* Starts one that is drawn with the calls below. */
void dot_begin_grid(const char *title);

void dot_end(void);

/* `label` is for DOT_TEXT and DOT_CELL. */
void dot_put(struct spot spot, enum dot_part part, const char *label);

/* A straight line with the given Graphviz attributes. Where an end has no part, it is a corner. */
void dot_line(struct spot from, struct spot to, const char *attributes);

static inline void dot_wire(struct spot from, struct spot to)
{
    dot_line(from, to, "arrowhead=none");
}

static inline void dot_arrow(struct spot from, struct spot to)
{
    dot_line(from, to, "arrowhead=normal");
}

#endif
