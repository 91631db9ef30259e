# shellcheck shell=bash
# Reed-Solomon, Golay and LDPC codes. Rates count data.

size=$((223 * MIB / 2))
random data $size
if have libfec -lfec; then
    rs-enc data >coded
    head -c $((size / 8)) data >some
    # With each word a frame of its own, this spoils 16 of its 255 bytes.
    rs-enc some | bitnoise -O hex | fold -w 510 |
        bitnoise -I hex --burst=5 --every=128 >damaged
    gives_back data rs-dec coded
    gives_back some rs-dec damaged
    expect '16 errors a word' grep -q "errors=$((size * 2 / 223)) " <(rs-dec --stats damaged 2>&1 >/dev/null)
    against libfec MB/s ./peer-libfec rs-encode
    row 'rs-enc -j1, (255,223)' 25 timed $size rs-enc -j1 data
    against libfec MB/s ./peer-libfec rs-decode 0
    row 'rs-dec -j1, clean' 25 timed $size rs-dec -j1 coded
    against libfec MB/s ./peer-libfec rs-decode 16
    row 'rs-dec -j1, 16 errors a word' 4 timed $((size / 8)) rs-dec -j1 damaged
fi

if have liquid -lliquid; then
    block-enc -c golay24 data >coded
    bitnoise --burst=1 --every=2401 coded >damaged
    gives_back data block-dec -c golay24 damaged
    against liquid-dsp MB/s ./peer-liquid g2412 encode
    row 'block-enc -j1, Golay (24,12)' 5 timed $size block-enc -j1 -c golay24 data
    against liquid-dsp MB/s ./peer-liquid g2412 decode 2401
    row 'block-dec -j1, Golay, 1% damaged' 5 timed $size block-dec -j1 -c golay24 damaged
fi

if have itpp -litpp; then
    size=$((540 * 8192))
    code=wifi-648-5/6
    head -c $size data | ldpc-enc -c $code | bitnoise --ebn0=4 --rate=5/6 -O s8 >symbols
    stats=$(ldpc-dec -c $code -I s8 --stats symbols 2>&1 >/dev/null || true)
    expect 'at most 1% of LDPC words fail' test "${stats##*failed=}" -le 655
    base=$(awk -F'\t' -v code=$code '$1 == code { gsub(/-/, "-1", $3); printf "%s%s", n++ ? ";" : "", $3 }' \
        "$BENCH/../../data/ldpc-codes.tsv")
    against 'IT++ (10 iterations)' Mbit/s ./peer-itpp "$base"
    row 'ldpc-dec -j1, (648,540) at 4 dB, 50 iterations' 100 timed $size ldpc-dec -j1 -c $code -I s8 symbols
fi
