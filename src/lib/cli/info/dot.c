#include "cli/info/dot.h"

#include "io/output.h"

/* Graphviz reads escapes after '\' and entities after '&', even inside quotes. */
static void print_quoted(const char *text)
{
    output_text("\"");
    for (; *text; text++) {
        const unsigned char character = (unsigned char)*text;
        if (character == '"' || character == '\\')
            output_printf("\\%c", character);
        else if (character == '&')
            output_text("&amp;");
        else
            output_printf("%c", character < ' ' ? '?' : character);
    }
    output_text("\"");
}

void dot_begin(const char *title)
{
    output_text("digraph code {\n  graph [fontname=Helvetica, labelloc=t, pad=0.2, label=");
    print_quoted(title);
    output_text(" + \"\\n \"");
    output_text("];\n"
                "  node [fontname=Helvetica, fontsize=12];\n"
                "  edge [fontname=Helvetica, fontsize=10, arrowsize=0.6];\n");
}

void dot_begin_grid(const char *title)
{
    dot_begin(title);
    output_text("  layout=neato;\n  node [shape=none, label=\"\", width=0, height=0, margin=0];\n");
}

void dot_end(void)
{
    output_text("}\n");
}

/* Leaves the list of attributes open. */
static void open_node(struct spot spot)
{
    output_printf("  \"%d,%d\" [pos=\"%.1f,%.1f!\"", spot.x, spot.y, 0.3 * spot.x, 0.3 * spot.y);
}

void dot_put(struct spot spot, enum dot_part part, const char *label)
{
    static const char *const looks[] = {
        [DOT_TEXT] = "margin=0.04",
        [DOT_CELL] = "shape=box, width=0.42, height=0.36, style=filled, fillcolor=gray92",
        [DOT_ADDER] = "shape=circle, fixedsize=true, width=0.22, height=0.22, label=\"+\"",
        [DOT_JUNCTION] = "shape=point, width=0.06, height=0.06",
        [DOT_INVERTER] = "shape=box, width=0.4, height=0.22, fontsize=9, label=NOT",
    };
    open_node(spot);
    output_printf(", %s", looks[part]);
    if (label) {
        output_text(", label=");
        print_quoted(label);
    }
    output_text("];\n");
}

void dot_line(struct spot from, struct spot to, const char *attributes)
{
    open_node(from);
    output_text("];");
    open_node(to);
    output_printf("];\n  \"%d,%d\" -> \"%d,%d\" [%s];\n", from.x, from.y, to.x, to.y, attributes);
}
