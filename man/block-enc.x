[NAME]
block-enc \- encode with any binary block code
[CODES]
.TP
.B \-\-codebook
The first group of digits on a line is the dataword, and the rest is its codeword.
Every dataword must be there, in any order, and no two may share a codeword.
.TP
.B \-\-matrix
The codeword is the sum of the rows whose data bit is 1.
The code is systematic if the columns of the identity matrix are among those of G.
.TP
.B \-\-check\-matrix
The code is always systematic.
The check bits stand where H has the columns of the identity matrix, or else as far right as they can.
.TP
.BR \-g " and " \-n
The data, then the remainder of data times x^(n\-k) by the generator, highest power first.
An N below the generator's period gives a shortened cyclic code.
.TP
.BI "\-c bch:" N , K
The narrow-sense BCH code over the smallest field GF(2^m) that has N nonzero elements, with the field
polynomial that MATLAB uses.
An unsuitable K is refused with the nearest that exist.
.PP
The rows of a matrix must be independent, and each on a line of its own.
The files are
.B bits
text, so comments and separators are allowed; they may be pipes.
.PP
.EX
$ printf \(aq0001111\en0110011\en1010101\en\(aq >H.txt
$ echo 1011 | block\-enc \-\-bits \-\-check\-matrix=H.txt
0110011
.EE
.PP
A shortened word lacks its leading data bits in cyclic, Golay, POCSAG and BCH codes, and its trailing
ones in the others.
[LIMITS]
Cyclic and BCH codes have up to 65,535 bits a word; matrices and repetition codes up to 4,096.
A codebook has codewords of up to 1,024 bits, and datawords of up to 16, or 12 unless it is a linear
code with or without inverted bits.
A line of a file has up to 65,536 bytes.
An interleaved group holds at most 8 MiB.
.BR block\-dec (1)
cannot repair every code within these limits.
[SEE ALSO]
.BR block\-dec (1),
.BR codeinfo (1),
.BR hamming\-enc (1),
.BR eccutils (7)
