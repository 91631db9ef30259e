[NAME]
crcsum \- compute, list, check, append and verify any CRC
[MODELS]
Names are those of Greg Cook's CRC RevEng catalogue.
Punctuation and case are ignored, and the part after the slash is enough where it is unique.
An alias that people use for several models follows the catalogue, and names its rivals on standard error.
.PP
A model in RevEng's notation may carry its
.B check
and
.BR residue ,
which are then verified.
Numbers are decimal, or hex after
.BR 0x .
.EX
$ printf 123456789 | crcsum \-a \(aqwidth=16 poly=0x1021 init=0xffff check=0x29b1\(aq
29b1  \-
.EE
[WIRE ORDER]
A CRC follows its data as the register shifts out: high byte first, or low byte first for a reflected model.
Where the width is not whole bytes, zeros fill the last byte as if they were further bits;
.B \-\-endian
instead writes the value as a number, filled on the left.
So does a model that reflects only one side, low byte first if that is its output.
With
.BR \-\-word\-size ,
a CRC of that size is stored as one more little-endian word.
.PP
.B \-\-strip
and
.B \-\-correct
write a failed frame as it came, name it, and exit 1.
.B \-\-correct
repairs nothing in a frame longer than the generator's period, where two places leave the same remainder.
It assumes one wrong bit.
Where the CRC has distance D at the frame's length (see
.BR codeinfo (1)),
D\-1 or more wrong bits can be mistaken for one: the frame is then made worse, with exit status 0.
For Modbus that is three bits.
[CHECK LISTS]
Results, summaries and options are those of
.BR sha256sum (1),
but a list with no valid line gives exit status 2.
Tagged lines name their own algorithm;
.B cksum
lines are checked as
.BR cksum (1)
made them; the others need the
.B \-a
that made them.
No line records
.BR \-\-word\-size ,
and a tagged one does not record
.BR \-\-decimal :
give those again.
A line in another form or width than the rest is malformed, and only
.B \-\-strict
makes that a failure.
.PP
A list may be UTF-8 or UTF-16, with any line ends, and with
.B ;
or
.B #
comments.
A name is tried as it stands.
Only if no such file exists is it tried without quotes, with
.B /
for
.BR \e ,
and as Windows-1252.
Names in an SFV are relative to the SFV's own folder; in other lists, to the current one.
.PP
SFV has no escapes.
A name with a line end in it is escaped as in the other forms, and one that ends in a blank is quoted; only this tool reads those back.
RHash also fails on a name with a backslash.
.PP
.B \-r
takes regular files and links to them, and passes over devices, pipes, sockets, links to directories, and the list that it is writing.
[SHARDING]
Parts of a file can be summed anywhere, and combined.
Add
.B \-\-sshlogin
to take the same command to hosts that all see the file.
.EX
$ seq 100000 >huge && crcsum huge
c1100f0d  huge
$ size=$(wc \-c <huge) part=200000; for ((at = 0; at < size; at += part)); do \e
    echo $at $((size \- at < part ? size \- at : part)); done >ranges
$ parallel \-k \-\-colsep \(aq \(aq \e
    \(aqecho $(crcsum \-\-offset={1} \-\-length={2} <huge | cut \-d" " \-f1):{2}\(aq <ranges |
    xargs crcsum \-\-combine
c1100f0d
.EE
[LIMITS]
Widths run from 1 to 128.
.B \-\-correct
takes frames of up to 2^24 bits.
A list's lines may have 16,384 bytes, and it may have 256 different tags.
A range that goes past the end of its file is an error.
[SEE ALSO]
.BR cksum (1),
.BR codeinfo (1),
.BR crcfind (1),
.BR inetsum (1),
.BR eccutils (7)
