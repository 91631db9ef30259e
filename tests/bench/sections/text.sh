# shellcheck shell=bash
# Reading and writing text. Rates count data bytes.

# text_rows FORMAT BASENC-OPTION BYTES
text_rows() {
    random data "$3"
    basenc "$2" -w0 data >line
    basenc "$2" data >wrapped
    gives_back data bitnoise -I "$1" line
    gives_back data bitnoise -I "$1" --join wrapped
    against basenc MB/s timed "$3" basenc "$2" -w0 data
    row "writing $1" 1 timed "$3" bitnoise -O "$1" data
    against basenc MB/s timed "$3" basenc "$2" -d line
    row "reading $1" 1 timed "$3" bitnoise -I "$1" line
    against basenc MB/s timed "$3" basenc "$2" -d wrapped
    row "reading $1, 76 columns" 1 timed "$3" bitnoise -I "$1" --join wrapped
}

text_rows hex --base16 $((64 * MIB))
text_rows bits --base2msbf $((16 * MIB))
