[NAME]
bitnoise \- damage a stream of bits, or convert its format
[RANDOM DAMAGE]
.BR \-\-flip ", " \-\-at " and " \-\-every
count from the start of each frame; random damage runs on through the frames.
A bit that lies past the end of its frame draws a warning.
The same seed gives the same damage on every machine, however the input is cut into reads.
[CONVERSION]
Hard bits become symbols of full strength, and an erasure stays one wherever the output can hold it.
Floats keep their values in
.B f32
and six digits of them in
.BR soft ;
for
.B s8
and
.B u8
they are scaled as a decoder would scale them.
[LIMITS]
Offsets go up to 2^60, and Eb/N0 from \-100 to 100 dB.
With
.BR \-\-ebn0 ,
.B s8
and
.B u8
clip at four times the amplitude.
[SEE ALSO]
.BR bitcmp (1),
.BR bersim (1),
.BR eccutils (7)
