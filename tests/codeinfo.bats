load helper

# shows 'SUBJECT OPTIONS' LINE...: the description holds each LINE.
shows() {
    local line
    run bash -c "codeinfo $1"
    assert_success
    for line in "${@:2}"; do
        assert_line "$line"
    done
}

@test "weights, CRC distances, spectra and girths match their references" {
    unit analysis
}

@test "the subject comes first, and has its own help" {
    refuses '' codeinfo 'a subject comes first'
    refuses '' 'codeinfo cnov -g 7,5' conv
    refuses '' 'codeinfo conv 7,5' 'extra operand'
    run codeinfo conv --help
    assert_output --partial --puncture=MASK
}

@test "conv: published distances and spectra" {
    shows 'conv -c ccsds' 'dfree: 10' 'spectrum: 10:11 12:38 14:193 16:1331' \
        'bit-spectrum: 10:36 12:211 14:1404 16:11633' 'catastrophic: no'
    shows 'conv -g 7,5' 'spectrum: 5:1 6:2 7:4 8:8 9:16 10:32 11:64 12:128'
    shows 'conv -c dvb-3/4' 'rate: 3/4' 'period: 3'
    assert_line --partial 'bit-spectrum: 5:42 6:201 7:1492 8:10469 '
    local pair
    for pair in dvb-2/3:6 wifi-5/6:4 ccsds-7/8:3 gsm-xcch:7 gsm-afs-7.95:15 umts-1/2:12 umts-1/3:18 \
        lte:15 dab:19 m17-lsf:4 m17-stream:6 m17-packet:5 cassini:56; do
        shows "conv -c ${pair%:*}" "dfree: ${pair#*:}"
    done
}

@test "conv: other programs' notations" {
    shows 'conv -c ccsds' 'matlab: poly2trellis(7, [171 133])' 'libfec: 0x4f,-0x6d' 'gnuradio: 79,-109'
    shows "conv -g '23,35,0;0,5,13'" 'matlab: poly2trellis([5 4], [23 35 0; 0 5 13])' 'dfree: 5'
    shows 'conv -g 7,5 --feedback=7' 'matlab: poly2trellis(3, [7 5], 7)' 'feedback: 1+D+D^2'
}

@test "conv: catastrophic codes have no spectrum, and huge ones get a bound" {
    shows 'conv -g 6,5' 'catastrophic: yes'
    refute_output --partial spectrum
    shows 'conv -g 1000000,1400001' 'dfree: 4'
    shows 'conv -c wspr' 'dfree: >=19'
}

@test "conv: the state table" {
    gives '' 'codeinfo conv -g 3,2 --table' \
        'state\tinput\tnext\toutput\n0\t0\t0\t00\n0\t1\t1\t11\n1\t0\t0\t10\n1\t1\t1\t01'
    refuses '' 'codeinfo conv -c wspr --table' 'at most'
}

@test "conv: Graphviz draws each picture without complaint" {
    need_program dot
    local picture
    for picture in states trellis circuit; do
        codeinfo conv -g '7,5,-1;1,2,3' --feedback=7,3 --puncture=111011 --dot=$picture >picture.dot
        gives '' 'dot -Tplain picture.dot 2>&1 | grep -vc "^graph\|^node\|^edge"' 1
    done
    gives '' 'codeinfo conv -g 7,5 --dot=states | grep -c -- "->"' 8
    gives '' 'codeinfo conv --dot=circuit | grep -c "label=\"+\""' 8
    refuses '' 'codeinfo conv -c cassini --dot=trellis' --dot=circuit
}

@test "block: a codebook, linear or not" {
    printf '00 00000\n01 01011\n10 10101\n11 11110\n' >book
    gives '' 'codeinfo block --codebook=book | grep ^dmin:' 'dmin: 3'
    shows 'block --codebook=book' 'linear: yes' 'cyclic: no' 'G: 10101' 'G: 01011'
    codeinfo block --codebook=book --table | cmp - book
    printf '00 000\n01 011\n10 101\n11 111\n' >book
    shows 'block --codebook=book' 'linear: no' 'dmin: 1' 'weights: 0:1 2:2 3:1'
    refuses '' 'codeinfo block --codebook=book --syndromes' 'not linear'
    printf '00 100\n01 010\n10 001\n11 000\n' >book
    shows 'block --codebook=book' 'linear: no' 'cyclic: yes'
    shows 'block -c teletext84' 'linear: no' 'distances: 0:1 4:14 8:1'
}

@test "block: the published weights of Golay and BCH codes" {
    shows 'block -c golay23' 'perfect: yes' 'cyclic: yes' 'trade-offs: t=0,e=6 t=1,e=5 t=2,e=4 t=3,e=3' \
        'weights: 0:1 7:253 8:506 11:1288 12:1288 15:506 16:253 23:1'
    shows 'block -c golay24' 'perfect: no' 'cyclic: no' 'weights: 0:1 8:759 12:2576 16:759 24:1'
    shows 'block -c bch:15,7' 'weights: 0:1 5:18 6:30 7:15 8:15 9:30 10:18 15:1'
    shows 'block -c bch:255,131' 'dmin: >=37'
    shows 'block -c bch:1023,1013' 'perfect: yes'
    assert_line --regexp '^weights: 0:1 3:174251 4:44434005 .* \.\.\.$'
}

