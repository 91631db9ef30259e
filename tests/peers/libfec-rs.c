/*
 * libfec-rs BITS FIELD FIRST STEP N K DUAL: has libfec encode, damage and decode seeded words.
 * Writes the files data, coded, damaged, erasures (a list for --erasures) and decoded.
 */
#include <fec.h>
#include <stdio.h>
#include <stdlib.h>

enum { WORDS = 120 };

static int draw(int bound)
{
    static unsigned long long state = 1;
    state = state * 6364136223846793005 + 1442695040888963407;
    return (int)((state >> 32) * (unsigned)bound >> 32);
}

/* Returns the count of erasures. Every eighth word of a strong code gets errors beyond repair. */
static int damage(unsigned char *word, int index, int n, int checks, int order, int *places)
{
    const int hopeless = index % 8 == 7 && checks >= 32;
    const int erasures = hopeless ? 0 : draw(2) * draw(checks + 1);
    const int errors = (checks - erasures) / 2 + hopeless;
    for (int i = 0; i < n; i++)
        places[i] = i;
    for (int i = 0; i < erasures + errors; i++) {
        const int chosen = i + draw(n - i), place = places[chosen];
        places[chosen] = places[i];
        places[i] = place;
        word[place] ^= (unsigned char)(1 + draw(order));
    }
    return erasures;
}

int main(int argc, char **argv)
{
    int values[7];
    if (argc != 8)
        return 2;
    for (int i = 0; i < 7; i++)
        values[i] = (int)strtol(argv[i + 1], NULL, 0);
    const int order = (1 << values[0]) - 1, n = values[4], k = values[5], dual = values[6];
    void *code = init_rs_char(values[0], values[1], values[2], values[3], n - k, 0);
    FILE *data = fopen("data", "w"), *coded = fopen("coded", "w"), *damaged = fopen("damaged", "w");
    FILE *erased = fopen("erasures", "w"), *decoded = fopen("decoded", "w");
    if (!code || !data || !coded || !damaged || !erased || !decoded)
        return 2;
    for (int index = 0; index < WORDS; index++) {
        /* libfec sees a word of full length, with zeros in front. */
        unsigned char full[255] = {0}, *word = full + order - n;
        for (int i = 0; i < k; i++)
            word[i] = (unsigned char)draw(order + 1);
        if (dual)
            encode_rs_ccsds(full, word + k, 0);
        else
            encode_rs_char(code, full, word + k);
        fwrite(word, 1, (size_t)k, data);
        fwrite(word, 1, (size_t)n, coded);
        int places[255];
        const int erasures = damage(word, index, n, n - k, order, places);
        fwrite(word, 1, (size_t)n, damaged);
        for (int i = 0; i < erasures; i++) {
            fprintf(erased, "%s%d", ftell(erased) > 0 ? "," : "", index * n + places[i]);
            places[i] += order - n;
        }
        if (dual)
            decode_rs_ccsds(full, places, erasures, 0);
        else
            decode_rs_char(code, full, places, erasures);
        fwrite(word, 1, (size_t)k, decoded);
    }
    return fflush(NULL) != 0;
}
