#!/usr/bin/env bats
# ldpc-enc and ldpc-dec.
load helper

TC='--hex -c ccsds-tc-128'
TC_DATA=0001020304050607
TC_WORD=${TC_DATA}3499988794e16256
HAMMING='7 3\n3 4\n2 2 2 3 1 1 1\n4 4 4\n1 2 0\n1 3 0\n2 3 0\n1 2 3\n1 0 0\n2 0 0\n3 0 0\n1 2 4 5\n1 3 4 6\n2 3 4 7\n'

# hamming_alist [SED-SCRIPT]: writes h.alist.
hamming_alist() {
    printf %b "$HAMMING" | sed "${1-}" >h.alist
}

# bats test_tags=portable
@test "codewords meet H, and every kernel decodes as the reference does" {
    unit ldpc
}

@test "the CCSDS telecommand example is encoded and repaired" {
    gives $TC_DATA "ldpc-enc $TC" $TC_WORD
    gives "80010203040506f7${TC_WORD:16}" "ldpc-dec $TC --stats" $TC_DATA
    says 'ldpc-dec: words=1 corrected=1 errors=5 failed=0'
    gives $TC_WORD "ldpc-dec $TC --stats" $TC_DATA
    says 'words=1 corrected=0 errors=0 failed=0'
}