@test "block: G and H each give the code back" {
    codeinfo block -c pocsag >facts
    sed -n 's/^G: //p' facts >g
    sed -n 's/^H: //p' facts >h
    shows 'block --matrix=g' "$(grep ^weights facts)"
    shows 'block --check-matrix=h' "$(grep ^weights facts)"
    gives '' 'codeinfo block -c golay23 --syndromes | cut -d" " -f2 | tr -d 0 | sort | uniq -c | xargs' \
        '1 23 1 253 11 1771 111'
}

@test "parity" {
    shows parity 'n: 9' 'dmin: 2' 'weights: 0:1 2:36 4:126 6:84 8:9'
    shows 'parity --odd' 'linear: no' 'cyclic: yes'
    shows 'parity --ascii --rows=2' 'n: 24' 'k: 14' 'dmin: 4'
    shows 'parity -k 1000 --rows=1000' 'n: 1002001' 'dmin: 4'
    refuses '' 'codeinfo parity -k line' 'give -k a number'
    refuses '' 'codeinfo parity -k 17 --table' 'up to 16'
}

@test "rs" {
    shows rs 'n: 255' 'k: 223' 'dmin: 33' 'corrects: 16' 'corrects-burst: 121' 'miscorrection: 10^-13.6'
    shows 'rs -c qr -n 26 -k 19' 'generator: 1 127 122 154 164 11 68 117' \
        'libfec: init_rs_char(8, 0x11d, 0, 1, 7, 229)'
    shows 'rs -c ccsds --table' $'7\t10000000\t8d'
}

@test "factor" {
    gives '' 'codeinfo factor x^7+1 | grep ^factors:' 'factors: (x+1)(x^3+x+1)(x^3+x^2+1)'
    shows 'factor x^15+1' 'cyclic-codes: 30' 'generator(15,7): x^8+x^7+x^6+x^4+1' 'period: 15'
    shows 'factor x^4+1' 'factors: (x+1)^4' 'cyclic-codes: 3' 'generator(4,2): x^2+1'
    shows 'factor 0x11d' 'irreducible: yes' 'primitive: yes' 'period: 255'
    shows 'factor 0x11b' 'irreducible: yes' 'primitive: no' 'period: 51'
    shows 'factor x^127+1' 'cyclic-codes: >=32766'
    refuses '' 'codeinfo factor' 'needs a polynomial'
    refuses '' 'codeinfo factor x^5000+1' 4096
}

@test "hamming" {
    gives '' 'codeinfo hamming -k 10 | grep ^n:' 'n: 14'
    shows hamming 'perfect: yes' 'cyclic: no' 'weights: 0:1 3:7 4:7 7:1' 'H: 0001111' 'H: 1010101'
    shows 'hamming --layout=cyclic -k 11' 'cyclic: yes'
    shows 'hamming --secded' 'dmin: 4' 'weights: 0:1 4:14 8:1' 'H: 11111111'
    shows 'hamming -k 65519' 'n: 65535' 'dmin: 3' 'perfect: yes'
    shows 'hamming -k 65518' 'perfect: no'
    shows 'hamming --syndromes' '110 0000010'
}

@test "ldpc" {
    shows 'ldpc -c ccsds-c2' 'n: 8176' 'checks: 1022' 'rank: 1020' 'bit-degrees: 4:8176' \
        'check-degrees: 32:1022' 'girth: 6'
    shows 'ldpc -c ccsds-tc-128' 'k: 64' 'bit-degrees: 3:64 5:64' 'check-degrees: 8:64'
    gives '' 'codeinfo ldpc -c ccsds-tc-128 --table | wc -lw | xargs' '64 512'
}

@test "crc: notations, guarantees and Koopman's distances" {
    gives '' 'codeinfo crc -g x^15+x^14+1 | grep ^period:' 'period: 32767'
    shows 'crc -a crc-32 -k 12000' 'normal: 0x04c11db7' 'reversed: 0xedb88320' 'reciprocal: 0xdb710641' \
        'koopman: 0x82608edb' 'odd-errors: no' 'burst: 32' 'miss-next-burst: 2^-31' 'dmin: 4'
    assert_equal "$(sed -n 's/^hd[0-9]*: //p' <<<"$output" | xargs)" \
        '4294967263 91607 2974 268 171 91 57 34 21 12 10 10 10'
    assert_line 'hd5: 2974'
    shows 'crc -a crc-16/dnp' 'odd-errors: yes' 'hd3: 135' 'hd6: 135' 'hd7: 6' 'hd10: 4'
    shows 'crc -g x^5+1' 'double-errors: no'
    shows 'crc -g x^4+x^2+x' 'burst: 3' 'hd3: 4'
}

@test "crc: a search that is cut off gives a bound" {
    shows 'crc -g x^128+x^7+x^2+x+1 -k 5000' 'hd3: 340282366920938463463374607431768211327' \
        'hd5: >=3968' 'dmin: >=4'
}

@test "crc: syndromes and the register" {
    gives '' 'codeinfo crc -g 1011 --table | cut -f2 | xargs' 'syndrome 001 010 100 011 110 111 101'
    gives '' 'codeinfo crc -a crc-8/smbus --dot=circuit | grep -c "label=\"+\""' 3
    need_program dot
    gives '' 'codeinfo crc -a modbus --dot=circuit | dot -Tsvg 2>&1 | grep -c "MODBUS\|Warning"' 1
}

@test "options with no subject ask for one, but --help still helps" {
    refuses '' 'codeinfo -a crc-32' 'a subject comes first'
    gives '' 'codeinfo --help crc | grep -c ^Usage:' 1
}
