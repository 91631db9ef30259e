#!/usr/bin/env bats
load helper

# messages SEED LENGTH...: one hex line for each length.
messages() {
    local seed=$1 length
    for length in "${@:2}"; do
        seed=$((seed + 1))
        random_bytes "$length" $seed | bitnoise -O hex
    done
}

LENGTHS=(8 8 8 8 9 9 10 13 13 20 21 21)

@test "a catalogue model is named, with the command that gives it" {
    gives '0103020184b9b7\n010300000001840a\n1103006b00037687' "crcfind | grep -o '^CRC-16/[A-Z]*'" CRC-16/MODBUS
    messages 1 "${LENGTHS[@]}" >data
    for model in CRC-5/USB CRC-7/MMC CRC-12/UMTS CRC-15/CAN CRC-32/ISCSI CRC-82/DARC; do
        gives '' "crcsum -X -a $model --append data | crcfind | cut -f1,2,4" "$model\tsure\tcrcsum -a $model"
    done
}

@test "seeded random models are solved, and random data gives nothing" {
    unit crcfind
}

@test "the command for an unknown model makes the same frames, and holds for other lengths" {
    messages 1 "${LENGTHS[@]}" >data
    messages 50 1 2 40 >others
    for options in '--width=13 --poly=0x1235 --init=0x777' '--width=21 --poly=0x12345 --xorout=0xabc --endian=big' \
        '--width=32 --poly=0x1badf00d --init=0x1234 --refin --refout --endian=big' \
        '--width=64 --poly=0x123456789abcdef1 --init=0x99 --xorout=0x42 --refin --refout'; do
        read -ra words <<<"$options"
        command=$(crcsum -X --append "${words[@]}" data | crcfind | head -n 1 | cut -f4)
        gives '' "$command -X --append others" "$(crcsum -X --append "${words[@]}" others)"
    done
}

@test "the usual mistakes are found" {
    messages 1 "${LENGTHS[@]}" >data
    gives '' 'crcsum -X -a modbus --append --endian=big data | crcfind | cut -f4' 'crcsum -a CRC-16/MODBUS --endian=big'
    gives '' 'crcsum -X -a xmodem --append data | sed "s/.*/7e01&0d/" | crcfind | cut -f1,3' \
        'CRC-16/XMODEM\t2 bytes, big-endian, header of 2 bytes, trailer of 1 byte'
    gives '' 'inetsum -X -a twos --append data | crcfind | cut -f4' 'inetsum -a twos'
    gives '' 'inetsum -X -a fletcher16 --append data | crcfind | cut -f1' fletcher16
    while read -r line; do
        echo "$line$(printf %s "${line^^}" | crcsum -a xmodem | cut -c-4)"
    done <data >as-text
    gives '' 'crcfind as-text | cut -f4' 'basenc --base16 -w0 | crcsum -a CRC-16/XMODEM'
}

@test "a printed command runs as it stands, and an STM32's words are found" {
    command=$(printf '%s\n' 0103020184b7b9 0103000000010a84 1103006b00038776 | crcfind | cut -f4)
    gives '\x01\x03\x02\x01\x84' "$command" 'b7b9  -'
    messages 1 4 8 8 12 16 | crcsum -X -a mpeg-2 --word-size=4 --append >frames
    gives '' 'crcfind frames | cut -f2,4' 'sure\tcrcsum -a CRC-32/MPEG-2 --word-size=4 --endian=little'
    gives '' "$(crcfind frames | cut -f4) -X --verify frames | uniq" OK
    gives '' 'sed s/^/aa/ frames | crcfind | cut -f3' '4 bytes, little-endian, header of 1 byte, summed as little-endian words'
}

@test "one odd frame gives exit 1, and names the model of the others" {
    messages 1 "${LENGTHS[@]}" | crcsum -X -a modbus --append >frames
    for odd in 06 00112233445566778899aabbccddeeff00112233445566778899; do
        gives $odd 'crcfind frames -' '' 1
        says 'CRC-16/MODBUS fits at least half'
    done
}

@test "frames may be bits, or one a file" {
    messages 1 "${LENGTHS[@]}" | bitnoise -I hex -O bits | cut -c4- >data
    gives '' 'crcsum -B -a crc-15/can --append data | crcfind -B | cut -f4' 'crcsum -a CRC-15/CAN -B'
    for i in 1 2 3; do
        random_bytes 1000 $i | crcsum --append >"frame$i"
    done
    gives '' 'crcfind -I raw frame? | cut -f1,2' 'CRC-32/ISO-HDLC\tsure'
}

@test "too few frames are never sure, and random ones give exit 1" {
    gives 0103020184b9b7 'crcfind | cut -f1,2' 'CRC-16/MODBUS\tunsure'
    says 'would settle it'
    messages 1 9 9 9 9 9 9 >data
    gives '' 'crcsum -X --append --width=32 --poly=0x1badf00d --init=0x1234 data | crcfind | cut -f2' unsure
    says 'init and xorout cannot be told apart'
    gives '' 'crcfind data' '' 1
    refuses '' crcfind 'no frames'
    refuses 012 crcfind '-:1:1:'
}