@test "published codewords match, both ways" {
    need_samples
    local name data rest count=0
    while read -r name data rest; do
        name=${name#n} name=wifi-${name%_*}-${name: -2:1}/${name: -1}
        gives "$data" "ldpc-enc -B -c $name" "$rest"
        gives "$rest" "bitnoise -B --flip=3,200,640 | ldpc-dec -B -c $name" "$data"
        count=$((count + 1))
    done < <(tail -n +2 "$SAMPLES/vectors/ldpc-wifi.tsv")
    while read -r name data rest; do
        name=ccsds-tc-$((8 * ${#data}))
        gives "$data" "ldpc-enc -X -c $name" "$data$rest"
        gives "$data$rest" "bitnoise -X --flip=3,100 | ldpc-dec -X -c $name" "$data"
        count=$((count + 1))
    done < <(tail -n +2 "$SAMPLES/vectors/ldpc-ccsds-tc.tsv")
    ((count >= 7))
}

@test "ccsds-c2 has the generator of CCSDS 131.0-B" {
    # The first 128 bits, behind a zero, of the first rows of the circulants B(1,1), B(1,2), B(2,1), B(2,2).
    printf '1%07153d\n%0511d1%06642d\n' 0 0 0 >units
    gives '' "ldpc-enc -B -c ccsds-c2 units | cut -c7155- | fold -w511 | sed s/^/0/ | cut -c-128 | bitnoise -I bits -O hex" \
        '55bf56cc55283dfeefea8c8cff04e1eb\n6855ae08698a50aa3051768793dc2385\n62b21cf0aee0649fa67b7d0ea6551c1c\n64b71f486ad57125660c4512247b229f'
}

@test "each named code repairs a noisy stream that ends in a shortened word" {
    random_bytes 2001 >data
    local name count=0
    while read -r name _; do
        ldpc-enc -c "$name" data | bitnoise --ber=0.002 | ldpc-dec -c "$name" | cmp - data
        count=$((count + 1))
    done < <(ldpc-enc --list)
    assert_equal $count 16
}

@test "every length comes back, and a shortened word leaves out its trailing data" {
    every_length >lines
    ldpc-enc -X -c wifi-648-1/2 lines 2>/dev/null | ldpc-dec -X -c wifi-648-1/2 2>/dev/null | cmp - lines
    gives 8000000000000000 "ldpc-enc $TC" 80000000000000000e69166bef4c0bc2
    gives 80 "ldpc-enc $TC" 800e69166bef4c0bc2
    gives hello 'ldpc-enc | bitnoise --ebn0=3 --rate=1/2 -O s8 | ldpc-dec -I s8' hello
}

@test "802.11n (648,540) loses at most one frame in a hundred at 4 dB" {
    random_bytes $((135 * 3000)) >data
    ldpc-enc -c wifi-648-5/6 data | bitnoise --ebn0=4 --rate=5/6 -O s8 >noisy
    run --separate-stderr bash -c 'ldpc-dec -c wifi-648-5/6 -I s8 --stats noisy >decoded'
    says words=6000
    local wrong
    wrong=$({ bitcmp -l data decoded || true; } | awk '!/=/ { print int($1 / 540) }' | uniq | wc -l)
    ((wrong > 0 && wrong <= 60 && ${stderr##*failed=} <= 60))
    head -c $((648 * 1200)) noisy >part
    same_everywhere part ldpc-dec -c wifi-648-5/6 -I s8 --stats
}

@test "soft input may have any scale" {
    random_bytes 300 >data
    ldpc-enc data | bitnoise --ebn0=3.5 --rate=1/2 -O soft >noisy
    local scale
    for scale in 1e-20 1e20; do
        awk -v s=$scale '{ for (i = 1; i <= NF; i++) $i *= s; print }' noisy | ldpc-dec -I soft | cmp - data
    done
    # Symbols of about 2 and of about 100, beside shortened ones at full strength.
    for scale in 0.0625 3; do
        awk -v s=$scale '{ for (i = 1; i <= NF; i++) { v = int($i * s * 32 + 1000.5) - 1000
            printf "%02x", 128 + (v > 127 ? 127 : v < -127 ? -127 : v) } }' noisy |
            bitnoise -I hex | ldpc-dec -I u8 | cmp - data
    done
}

@test "erasures are filled, but a word that stays undecided fails" {
    gives $TC_WORD "bitnoise -I hex -O bits | sed 's/.\(...\)/?\1/g' | ldpc-dec $TC -I bits --stats" $TC_DATA
    says 'corrected=1 errors=32 failed=0'
    gives '' "head -c 128 /dev/zero | ldpc-dec $TC -I s8" 0000000000000000 1
    hamming_alist
    gives '???0000' 'ldpc-dec -B --alist=h.alist' 0000 1
}

@test "a word beyond repair, out of iterations or under --detect passes through with status 1" {
    gives "5a5a5a5a5a5a5a5a${TC_WORD:16}" "ldpc-dec $TC" 5a5a5a5a5a5a5a5a 1
    says 'word 1 at byte 0 cannot be repaired'
    gives "80010203040506f7${TC_WORD:16}" "ldpc-dec $TC --iterations=1" 80010203040506f7 1
    gives "80${TC_WORD:2}" "ldpc-dec $TC --detect" "80${TC_DATA:2}" 1
    gives $TC_WORD "ldpc-dec $TC --detect" $TC_DATA
}

@test "interleaving spreads a burst" {
    random_bytes 4000 >data
    ldpc-enc --interleave=16 data | bitnoise --burst=1200 --at=999 | ldpc-dec --interleave=16 | cmp - data
}

@test "an alist file may have padding or none, comments, and any line ends" {
    local edit
    for edit in '' 's/ 0//g' '1i# Hamming' 's/$/ # note\r/' 's/ /\t/g'; do
        hamming_alist "$edit"
        gives 1011 'ldpc-enc -B --alist=h.alist' 1011010
    done
    gives 0011010 'ldpc-dec -B --alist=h.alist' 1011
}

@test "k comes from the rank, and data goes round dependent columns" {
    printf '3 3\n2 2\n2 2 2\n2 2 2\n1 3\n1 2\n2 3\n1 2\n2 3\n1 3\n' >redundant.alist
    gives 10 'ldpc-enc -B --alist=redundant.alist' 111000
    printf '4 2\n1 2\n1 1 1 1\n2 2\n1\n1\n2\n2\n1 2\n3 4\n' >pairs.alist
    gives 10 'ldpc-enc -B --alist=pairs.alist' 1100
    gives '?10?' 'ldpc-dec -B --alist=pairs.alist' 10
}

@test "MacKay's 96.3.963 has k = 50" {
    need_samples
    local code=--alist=$SAMPLES/vectors/MACKAY_96.3.963.alist
    random_bytes 625 >data
    ldpc-enc "$code" data >coded
    assert_equal "$(wc -c <coded)" 1200
    bitnoise --ebn0=6 --rate=50/96 -O s8 coded | ldpc-dec "$code" -I s8 | cmp - data
}

@test "a malformed alist file is refused with its place" {
    bad() { hamming_alist "$1" && refuses '' 'ldpc-enc --alist=h.alist' "$2"; }
    bad d 'h.alist:1:1: the file ends where the number of columns belongs'
    bad 14d 'the file ends where a column number belongs'
    bad '1s/7/70000/' 'h.alist:1:1: the number of columns must be from 1 to 65536'
    bad '1s/.*/64800 32400/' 'rows times columns may be at most 268435456'
    bad '1s/7/99999999999/' 'too large'
    bad '3s/2/4/' "h.alist:3:1: a column's weight must be from 0 to 3, not 4"
    bad '4s/4/3/' 'column weights add up to 12, but the row weights to 11'
    bad '5s/2/1/' 'h.alist:5:3: column 1 lists row 1 twice'
    bad '5s/2/-2/' "h.alist:5:3: '-' is not a digit"
    bad '12s/5/6/' 'h.alist:12:7: row 1 lists column 6'
    bad '14a1' 'h.alist:15:1: a number follows the last row'
    refuses '1 1 1 1 1 1 1 1' 'ldpc-enc --alist=- /dev/null' 'no bit for data'
    refuses '' 'ldpc-enc --alist=absent' absent
}

@test "bad options are refused" {
    refuses '' 'ldpc-enc -c wifi-648-1/3' wifi-648-1/2
    refuses '' 'ldpc-enc -c ccsds-c2 --alist=x' --alist
    refuses '' 'ldpc-dec --iterations=0' --iterations
}

@test "--explain shows the failing checks of each iteration" {
    gives "80010203040506f7${TC_WORD:16}" "ldpc-dec $TC --explain" $TC_DATA
    says 'checks failing   19: 1 3 4 5 6 10 24 25 26 43 ...'
    says 'iteration 2'
    says 'all 64 checks hold'
    hamming_alist
    gives 0011010 'ldpc-dec -B --alist=h.alist --explain' 1011
    says 'bits 1 2 4 5: 0+0+1+0 = 1'
    gives 1011 'ldpc-enc -B --alist=h.alist --explain' 1011010
    says 'bits 1 2 4 5: 1+0+1+0 = 0'
}

@test "memory stays flat, with many threads too" {
    need_plain_build
    random_bytes 6000000 >data
    within_memory 64 ldpc-enc -c ccsds-c2 data >coded
    within_memory 64 ldpc-dec -c ccsds-c2 -j64 coded | cmp - data
}
