[NAME]
ldpc-enc \- encode with a low-density parity-check code
[CODES]
.TP
.BI wifi\- N \- RATE
The twelve codes of IEEE 802.11n: N is 648, 1296 or 1944, and RATE is 1/2, 2/3, 3/4 or 5/6.
The puncturing and repetition with which 802.11 fits words to OFDM symbols are not applied.
.TP
.BR ccsds\-tc\-128 ", " ccsds\-tc\-256 ", " ccsds\-tc\-512
The CCSDS telecommand codes, of rate 1/2.
.TP
.B ccsds\-c2
The CCSDS near-Earth code, as the standard's generator defines it: 7,154 data bits, then 1,022 of parity.
Its check matrix has rank 1,020, so this is a subcode of an (8176,7156) code.
The (8160,7136) frames of CCSDS telemetry are these words with 18 leading zeros left out and two zeros added at the end.
.PP
A last, incomplete word is shortened: its missing data bits count as trailing zeros, and are not sent.
[ALIST FILES]
An alist file gives the numbers of columns (n) and rows, the greatest column and row weights, each column's
weight, each row's weight, the rows of each column, and the columns of each row.
Places count from 1.
Zeros may pad the lists, and # starts a comment.
The two halves must agree.
.PP
Rows may be redundant: k is n less the rank.
The parity takes the last independent columns, and the data fills the others in order.
The (7,4) Hamming code:
.PP
.EX
$ echo 7 3  3 4  2 2 2 3 1 1 1  4 4 4 >h.alist
$ echo 1 2  1 3  2 3  1 2 3  1  2  3 >>h.alist
$ echo 1 2 4 5  1 3 4 6  2 3 4 7 >>h.alist
$ echo 1011 | ldpc\-enc \-\-bits \-\-alist=h.alist
1011010
.EE
[LIMITS]
A matrix may have 65,536 rows, 65,536 columns, 2^28 entries, 262,144 ones, and 255 ones in a column.
That takes in the short frames of DVB-S2, but not the normal ones.
A matrix near these limits takes seconds to prepare, and can need more than 64 MiB.
[SEE ALSO]
.BR ldpc\-dec (1),
.BR codeinfo (1),
.BR eccutils (7)
