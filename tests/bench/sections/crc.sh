# shellcheck shell=bash
# CRCs and checksums of a cached file.

size=$((1024 * MIB))
random data $size
expect 'crcsum --cksum' test "$(crcsum --cksum data)" = "$(cksum data)"

# sum_row TARGET TOOL [OPTION]...
sum_row() {
    [[ ${*:2} == *${ONLY-}* ]] || return 0
    expect "${*:2}" test "$("${@:2}" data)" = "$(ECCUTILS_CPU=generic "${@:2}" -j1 data)"
    row "${*:2}" "$1" timed $size "${@:2}" data
}

against cksum GB/s timed $size cksum data
for model in crc-32 crc-32/bzip2 crc-64/nvme crc-5/usb; do
    sum_row 2.5 crcsum -a $model
done
sum_row 1.5 crcsum -j1 -a crc-32
sum_row 1.5 crcsum -j1 -a crc-64/we
sum_row 0.1 crcsum -a crc-82/darc
sum_row 2.5 inetsum
for name in adler32 fletcher16 fletcher32; do
    sum_row 1.5 inetsum -a $name
done

against cksum GB/s piped $size data cksum
row 'crcsum, from a pipe' - piped $size data crcsum
if have rhash; then
    expect rhash test "$(rhash --crc32 --simple data)" = "$(crcsum data)"
    against RHash GB/s timed $size rhash --crc32 data
    row 'crcsum' - timed $size crcsum data
fi
if have isal -lisal; then
    against ISA-L GB/s ./peer-isal
    row 'CRC kernel, the slowest model up to 64 bits' 0.95 "$BUILD/bench/crc-kernel"
fi

mkdir small
head -c $((20000 * 4096)) data | split -a 5 -d -b 4096 - small/
expect 'many files' test "$(crcsum --cksum small/*)" = "$(cksum small/*)"
against cksum files/s timed 20000 cksum small/*
row 'crcsum, 20,000 files of 4 KiB' 1.3 timed 20000 crcsum small/*
touch empty
against cksum runs/s timed 1 cksum empty
RUNS=300 row 'crcsum, one empty file' 0.83 timed 1 crcsum empty
