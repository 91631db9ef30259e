[NAME]
rs-enc \- add Reed-Solomon check symbols
[CODES]
A word is a polynomial with its first byte as the highest coefficient, and its check bytes follow its
data.
.B \-n
and
.B \-k
each amend only their own number, so a shortened code needs both.
.B qr
and
.B datamatrix
come in the size of one small symbol; give
.B \-n
and
.B \-k
for any other.
.PP
.B \-\-symbol\-bits
alone picks the field that textbooks and MATLAB use, and
.B \-\-field
alone sets the symbol size.
A data byte that does not fit a symbol is an error.
.PP
.EX
$ echo 0102030405060708090a0b | rs\-enc \-X \-\-symbol\-bits=4 \-k 11 \-\-first\-root=0
0102030405060708090a0b03030c0c
.EE
[PROTECTING A BACKUP]
With
.BI \-\-interleave= D\fR,
byte i of a group goes to word i mod D, as in CCSDS.
The data stays in order, and a run of damage is shared among D words.
An incomplete last group joins the one before it.
.PP
With the default code,
.B tar c dir | rs\-enc \-\-interleave=4096
grows by 14% and survives any one run of 64 KiB of overwritten bytes, once the archive fills a group
(892 KiB).
A smaller archive of B bytes makes B/223 words, rounded up, and survives a run of 16 bytes for each:
about 7% of its size.
Twice as much is repaired where
.B rs\-dec \-\-erasures
can be told the place.
.PP
No setting survives lost or inserted bytes, which shift all that follows.
Copy a failing disk with a tool that fills what it cannot read, such as
.BR ddrescue (1).
A run of zeros that covers whole groups is not noticed, since zeros are codewords.
[LIMITS]
Symbols have 2 to 8 bits.
With M bits, N is at most 2^M\-1, and K is from 1 to N\-1.
The field polynomial must be primitive.
The first root is at most 2^M\-1; the root step is less than that, and shares no factor with it.
The dual basis exists only for field 0x187.
An interleaved group holds at most 8 MiB.
[SEE ALSO]
.BR rs\-dec (1),
.BR codeinfo (1),
.BR eccutils (7)
