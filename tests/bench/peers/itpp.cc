/* usage: itpp BASE-MATRIX. IT++ on the (648,540) code at 4 dB, with up to 10 iterations. */
#include <itpp/comm/ldpc.h>

#include "../timing.h"

enum { N = 648, K = 540, CIRCULANT = 27, WORDS = 100, ITERATIONS = 10 };

static itpp::LDPC_Code *code;
static itpp::QLLRvec *received;
static int failures;

static void decode()
{
    itpp::QLLRvec decided;
    failures = 0;
    for (int i = 0; i < WORDS; i++) {
        code->bp_decode(received[i], decided);
        failures += itpp::min(decided) < 0;
    }
}

/* The code is linear, so the word of zeros is as hard as any. */
int main(int argc, char **argv)
{
    require(argc == 2, "itpp: no base matrix");
    const double rate = double(K) / N;
    const itpp::BLDPC_Parity checks(itpp::imat(argv[1]), CIRCULANT);
    itpp::LDPC_Code decoder(&checks);
    decoder.set_exit_conditions(ITERATIONS, true, true);
    itpp::QLLRvec words[WORDS];
    for (itpp::QLLRvec &word : words) {
        itpp::vec ratios(N);
        for (int i = 0; i < N; i++)
            ratios[i] = 4 * rate * pow(10, 0.4) * noisy_symbol(1, rate);
        word = decoder.get_llrcalc().to_qllr(ratios);
    }
    code = &decoder;
    received = words;
    const double speed = best_rate(decode, WORDS * K / 8.0);
    require(failures < WORDS / 10, "IT++ decoded wrongly");
    printf("%.0f\n", speed);
    code = nullptr;
    received = nullptr;
    return 0;
}
