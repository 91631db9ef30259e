#!/usr/bin/env bats
# block-enc and block-dec.
load helper

G='1000111\n0100110\n0010101\n0001011\n'
BOOK='00 00000\n01 01011\n10 10101\n11 11110\n'

# with OPTION TEXT: the option, with a pipe that gives TEXT as its file.
with() {
    echo "--bits --$1=<(printf '$2')"
}

@test "row reduction, null spaces and inverses" {
    unit matrix
}

@test "codes repair every word within reach of a codeword, and no other" {
    unit binary
}

@test "textbook examples" {
    gives '0000 1111' 'block-enc --bits -c 4b5b' 1111011101
    gives '001 010 100' 'block-enc --bits -g 11101 -n 7 --group=7' '0011101 0100111 1001110'
    gives 00100 "block-dec $(with codebook '00 00000\n01 00111\n10 11001\n11 11110\n')" 00
    gives 01001 "block-dec $(with codebook "$BOOK")" 01
    gives 1011 "block-enc $(with matrix "$G")" 1011001
    gives '100 110' 'block-dec --bits -c repeat:3' 01
    gives 100 'block-dec --bits -c repeat:3 --max-errors=0 >/dev/null' '' 1
    gives 011111001101001000010 'block-enc --bits -c pocsag' 01111100110100100001010111011000
}

@test "standard codewords" {
    gives 011110101000100111000 'block-enc -I bits -O hex -c POCSAG' 7a89c197
    gives 000000000001 'block-enc -B -c golay23' 00000000000110001110101
    gives 000000000001 'block-enc -B -c golay24' 000000000001100011101011
    # The format information of QR Code, before its mask.
    gives 00101 'block-enc -B -c bch:15,5' 001010011011100
    gives 001 'block-enc -B -g x^4+x^3+x^2+1 -n 7' 0011101
}

@test "teletext agrees with zvbi on every byte" {
    need_samples
    gives 0123456789abcdef 'block-enc -X -c teletext84' \
        "$(tail -n +2 "$SAMPLES/vectors/teletext-hamming84-enc.tsv" | cut -f2 | tr -d '\n')"
    local table=$SAMPLES/vectors/teletext-hamming84-dec.tsv good bad
    good=$(awk 'NR > 1 && $2 != "error" { printf "%s", $1 }' "$table")
    bad=$(awk '$2 == "error" { printf "%s", $1 }' "$table")
    gives "$good" 'block-dec -X -c teletext84' "$(awk 'NR > 1 && $2 != "error" { printf "%s", $2 }' "$table")"
    gives "$bad" 'block-dec -X -c teletext84 --stats >/dev/null' '' 1
    says 'words=112 corrected=0 errors=0 failed=112'
}

@test "the identity columns of a check matrix are the check bits" {
    gives 1011 "block-enc $(with check-matrix '1110100\n1101010\n1011001\n')" 1011001
    gives 1011 "block-enc $(with check-matrix '1001011\n0101110\n0010111\n')" 1001011
    gives 1011 "block-enc $(with check-matrix '0001111\n0110011\n1010101\n')" 0110011
    gives 0110111 "block-dec $(with check-matrix '0001111\n0110011\n1010101\n')" 1011
}

@test "a code that is not systematic repairs, but cannot shorten" {
    local code
    code=$(with matrix '1101000\n0110100\n0011010\n0001101\n')
    gives 1010 "block-enc $code" 1110010
    gives 1110110 "block-dec $code" 1010
    refuses 101 "block-enc $code" 'word'
}

@test "a tie, or a word outside a nonlinear code, is a failure" {
    gives 1100 'block-dec -B -c repeat:4' 1 1
    gives 0011 "block-dec $(with codebook '0 0001\n1 0111\n') >/dev/null" '' 1
    gives '11110 00000' 'block-dec -B -c 4b5b --stats >/dev/null' '' 1
    says 'words=2 corrected=0 errors=0 failed=1'
}

@test "--max-errors trades repair for detection" {
    gives 11000 'block-dec -B -c repeat:5' 0
    gives 11000 'block-dec -B -c repeat:5 --max-errors=1' 1 1
    gives 10000 'block-dec -B -c repeat:5 --max-errors=1' 0
    gives 111010011011100 'block-dec -B -c bch:15,5 --max-errors=1' 11101 1
    refuses '' 'block-dec -c golay24 --max-errors=4' 'its limit is 3'
}

@test "erasures cost half as much as errors" {
    gives '???????00001100011101011' 'block-dec -B -c golay24' 000000000001
    gives '???110000001100011101011' 'block-dec -B -c golay24' 000000000001
    gives '????????0001100011101011' 'block-dec -B -c golay24 >/dev/null' '' 1
    gives '1?11' 'block-dec -B -g 11 -n 4' 111
}

@test "every length comes back" {
    for code in repeat:3 golay23 golay24 bch:255,239 bch:100,79 pocsag teletext84 4b5b; do
        for size in 0 1 2 31 1000; do
            random_bytes $size >data
            block-enc -c $code data | block-dec -c $code | cmp - data
        done
    done
}

