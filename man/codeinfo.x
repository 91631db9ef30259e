[NAME]
codeinfo \- say what a code can detect and correct
[BLOCK CODES]
The subjects
.BR parity ,
.B hamming
and
.B block
print these keys.
.TP
.BR n ", " k ", " rate ", " redundancy
The bits of a codeword and of its data, k/n, and n\-k.
.TP
.BR dmin ", " detects ", " corrects
The minimum distance, and how many errors are always noticed or, instead, always repaired.
.TP
.B trade\-offs
For each t repaired, the e errors that are still always noticed.
.TP
.BR perfect ", " linear ", " cyclic
yes or no.
.TP
.B weights
WEIGHT:COUNT for the codewords.
A list that ends in "..." goes on with numbers too large to print.
A linear code with inverted bits, as under odd parity, has
.B distances
instead: those from any codeword to all of them.
.TP
.BR G ", " H
The generator and check matrices, a row a line, without any inversion.
.PP
.B \-\-table
prints the codebook, in the form that
.B block\-enc \-\-codebook
reads, and
.B \-\-syndromes
a lightest error for each syndrome.
.PP
.EX
$ codeinfo hamming \-\-syndromes | head \-n 4
000 0000000
001 1000000
010 0100000
011 0010000
.EE
[REED-SOLOMON CODES]
Lengths and errors are counted in symbols.
.B erasures
is how many symbols of known place can be filled in, and
.B corrects\-burst
the longest run of wrong bits that is always repaired.
.B miscorrection
is the chance that a word of pure noise is taken for a repairable one.
.B generator
lists the coefficients from the highest power down, and
.B \-\-table
the elements of the field.
[CONVOLUTIONAL CODES]
.B dfree
is the least weight of an error event: a path that leaves state zero and comes back.
.B spectrum
gives WEIGHT:COUNT for the events of the eight lowest weights, and
.B bit\-spectrum
the wrong data bits that they cause.
For a punctured code both are summed over the
.B period
of the mask, in steps.
.B asymptotic\-gain
is the coding gain of soft decoding on a very good channel.
.BR matlab ,
.B libfec
and
.B gnuradio
give the polynomials as those programs write them.
.PP
A state is written with its newest bit first.
.B \-\-table
prints the transitions, and
.B \-\-dot
a picture for Graphviz, in which branches with a non-zero input are dashed.
.PP
.EX
$ codeinfo conv \-g 7,5 \-\-dot=circuit >circuit.dot
.EE
.PP
Then
.B dot \-Tpng \-O circuit.dot
draws it.
[LIMITS]
Weights, matrices and syndromes are worked out for words of up to 4,096 bits.
Weights need k or n\-k to be at most 28;
.B \-\-table
takes k up to 16, and
.B \-\-syndromes
n\-k up to 16.
.PP
A convolutional code has a spectrum if it is not catastrophic, has at most 2^16 states, and at most
2^23 branches in a period of its mask.
For a larger one the search for dfree is cut off after 2^24 branches.
.B \-\-table
takes up to 2^20 transitions, and a state diagram or trellis up to 512.
[SEE ALSO]
.BR crcsum (1),
.BR paritycheck (1),
.BR hamming\-enc (1),
.BR block\-enc (1),
.BR conv\-enc (1),
.BR rs\-enc (1),
.BR ldpc\-enc (1),
.BR dot (1),
.BR eccutils (7)
