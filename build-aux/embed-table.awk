# Turns a tab-separated table into the rows of a C initialiser, every field a string.
# Blank lines, "#" comments and the heading (the first other line) are left out.
BEGIN { FS = "\t" }
/^#/ || /^$/ { next }
columns == 0 { columns = NF; next }
NF != columns {
    printf "%s:%d: %d fields, but the heading has %d\n", FILENAME, FNR, NF, columns | "cat >&2"
    exit 1
}
{
    row = "{"
    for (i = 1; i <= NF; i++)
        row = row "\"" $i "\"" (i < NF ? ", " : "},")
    print row
}
