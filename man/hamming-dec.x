[NAME]
hamming-dec \- decode and repair a Hamming code
[ERASURES]
A
.B ?
in
.B bits
text, and a soft symbol of zero or NaN, is an erasure.
A word with
.I s
erasures and
.I e
wrong bits is repaired if
.IR "2e + s" " is below 3, or below 4 with"
.BR \-\-secded .
[LIMITS]
Those of
.BR hamming\-enc (1).
No option repairs bits that were lost or inserted.
[SEE ALSO]
.BR hamming\-enc (1),
.BR bitnoise (1),
.BR eccutils (7)
