/* usage: liquid SCHEME encode|decode [BITS]: with BITS, one bit in so many is flipped. */
#include <liquid/liquid.h>

#include "../timing.h"

enum { SIZE = 3 << 16 };

static fec codec;
static uint8_t data[SIZE], coded[3 * SIZE], decoded[SIZE];

static void encode(void)
{
    fec_encode(codec, SIZE, data, coded);
}

static void decode(void)
{
    fec_decode(codec, SIZE, coded, decoded);
}

int main(int argc, char **argv)
{
    require(argc >= 3, "liquid: no work named");
    const fec_scheme scheme = liquid_getopt_str2fec(argv[1]);
    codec = fec_create(scheme, NULL);
    fill_randomly(data, SIZE);
    const double encoding_rate = best_rate(encode, SIZE);
    const size_t bits = 8 * (size_t)fec_get_enc_msg_length(scheme, SIZE);
    for (size_t at = 0; argc > 3 && at < bits; at += strtoul(argv[3], NULL, 10))
        coded[at / 8] ^= (uint8_t)(0x80 >> at % 8);
    const double decoding_rate = best_rate(decode, SIZE);
    require(memcmp(data, decoded, SIZE) == 0, "liquid-dsp decoded wrongly");
    printf("%.0f\n", strcmp(argv[2], "encode") == 0 ? encoding_rate : decoding_rate);
    return 0;
}
