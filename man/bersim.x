[NAME]
bersim \- measure the error-rate curve of an encoder and a decoder
[METHOD]
Both commands first run without noise, and must give the data back.
That also shows which of
.BR raw ", " s8 ", " f32 ", " u8 " and " unpacked
the decoder reads.
Each point then runs the three commands one after another, on blocks that double in size up to 128 KiB.
It stops at
.B \-\-errors
bit errors, if those lie in at least a twenty-fifth as many stretches of 3,360 bits.
.PP
The confidence interval comes from the variance among those stretches, so it allows for a decoder's bursts.
With few bursts it is somewhat too narrow; raise
.B \-\-errors
where that matters.
With no error at all its upper end is 3/bits, which holds only for independent errors.
[LIMITS]
At most 1,000 points, blocks of at most 4 MiB, and 1 GiB of output from one command.
A code that cannot shorten needs a
.B \-\-block
that is whole words.
[SEE ALSO]
.BR bitnoise (1),
.BR codeinfo (1),
.BR eccutils (7)
