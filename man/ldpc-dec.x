[NAME]
ldpc-dec \- repair low-density parity-check codewords
[METHOD]
The decoder is layered min-sum, with normalisation and a small offset.
It finds the scale of each word by itself, so it needs no estimate of the noise.
An erasure is a ? in
.B bits
text, or an undecided soft symbol.
[FAILURES]
A word is good only if every bit is decided and every check holds.
So a word with too many erasures fails, and so does one with any erasure under
.BR \-\-detect .
A repair that would change the shortened part of a word is a failure.
.PP
No number of errors is certain to be repaired.
Heavy damage may also lead to another codeword, which no check can tell from the right one.
The shorter the code, the likelier that is; where it matters, put a CRC inside the data.
.PP
Where every check has an even number of bits, as in the CCSDS codes, an inverted codeword is a codeword too, so a wrong
.B \-\-positive
passes.
Min-sum is weak on a small, dense matrix such as a Hamming code's; use
.B block\-dec \-\-check\-matrix
for those.
[LIMITS]
Those of
.BR ldpc\-enc (1),
which also describes the codes.
.B \-\-iterations
is at most 10,000.
Each thread takes up to 64 bytes for each one in the matrix.
[SEE ALSO]
.BR ldpc\-enc (1),
.BR bersim (1),
.BR eccutils (7)
