[NAME]
crcfind \- find the CRC or checksum that made a set of frames
[LAYOUTS]
A frame is taken to be a header, a message, a gap, the check value and a trailer.
Only the message is summed.
The header may have up to 8 bytes, the gap 1 and the trailer 4.
The value may be in either byte order, and in bytes or ASCII hex digits;
one that does not fill its bytes lies in their low bits, or for an unreflected CRC in either end.
The message may have been summed as hex text in either case, which is a common mistake,
or as little-endian words of 4 bytes, as an STM32 does.
.PP
The printed command takes the raw bytes of one frame up to its check value, and prints that value.
Where it is not a pipeline, add
.B \-X \-\-verify
to check more frames, or
.B \-X \-\-append
to make them.
.PP
With
.B \-B
frames are bits in wire order, of any length, and end in their CRC.
[CERTAINTY]
Among many models some fit by chance.
Each fit is weighed by the check bits it gets right, less the bits it took to choose the model and the layout.
Repeated frames do not count, nor do those that follow linearly from others.
A fit is printed if chance would give it at most once in 64 tries, and no other is far better.
It is
.B sure
if chance would give it at most once in a million, it has no rival, and no parameter is left open.
Otherwise standard error says what would settle it.
.PP
Frames of one length cannot tell init from xorout:
every init has an xorout that makes up for it, at that length only.
If the polynomial has the factor x+1, a few pairs give the same values at every length, and one of them is printed.
A header that never changes cannot be told from another init.
In each case a value of all zeros or all ones is preferred.
[LIMITS]
At most 16,384 frames and 4 MiB in all, and every one must fit.
Where a catalogue model or a checksum fits only half of them or more, standard error may name it.
.PP
An unknown CRC must have 3 to 64 bits and a polynomial that ends in +1.
It takes at least three frames of one length, or four of any lengths;
two will do if init and xorout are each all zeros or all ones.
Narrow CRCs need more: about a dozen frames at 3 or 4 bits.
It is solved from frames of up to 8 KiB, in the likelier layouts only, and in fewer of them as the frames grow.
A CRC that reflects only its input or only its output is solved only in the plain layout.
[SEE ALSO]
.BR crcsum (1),
.BR inetsum (1),
.BR codeinfo (1),
.BR eccutils (7)
