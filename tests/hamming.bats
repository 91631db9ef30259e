#!/usr/bin/env bats
# hamming-enc and hamming-dec, and through them the driver that all block codes share.
load helper

@test "textbook words in every layout" {
    gives 1011 'hamming-enc --bits' 0110011
    gives 1011 'hamming-enc --bits --secded' 01100110
    gives 1000001 'hamming-enc --bits -k line' 00100001001
    gives 0101 'hamming-enc --bits --layout=reversed' 0101101
    gives 01101010 'hamming-enc --bits -k 8 --layout=systematic' 011010100011
    gives '1000 0100 0010 0001' 'hamming-enc --bits --layout=systematic --group=7' '1000111 0100110 0010101 0001011'
    gives '0100 0111 1101' 'hamming-enc --bits --layout=cyclic -g 1101 --group=7' '0100011 0111001 1101000'
    gives 1011 'hamming-enc --bits --layout=matlab' 1001011
    gives 1011 'hamming-enc --bits --odd' 1011011
    gives 1000 'hamming-enc --bits --layout=reversed --secded' 01001011
}

@test "textbook repairs" {
    gives 00101001001 'hamming-dec --bits -k 7' 1000001
    gives '00101001001\n0110111' 'hamming-dec --bits -k line' '1000001\n1011'
    gives 0111101 'hamming-dec --bits --layout=reversed' 0101
    gives '01111010 0011\n01101010 1011' 'hamming-dec --bits -k 8 --layout=systematic' '01101010\n01101010'
    gives '0011001 0001000' 'hamming-dec --bits --layout=cyclic -g 1101' 01110000
    gives 10100110 'hamming-dec --bits --secded' 1011 1
    gives abc 'hamming-enc -k 64 --secded | hamming-dec -k 64 --secded' abc
    gives interleaved 'hamming-enc --interleave=8 | bitnoise --burst=8 --at=141 | hamming-dec --interleave=8' interleaved
}

@test "liquid-dsp's (7,4) and (8,4) words, both ways" {
    need_samples
    local table=$SAMPLES/vectors/hamming74-84.tsv
    tail -n +2 "$table" | cut -f1 | sed s/^/0/ | bitnoise -I hex -O bits | cut -c5- >data
    tail -n +2 "$table" | cut -f2 | bitnoise -I hex -O bits | cut -c2- >seven
    tail -n +2 "$table" | cut -f3 | bitnoise -I hex -O bits >eight
    assert_equal "$(wc -l <data)" 16
    hamming-enc -B data | cmp - seven
    hamming-enc -B --secded data | cmp - eight
    hamming-dec -B seven | cmp - data
    hamming-dec -B --secded eight | cmp - data
}

# bats test_tags=portable
@test "linear maps and transposes match their references on every kernel" {
    unit linmap
}

@test "every single error is repaired, every double one seen, and a burst of D mended at any offset" {
    unit block
}

OPTION_SETS=('' '-k 1' '-k 8 --secded --odd' '-k 11 --layout=cyclic' '-k 26 --layout=matlab --secded'
    '-k 57 --layout=reversed' '-k 64 --secded --layout=systematic' '-k 1000' '--interleave=8'
    '-k 13 --interleave=5 --layout=cyclic' '-k line')

@test "every length from 0 to 300 bytes comes back, from bytes and from soft symbols" {
    every_length >lines
    for options in "${OPTION_SETS[@]}"; do
        read -ra words <<<"$options"
        hamming-enc -X "${words[@]}" lines | tee coded | hamming-dec -X "${words[@]}" | cmp - lines
        bitnoise -I hex -O soft coded | hamming-dec -I soft -O hex "${words[@]}" | cmp - lines
    done
    for size in 0 1 7 8 9 300; do
        random_bytes $size >data
        hamming-enc -k 11 data | hamming-dec -k 11 | cmp - data
        hamming-enc -k 11 data | bitnoise -O s8 | hamming-dec -k 11 -I s8 | cmp - data
    done
}

# bats test_tags=threads
@test "large inputs give the same bits for every kernel, thread count and read size" {
    random_bytes 700001 >data
    for options in '' '-k 65519' '-k 64 --secded --interleave=100' '--interleave=5000'; do
        read -ra words <<<"$options"
        hamming-enc "${words[@]}" data >coded
        bitnoise --ber=1e-3 coded >noisy
        hamming-dec "${words[@]}" coded | cmp - data
        same_everywhere data hamming-enc "${words[@]}"
        same_everywhere noisy hamming-dec --stats "${words[@]}"
    done
}

