#!/usr/bin/env bats
load helper

setup() {
    need_program pcapsum
    set -o pipefail
    cd "$BATS_TEST_TMPDIR" || return
}

ADDRESSES4=c0000201c0000202
ADDRESSES6=20010db800000000000000000000000120010db8000000000000000000000002

# capture HEX [MISSING]: a capture of one raw IP packet, of which MISSING more bytes were cut off.
capture() {
    local hex=${1// /}
    printf 'a1b2c3d40002000400000000000000000000ffff%08x%016x%08x%08x%s' "${LINK:-101}" 0 \
        $((${#hex} / 2)) $((${#hex} / 2 + ${2:-0})) "$hex" | tr a-f A-F | basenc -d --base16
}

# judges HEX LINE [STATUS [MISSING]]: the last line that --all gives, without the packet number.
judges() {
    capture "$1" "${4:-0}" >one.pcap
    gives '' "pcapsum --all one.pcap | tail -n 1 | cut -f 2- | tr '\t' ' '" "$2" "${3:-0}"
}

# Prints each kind of checksum that tshark checked, with its status: 0 is bad and 1 good.
tshark_statuses() {
    tshark -n -r "$1" -o ip.check_checksum:TRUE -o tcp.check_checksum:TRUE \
        -o udp.check_checksum:TRUE -T fields -e ip.checksum.status -e tcp.checksum.status \
        -e udp.checksum.status -e icmp.checksum.status -e icmpv6.checksum.status 2>/dev/null |
        grep -o '[0-9]'
}

@test "real captures give the expected verdicts" {
    need_samples
    cd "$SAMPLES/pcap"
    run -1 --separate-stderr pcapsum --all -- *.pcap *.pcapng
    assert_equal "$(sort <<<"$output")" "$(tail -n +2 EXPECTED.tsv | sort)"
}

@test "only what is not good is printed, and only bad fails" {
    need_samples
    cd "$SAMPLES/pcap"
    gives '' 'pcapsum dns_tcp.pcap' ''
    says 'dns_tcp.pcap: packets=11 skipped=0 good=22 bad=0 offloaded=0 none=0 unverifiable=0'
    gives '' 'pcapsum <ip4-bad-chksum.pcap' '1\tipv4\t0001\t7cca\tbad' 1
    gives '' 'pcapsum localhost-bad-chksum.pcap | grep -c offloaded' 6
}

@test "tshark finds mended captures good" {
    need_samples
    need_program tshark
    need_program mergecap
    unit make-capture 300 1 spoiled >made.pcap
    mkdir mended
    for file in "$SAMPLES"/pcap/*.pcap* made.pcap; do
        pcapsum --fix "$file" >"mended/${file##*/}"
    done
    mergecap -a -w all.pcapng mended/*
    run -1 pcapsum --all "$SAMPLES"/pcap/*.pcap* made.pcap
    assert_equal "$(tshark_statuses all.pcapng | sort | uniq -c | tr -s ' ')" \
        " $(grep -vc ^pcapsum: <<<"$output") 1"
}

@test "mending changes checksums only, in every form of file and on every link" {
    local form
    for form in '' nano big-endian pcapng 'pcapng big-endian' sll sll2 null 'null big-endian' raw; do
        # shellcheck disable=SC2086 # several words
        unit make-capture 1000 2 $form >good && unit make-capture 1000 2 'spoiled' $form >./spoiled
        gives '' 'pcapsum good' ''
        says 'packets=1000 skipped=0'
        run -1 pcapsum spoiled
        pcapsum --fix spoiled | cmp - good
    done
}

@test "a pipe that trickles gives the same bytes" {
    unit make-capture 30 3 pcapng spoiled | trickle 37 | pcapsum --fix >mended
    unit make-capture 30 3 pcapng | cmp - mended
}

@test "a zero in UDP" {
    judges "4500001c000000004011f6cd$ADDRESSES4 0001000200080000" 'udp 0000 7bd7 none'
    pcapsum --fix one.pcap | cmp - one.pcap
    judges "6000000000081140$ADDRESSES6 0001000200080000" 'udp 0000 a466 bad' 1
    judges "6000000000081140$ADDRESSES6 a467000200080000" 'udp 0000 ffff bad' 1
    judges "6000000000081140$ADDRESSES6 a46700020008ffff" 'udp ffff ffff good'
}

@test "a zero elsewhere has two forms" {
    judges "4500001c000000004001f6dd$ADDRESSES4 08000000f7ff0000" 'icmp 0000 0000 good'
    judges "4500001c000000004001f6dd$ADDRESSES4 0800fffff7ff0000" 'icmp ffff 0000 good'
    judges "4500001c000000004001f6dd$ADDRESSES4 0000000000000000" 'icmp 0000 ffff bad' 1
}

@test "the pseudo-header's sum, with or without the length, is offloaded" {
    judges "4500001c000000004011f6cd$ADDRESSES4 000100020008841d" 'udp 841d 7bd7 offloaded'
    judges "4500001c000000004011f6cd$ADDRESSES4 0001000200088415" 'udp 8415 7bd7 offloaded'
}

@test "fragments and cut packets are unverifiable" {
    judges "4500001c000020004011d6cd$ADDRESSES4 0001000200081234" 'udp 1234 - unverifiable'
    judges "4500001c000000014011f6cc$ADDRESSES4 0001000200081234" 'udp - - unverifiable'
    judges "6000000000102c40$ADDRESSES6 1100000100000001 0001000200081234" 'udp 1234 - unverifiable'
    judges "6000000000102c40$ADDRESSES6 1100000000000001 000100020008a466" 'udp a466 a466 good'
    judges "4500001d000000004011f6cc$ADDRESSES4 0001000200091234" 'udp 1234 - unverifiable' 0 1
    judges "4500001d000000004001f6dc$ADDRESSES4 0800f7ff00000000" 'icmp f7ff - unverifiable'
    judges 4500001c000000004011f6cd 'ipv4 f6cd - unverifiable' 0 16
}

@test "routes, jumbograms, authentication and tunnels lead to the right pseudo-header" {
    local udp4=0001000200087bd7 udp6=000100020008a466 relay=${ADDRESSES6%2}9
    judges "47000024000000004011a7bb$ADDRESSES4 01830708c0000209 $udp4" 'udp 7bd7 7bd7 good' 1
    judges "6000000000182b40$relay 11010301ff700000 0200000000000000 $udp6" 'udp a466 a466 good'
    judges "6000000000182b40$relay 1101fd0100000000 0200000000000000 $udp6" 'udp a466 - unverifiable'
    judges "6000000000000040$ADDRESSES6 1100c20400000010 $udp6 aaaa" 'udp a466 a466 good'
    judges "6000000000143340$ADDRESSES6 110100000000000100000001 $udp6" 'udp a466 a466 good'
    judges "60000000001c0440$relay 4500001c000000004011f6cd$ADDRESSES4 $udp4" 'udp 7bd7 7bd7 good'
}

@test "a damaged capture gives the packets before the damage" {
    for form in nano pcapng; do
        unit make-capture 20 4 spoiled $form | head -c -5 >damaged
        gives '' 'pcapsum --all damaged | tail -n 1 | cut -f 1' 19 2
        says 'damaged: cannot read packet 20: truncated'
        gives '' 'pcapsum --fix damaged >mended' '' 2
        unit make-capture 19 4 $form | cmp - mended
    done
}

@test "what cannot be checked is refused, and the other files are still read" {
    refuses '' pcapsum 'it is empty'
    refuses 'plain text, and enough of it' 'pcapsum --fix' 'not a pcap or pcapng capture'
    assert_output ''
    LINK=105 capture 00 >radio
    refuses '' 'pcapsum radio' 'link type 105'
    unit make-capture 0 1 >empty
    refuses '' 'pcapsum empty' 'found no checksum in its 0 packets'
    refuses '' 'pcapsum --fix empty empty' ''
    capture "6000000000081140$ADDRESSES6 0001000200080001" >$'a\tb'
    gives '' 'pcapsum missing a?b' 'a\\tb\t1\tudp\t0001\ta466\tbad' 2
}

@test "memory stays flat" {
    need_plain_build
    unit make-capture 100000 5 pcapng | within_memory 24 pcapsum --fix >/dev/null
}
