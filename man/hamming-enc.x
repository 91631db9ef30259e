[NAME]
hamming-enc \- encode with a Hamming code
[LIMITS]
A word holds 1 to 65,519 data bits, or with
.B \-k line
up to 1,048,576.
An interleaved group holds at most 2^26 coded bits.
[SEE ALSO]
.BR hamming\-dec (1),
.BR codeinfo (1),
.BR eccutils (7)
