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

@test "weights, CRC distances and spectra match a search of all codewords" {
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
