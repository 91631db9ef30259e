[NAME]
paritycheck \- check, add or strip parity bits
[BLOCKS]
With
.BR \-\-rows ,
the row of column parities has its own parity bit, like any other row.
A last, incomplete block sends the rows it has, then that row.
Checking never repairs;
.B \-\-decode
repairs one wrong bit a block and notices any two.
With
.B \-\-columns\-only
it can only notice.
[LIMITS]
A word, or a block of rows, holds at most 1,048,576 data bits; a block has at most 131,072 rows.
.B \-\-ascii
refuses a byte whose top bit is set.
[SEE ALSO]
.BR crcsum (1),
.BR hamming\-enc (1),
.BR eccutils (7)
