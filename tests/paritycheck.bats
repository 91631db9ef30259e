#!/usr/bin/env bats
load helper

GRID='0101001 1101001 1011110 0001110 0110100 1011111'

@test "simple parity from the textbook" {
    gives 10110101 'paritycheck --bits -e' 101101011
    gives 10110101 'paritycheck --bits -e --odd' 101101010
    gives 1110001 'paritycheck --bits -e -k 7 --odd --parity-first' 11110001
    gives '10111\n10011\n10110\n00110\n01011' 'paritycheck --bits -k 4' 'OK\nFAILED\nFAILED\nOK\nFAILED' 1
    gives '1\n1101' 'paritycheck -B -e -k line' '11\n11011'
    gives '1?1' 'paritycheck -B -d -k line' 10
}

@test "7E1 and 7O1 keep parity in the top bit, and refuse 8-bit data" {
    gives AC 'paritycheck -e --ascii -O hex' 41c3
    gives AC 'paritycheck -e --ascii --odd -O hex' c143
    gives '\x41\xc3' 'paritycheck -d --ascii' AC
    gives ACE 'paritycheck -e --ascii --rows=2 -O hex' 41c382c5c5
    refuses 'A\xe9' 'paritycheck -e --ascii' 'byte 1 is 0xe9'
}

@test "two dimensions and columns only" {
    gives "$GRID" 'paritycheck --bits -e -k 7 --rows=6 --group=8' \
        '01010011 11010010 10111101 00011101 01101001 10111110 11110110'
    gives 01010011110100101010110100011101011010011011111011110110 'paritycheck --bits -d -k 7 --rows=6' "${GRID// /}"
    gives "$GRID" 'paritycheck --bits -e -k 7 --rows=6 --columns-only' "${GRID// /}1111011"
    gives '11100 00110 10010' 'paritycheck -B -k 4 --rows=2' FAILED 1
}

@test "a last, incomplete block sends only the rows it has" {
    gives '1010 0011 111' 'paritycheck -B -e -k 4 --rows=2' 101000011010010111111101
}

@test "every length comes back" {
    every_length >lines
    for options in '' '-k 1 --odd' '-k 7 --parity-first' '-k line' '-k 7 --rows=6 --odd' '--rows=16 --columns-only'; do
        read -ra words <<<"$options"
        paritycheck -X -e "${words[@]}" lines | paritycheck -X -d "${words[@]}" | cmp - lines
    done
    random_bytes 600001 >data
    paritycheck -e --rows=1000 data | bitnoise --burst=1 --every=9100 | paritycheck -d --rows=1000 | cmp - data
}

@test "checking names each file, goes on past a missing one, and fails on nothing" {
    printf good | paritycheck -e >good
    bitnoise --flip=12 good >$'b\nd'
    gives '' 'paritycheck good b?d' 'good: OK\n\\b\\nd: FAILED' 1
    says 'b\nd: word 2 at byte 1 fails its check'
    gives '' 'paritycheck missing good' 'good: OK' 2
    refuses '' paritycheck 'no data to check'
    refuses '# only this' 'paritycheck -B' 'no data to check'
}

@test "options that contradict each other are refused" {
    refuses 1 'paritycheck -e -d' 'do not go together'
    refuses 1 'paritycheck --columns-only' 'needs --rows'
    refuses 1 'paritycheck --ascii -k 8' '7 data bits'
    refuses 1 'paritycheck -k 1000 --rows=100000' 'from 1 to 1048'
}

@test "--explain marks the failing row and column" {
    gives '11100 00110 10010' 'paritycheck -B -d -k 4 --rows=2 --explain' 10100011
    says 'row 1     1 1 1 0 | 0   3 ones: odd  <- fails'
    says '            ^           this column fails'
    says 'row 1, column 2 is wrong'
}

@test "with --rows a failure is named as a block" {
    gives '10100 01110 10010' 'paritycheck -B -k 4 --rows=2' FAILED 1
    says 'block 1 at bit 0'
}
