# usage: TOOL --help | awk -f tidy-page.awk - PAGE
# help2man fills the examples like prose; this puts them back as --help has them, line for line.
# It also raises the notes and the exit status to sections of their own.
function roff(text,    result, i, c) {
    for (i = 1; i <= length(text); i++) {
        c = substr(text, i, 1)
        result = result (c == "\\" ? "\\e" : c == "-" ? "\\-" : c == "'" ? "\\(aq" : c == "^" ? "\\(ha" : c)
    }
    return (result ~ /^\./ ? "\\&" : "") result
}

FNR == NR {
    if (in_examples)
        examples = examples roff(substr($0, 3)) "\n"
    in_examples = in_examples || $0 == "Examples:"
    next
}
/^\.SH / { skipping = 0 }
/^\.SH EXAMPLES/ {
    printf ".SH EXAMPLES\n.EX\n%s.EE\n", examples
    skipping = 1
}
/^(\.SS "?)?Notes:"?$/ { $0 = ".SH NOTES" }
/^(\.SS "?)?Exit status:"?$/ { $0 = ".SH \"EXIT STATUS\"" }
/^\.PP$/ { paragraph = !skipping && !after_heading; next }
!skipping {
    if (paragraph && !/^\.(SH|SS|TP|IP)/)
        print ".PP"
    print
    paragraph = 0
    after_heading = /^\.S[HS] /
}
