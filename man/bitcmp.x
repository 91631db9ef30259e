[NAME]
bitcmp \- count the bits in which two files differ
[BURSTS]
A burst runs from a wrong bit to the last wrong bit before
.B \-\-gap
good ones, or before the end of the frame.
Soft symbols are compared by their signs.
As with
.BR cmp (1),
two empty files are the same.
[SEE ALSO]
.BR bitnoise (1),
.BR bersim (1),
.BR eccutils (7)