@test "the stream format is pinned: shortened last word, joined last group" {
    gives 110 'hamming-enc -B' 011110
    gives 110 'hamming-enc -B --layout=cyclic' 110001
    gives '1011 0100 1111' 'hamming-enc -B --interleave=2 --group=3' '011 101 101 011 011 101 101'
    gives '1011 0100 1' 'hamming-enc -B --interleave=2' 011101101010011010
    gives eccutils 'hamming-enc -k 11 --secded --interleave=2 -O hex' 42a5672a16e2c5b5da297e24
}

@test "a word beyond repair passes through, with its place, a total and exit 1" {
    head -c 20 /dev/zero | hamming-enc --secded | bitnoise --burst=2 --at=16 --every=16 >damaged
    run --separate-stderr hamming-dec --secded --stats -O hex damaged
    assert_failure 1
    assert_output "$(printf '%040d' 0)"
    says 'damaged: word 3 at byte 2 cannot be repaired'
    says '19 of 40 words cannot be repaired'
    assert_equal "${#stderr_lines[@]}" 12
    assert_equal "${stderr_lines[11]}" 'hamming-dec: words=40 corrected=0 errors=0 failed=19'
}

@test "--detect repairs nothing, and --stats counts repairs" {
    gives 0110111 'hamming-dec -B --detect' 1111 1
    gives '0110111 0000000 1000000' 'hamming-dec -B --stats' 101100000000
    assert_equal "$stderr" 'hamming-dec: words=3 corrected=2 errors=2 failed=0'
}

@test "a repair that lands in the shortened part is a failure" {
    gives 0000 'hamming-dec -B' 0
    gives 1001 'hamming-dec -B' 0 1
}

@test "erasures are filled while one codeword fits" {
    gives '0?1?011' 'hamming-dec -B' 1011
    gives '???0011' 'hamming-dec -B' 0011 1
    gives '-1 nan 1 0 -2 1 .5' 'hamming-dec -I soft -O bits' 1011
}

@test "a cut stream gives what it can and exit 1" {
    gives abcd 'hamming-enc --secded | head -c 7 | hamming-dec --secded' abc 1
    says 'the stream is cut'
    gives 12345678abc 'hamming-enc -k 64 --secded | head -c 10 | hamming-dec -k 64 --secded' 12345678 1
}

@test "data that is not whole bytes warns, and comes back with --bit-count" {
    gives 101100111 'hamming-enc -I bits -O hex -k 9' 2738
    says '--bit-count=9'
    gives 2738 'hamming-dec -I hex -O bits -k 9 --bit-count=9' 101100111
    gives 273800 'hamming-dec -I hex -O bits -k 9 --bit-count=9' 101100111 1
    gives '' 'head -c 1000000 /dev/zero | hamming-dec -O bits --bit-count=5' 00000 1
    gives 10110 'hamming-enc -B' 01100110000
    says '-k sets the word size'
}

@test "-k line takes a megabit and refuses more" {
    random_bytes 131072 >data
    hamming-enc -k line data | bitnoise --flip=777777 | hamming-dec -k line | cmp - data
    refuses '' 'head -c 131073 /dev/zero | hamming-enc -k line' 'up to 1048576 data bits'
}

@test "bad parameters and input are refused" {
    refuses 1 'hamming-enc -k 0' 'from 1 to 65519'
    refuses 1 'hamming-enc -k 65520' 'from 1 to 65519'
    refuses 1 'hamming-enc --layout=cylic' 'nearest: cyclic'
    refuses 1 'hamming-enc --layout=cyclic -g 1111' 'primitive'
    refuses 1 'hamming-enc --layout=cyclic -g 10011' 'degree 3, not 4'
    refuses 1 'hamming-enc -g 1011' '--layout=cyclic'
    refuses 1 'hamming-enc --interleave=1G' 'at most'
    refuses '1011\n1021' 'hamming-enc -B' '-:2:3:'
    assert_output 0110011
}

@test "finished words are written before the next wait for input" {
    keeps_up 'eight by' 14 hamming-enc
    keeps_up '\0\0\0\0\0\0\0\0\0' 8 hamming-dec -k 64 --secded
    keeps_up '1011\r' 8 hamming-enc -B
}

@test "memory stays flat" {
    need_plain_build
    head -c 200M /dev/zero | within_memory 64 hamming-enc --interleave=4096 -j8 |
        within_memory 64 hamming-dec --interleave=4096 -j8 | cmp - <(head -c 200M /dev/zero)
}

@test "--explain shows groups, syndrome and repair, and leaves the output alone" {
    gives 0110111 'hamming-dec -B --explain' 1011
    says 'p1          0  .  1  .  1  .  1   odd: fails'
    says 'syndrome  101 = 5: d2 is wrong, and is flipped'
    gives 10100110 'hamming-dec -B --secded --explain' 1011 1
    says 'two bits are wrong'
    gives '' 'head -c 513 /dev/zero | hamming-enc --explain | wc -c' 898
    says 'up to 4096 bits'
}
