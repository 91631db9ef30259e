# One row of the table, from lines of "peer|ours|avx2 BYTES-A-SECOND [PEAK-KIB]".
# Exits 1 if the target is missed, and 2 if a side gave no rate.
$2 + 0 <= 0 { broken = 1 }
$2 > best[$1] { best[$1] = $2 }
$1 == "ours" && $3 > peak { peak = $3 }

function rounded(value) {
    return sprintf(value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : value >= 0.1 ? "%.2f" : "%.3f", value)
}

function rate(bytes) {
    return rounded(bytes * (unit == "Mbit/s" ? 8e-6 : unit == "MB/s" ? 1e-6 : unit == "GB/s" ? 1e-9 : 1)) " " unit
}

END {
    if (broken) {
        print "bench: no rate for " label | "cat >&2"
        exit 2
    }
    ratio = best["ours"] / best["peer"]
    miss = target != "-" && ratio < target
    printf "| %s | %s | %s %s | %s%s | %s | %s | %s |\n", label, rate(best["ours"]), name,
        rate(best["peer"]), rounded(ratio), miss ? " **missed**" : "", target,
        rounded(best["avx2"] / best["peer"]), peak ? sprintf("%.0f", peak / 1024) : "-"
    exit miss
}
