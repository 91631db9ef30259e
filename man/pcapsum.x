[NAME]
pcapsum \- check and mend the checksums in a packet capture
[WHAT IS CHECKED]
The link may be Ethernet with any number of VLAN tags, either Linux cooked form, BSD loopback or raw IP.
IPv6 extension headers, authentication headers and IP in IP are passed through.
A packet ends where its IP length says, so Ethernet's padding is left out;
a length of 0, as segmentation offload leaves it, means the whole frame.
The pseudo-header takes the final destination of a source route or a routing header (types 0, 2, 3 and 4),
and the home address of Mobile IPv6.
.PP
A checksum is
.B offloaded
if it holds just the sum of the pseudo-header, with or without the length.
That is normal for packets captured on the host that sent them, but their data goes unchecked.
A UDP checksum of 0000 is
.B none
over IPv4 and
.B bad
over IPv6.
A checksum is
.B unverifiable
in a fragment, in a packet that was cut short, where the lengths in the headers disagree,
and behind a routing header of another type.
A value that cannot be told is printed as \-.
.PP
The summary counts the packets, those skipped because no checksum was found in them (such as ARP),
and the checksums of each verdict.
[MENDING]
.B \-\-fix
rewrites the bad and the offloaded checksums.
It also writes 0000 for ffff where the sum is zero, except in UDP:
receivers take both, but analysers frown on ffff.
Every other byte of the file stays as it is, and with them its format, byte order, timestamps and comments.
A new checksum makes damaged data look sound; it does not repair it.
.PP
Of a damaged capture, the packets before the damage are checked or written, and the exit status is 2.
[LIMITS]
Only files and pipes are read, never an interface.
Fragments are not reassembled.
Packets inside other tunnels (GRE, VXLAN, MPLS, PPPoE, ESP), those quoted in ICMP errors,
and those more than 8 IP headers deep are not checked.
An Ethernet frame check sequence is neither checked nor mended.
.PP
libpcap reads packets of up to 256 KiB, and stops at a pcapng interface whose link type or snapshot length
differs from the first one's.
[SEE ALSO]
.BR inetsum (1),
.BR tcpdump (1),
.BR tshark (1),
.BR eccutils (7)