@test "cyclic codes drop leading bits when they shorten, and others trailing ones" {
    gives 1 'block-enc -B -c golay24' 1100011101011
    gives 1 "block-enc $(with matrix "$G")" 1111
    # The nearest full-length codeword has a 1 in a place that was never sent.
    gives 0101 'block-dec -B -g 1011 -n 7' 0 1
}

@test "interleaving spreads a burst" {
    gives 0110 'block-enc -B -c repeat:3 --interleave=4' 011001100110
    gives 011110000110 'block-dec -B -c repeat:3 --interleave=4' 0110
}

@test "matrices and codebooks are read as people write them" {
    gives 10 "block-enc $(with matrix '# G\r\n[1, 0, 1;\r\n\r\n 0, 1, 1]')" 101
    gives 10 "block-enc $(with matrix '1;0;1\n0;1;1\n')" 101
    gives 10 "block-enc $(with codebook '0b1 -> 0b110 # one\n0: 0 0 1\n')" 110001
}

@test "a bad matrix is refused with its line" {
    refuses '' "block-enc $(with matrix '101\n\n01\n')" ':3: the row has 2 bits, but that on line 1 has 3'
    refuses '' "block-enc $(with matrix '1010\n0110\n1100\n0001\n')" ':3: the rows are dependent'
    refuses '' "block-dec $(with check-matrix '101\n000\n')" ':2: the rows are dependent: this one is all zero'
    refuses '' "block-enc $(with matrix '101\n012\n')" ":2:3: '2' is not a bit"
    refuses '' "block-enc $(with matrix '[1 0 1; 0 1 1]')" 'several rows'
    refuses '' "block-enc $(with check-matrix '10\n01\n')" 'no data bits'
    refuses '' "block-enc $(with matrix '# nothing\n')" 'holds no matrix'
    refuses '' "block-enc $(with matrix '%04097d')" 'the limit is 4096'
    refuses '' "block-enc $(with matrix '#REF!,0,1\n0,1,1\n')" 'it starts a spreadsheet'
    refuses '' 'block-enc --matrix=absent' absent
    refuses '' 'block-enc --matrix=-' 'standard input'
}

@test "a bad codebook is refused with its line" {
    refuses '' "block-enc $(with codebook '0 101\n1 101\n')" ':2: the codeword is repeated from line 1'
    refuses '' "block-enc $(with codebook '0 101\n0 110\n')" ':2: the dataword is repeated from line 1'
    refuses '' "block-enc $(with codebook '0 101\n1 11\n')" ':2: the codeword has 2 bits'
    refuses '' "block-enc $(with codebook '00 101\n01 110\n11 000\n')" 'dataword 10 is missing'
    refuses '' "block-enc $(with codebook '000\n111\n')" ':1: expected a dataword'
    refuses '' "block-enc $(with codebook '000 0\n111 1\n')" 'which comes first'
    refuses '' "block-enc $(with codebook '%017d 1')" 'the limit is 16'
}

@test "options that make no code are refused" {
    refuses '' block-enc 'choose a code'
    refuses '' 'block-enc -c golay' golay23
    refuses '' 'block-enc -c repeat' 'repeat:3'
    refuses '' 'block-enc -c bch:15,6' 'the nearest have k = 5 and 7'
    refuses '' 'block-enc -c bch:65536,65520' 65535
    refuses '' 'block-enc -g 1011' length
    refuses '' 'block-enc -g 1011 -n 3' 'no data bits'
    refuses '' 'block-enc -g 1010 -n 7' 'must end in 1'
}

@test "a code too large for a table is refused, and can still detect" {
    local code='-g x^100+x^37+1 -n 300'
    refuses '' "block-dec $code" 'the limit is 16 data bits'
    gives data "block-enc $code | block-dec $code --detect" data
}

@test "--explain shows the working" {
    gives 1011101 "block-dec $(with matrix "$G") --explain" 1011
    says 'H row 1    1110100  1 fails'
    says 'syndrome   100'
    says 'repaired   bit 5'
    gives 01001 "block-dec $(with codebook "$BOOK") --explain" 01
    says '01         01011  1  nearest'
    says '11         11110  4'
    gives 1101 'block-enc -B -g 1011 -n 7 --explain' 1101001
    says 'remainder      001'
    # Lin and Costello's example: errors at x^3, x^5 and x^12.
    gives 001000000101000 'block-dec -B -c bch:15,5 --explain' 00000
    says 'S1=1 S2=1 S3=a^10 S4=1 S5=a^10 S6=a^5'
    says 'locator    1 + x + a^5 x^3'
}

@test "--explain calls a code cyclic only if it is, and a transposed matrix is named" {
    gives 1011 'block-enc -B -g 1011 -n 7 --explain' 1011000
    says '(7,4) cyclic code'
    gives 10110 'block-enc -B -g 1011 -n 8 --explain' 10110000
    says '(8,5) polynomial code'
    printf '%s\n' 001 010 011 100 101 110 111 >transposed
    refuses 1011 'block-enc -B --check-matrix=transposed' 'transposed?'
}
