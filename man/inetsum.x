[NAME]
inetsum \- compute and verify the Internet checksum and other additive checksums
[WORDS]
Data is cut into words, highest bit first, and zeros fill the last one.
Only
.B fletcher32
takes its words little-endian, as the published examples do.
A check value follows its data high byte first, unless
.B \-\-endian
says otherwise.
.PP
.B xtp
has the XOR of the words in its upper half.
The lower half is rotated left by one bit before each word is XORed in.
.PP
In a tag, and after
.BR \-a ,
a width may follow the name, as in
.BR sum\-16 .
Lists work as in
.BR crcsum (1).
[LIMITS]
Additive checksums miss swapped words and many double errors; prefer a CRC where the format is yours to choose.
.B bsd
and widths other than 8, 16 and 32 run on no vector kernel.
[SEE ALSO]
.BR crcsum (1),
.BR pcapsum (1),
.BR sum (1),
.BR eccutils (7)
