# shellcheck shell=bash
# Hamming and parity codes. Rates count data bytes.

size=$((128 * MIB))
random data $size

# liquid_rows LABEL SCHEME N [OPTION]...
liquid_rows() {
    local spacing=$((100 * $3 + 1))
    hamming-enc "${@:4}" data >coded
    bitnoise --burst=1 --every=$spacing coded >damaged
    gives_back data hamming-dec "${@:4}" damaged
    against liquid-dsp MB/s ./peer-liquid "$2" encode
    row "hamming-enc -j1, $1" 5 timed $size hamming-enc -j1 "${@:4}" data
    against liquid-dsp MB/s ./peer-liquid "$2" decode
    row "hamming-dec -j1, $1" 5 timed $size hamming-dec -j1 "${@:4}" coded
    against liquid-dsp MB/s ./peer-liquid "$2" decode $spacing
    row "hamming-dec -j1, $1, 1% damaged" 5 timed $size hamming-dec -j1 "${@:4}" damaged
    row "hamming-dec, $1, 1% damaged, from a pipe" - piped $size damaged hamming-dec "${@:4}"
}

if have liquid -lliquid; then
    liquid_rows '(7,4)' h74 7
    liquid_rows '(72,64)' secded7264 72 -k 64 --secded
fi

# no_cliff ENCODER DECODER OPTIONS
# shellcheck disable=SC2086 # each argument is several words
no_cliff() {
    [[ "$1 $3" == *${ONLY-}* || "$2 $3" == *${ONLY-}* ]] || return 0
    $1 $3 data >coded
    gives_back data $2 $3 coded
    against 'our (7,4)' MB/s timed $size hamming-enc -j1 data
    row "$1 $3" 0.2 timed $size $1 -j1 $3 data
    against 'our (7,4)' MB/s timed $size hamming-dec -j1 plain
    row "$2 $3" 0.2 timed $size $2 -j1 $3 coded
}

hamming-enc data >plain
for options in '-k 1' '-k 11 --layout=cyclic' '-k 247 --layout=reversed' '-k 4096 --secded' '-k 65519' \
    --interleave=8 --interleave=5000 '-k 64 --interleave=100'; do
    no_cliff hamming-enc hamming-dec "$options"
done
for options in '-k 8' '-k 7 --rows=6' '-k 8 --rows=1000'; do
    no_cliff 'paritycheck -e' 'paritycheck -d' "$options"
done
