#!/usr/bin/env bats
load helper

@test "the Internet checksum" {
    gives '00 01 F2 03 F4 F5 F6 F7' 'inetsum --hex' 220d
    gives '00 01 F2 03 F4 F5 F6 F7 22 0D\n00 01 F2 03 F4 F5 F6 F7 22 0E' 'inetsum --hex --verify' 'OK\nFAILED' 1
    gives Forouzan inetsum '7038  -'
    gives 0001f2 'inetsum --hex' 0dfe
    gives 0001f2 'inetsum --hex --append' 0001f2fe0d
    gives 0001f2fe0d 'inetsum --hex --strip' 0001f2
    gives 101 'inetsum -B --append | inetsum -B --verify' OK
    gives '4500 0028 4f63 4000 3806 c043 5bd7 648b c0a8 b21e' 'inetsum --hex --verify' OK
    gives 00000000 'inetsum -X --verify' FAILED 1
    gives '' 'inetsum --update=dd2f,5555,3285' 0000
}

@test "the other sums" {
    gives '0111 1011 1100 0000 0110' 'inetsum --bits -a ones --width=4' 1001
    gives '10110101 11001010 11110000' 'inetsum --bits -a sum' 01101111
    gives '10110101 11001010 11110000' 'inetsum --bits -a twos' 10010001
    gives Wikipedia 'inetsum -a Adler-32' '11e60398  -'
    gives abcde 'inetsum -a fletcher16' 'c8f0  -'
    gives abcde 'inetsum -a fletcher32' 'f04fc729  -'
    gives '8001 0100' 'inetsum -X -a xtp' 81010103
    gives 0102 'inetsum -X -a sum-16 --append --endian=little' 01020201
}

@test "bsd and sysv agree with sum, and Adler-32 with zlib" {
    random_bytes 300001 >data
    assert_equal "$(inetsum -a bsd --decimal <data)" "$(sum -r <data | awk '{ print $1 + 0 "  -" }')"
    assert_equal "$(inetsum -a sysv --decimal <data)" "$(sum -s <data | awk '{ print $1 + 0 "  -" }')"
    need_program git
    # A loose git object is a zlib stream, which ends in the Adler-32 of its content.
    git init --quiet .
    object=$(git hash-object -w data)
    { printf 'blob 300001\0' && cat data; } | inetsum -a adler32 --raw |
        cmp - <(tail -c 4 ".git/objects/${object:0:2}/${object:2}")
}

# bats test_tags=portable
@test "every kernel matches the definitions" {
    unit checksum
}

# bats test_tags=threads
@test "a large file gives the same value split and whole" {
    random_bytes 9000003 >large
    for name in internet ones-32 twos-4 xor fletcher16 fletcher32 adler32 sysv xtp; do
        assert_equal "$(inetsum -j3 -a $name large)" "$(inetsum -j1 -a $name large)"
    done
}

@test "lists keep the algorithm and its width" {
    echo data >file
    { inetsum --tag file && inetsum --tag -a xor --width=5 file && inetsum -a adler32 file; } >list
    assert_equal "$(sed -n 2p list | cut -d' ' -f1)" xor-5
    gives '' 'inetsum -a adler32 -c list' 'file: OK\nfile: OK\nfile: OK'
}

@test "bad parameters are refused" {
    refuses '' 'inetsum -a adler' 'nearest: adler32'
    refuses '' 'inetsum --width=8' 'fixed width'
    refuses '' 'inetsum -a sum --width=33' 'from 1 to 32'
    refuses '' 'inetsum --update=1,2' 'three'
    refuses '' 'inetsum --update=1,2,fffff' '16 bits'
}

@test "--explain shows each carry and the complement" {
    gives '0001 f203 f4f5 f6f7' 'inetsum -X --explain' 220d
    says $'=           1e6f9\n+            0001  the carry, brought around\n=            e6fa'
    says 'complement   220d'
}
