#!/usr/bin/env bats
# Check lists: writing them, reading other programs', and -r.
load helper

make_files() {
    mkdir -p sub
    echo one >a
    echo two >'b c'
    echo three >sub/é€
}

ALL_OK='a: OK\nb c: OK\nsub/é€: OK'

@test "every form that we write checks, and fails once a file changes" {
    make_files
    local forms=('' --tag --sfv --cksum --base64 --decimal -b '--tag --base64' '--tag --width=9 --poly=0x11')
    for i in "${!forms[@]}"; do
        read -ra words <<<"${forms[i]}"
        crcsum "${words[@]}" a 'b c' sub/é€ >"list$i"
        gives '' "crcsum -c list$i" "$ALL_OK"
    done
    gives '' 'crcsum --base64 --part-size=3 a | crcsum -c --part-size=3' 'a: OK'
    echo uno >a
    for i in "${!forms[@]}"; do
        gives '' "crcsum -c --quiet list$i" 'a: FAILED' 1
    done
}

@test "one list may mix algorithms by tag" {
    make_files
    { crcsum --tag -a modbus a && crcsum 'b c' && crcsum --tag -a crc-82/darc sub/é€; } >list
    gives '' 'crcsum -c list' "$ALL_OK"
}

@test "results, summaries and statuses are those of sha256sum" {
    make_files
    echo four | tee $'new\nline' 'back\slash' changed >gone
    for tool in crcsum sha256sum; do
        mkdir $tool
        { $tool a gone changed $'new\nline' 'back\slash' && printf '\n# note\nnonsense\n'; } >$tool/mixed
        { $tool a gone && printf 'bad\nworse\n'; } >$tool/mild
        $tool gone >$tool/missing
    done
    assert_equal "$(sed 's/[0-9a-f]*  //' crcsum/mixed)" "$(sed 's/[0-9a-f]*  //' sha256sum/mixed)"
    rm gone
    echo five >changed
    outcome() {
        cp "$1/$2" list
        { "$1" -c "${@:3}" list 2>&1 || echo "status $?"; } | sed "s/^$1/tool/; s/SHA256/CRC32/"
    }
    for list in mixed mild missing; do
        for options in '' --quiet --status -w --ignore-missing '--ignore-missing --strict' '--status --quiet'; do
            read -ra words <<<"$options"
            assert_equal "$(outcome crcsum $list "${words[@]}")" "$(outcome sha256sum $list "${words[@]}")"
        done
    done
}

@test "a list with no valid line is trouble, and says which -a is missing" {
    make_files
    refuses '' 'crcsum -c' 'no properly formatted'
    gives '' 'crcsum -a crc-64/nvme a | crcsum -c' '' 2
    says '-:1: a value of 64 bits, but CRC32 has 32; name the list'"'"'s algorithm with -a, such as CRC-64/NVME'
    gives '2189  a' 'crcsum -c' '' 2
    says 'a value of 16 bits'
    gives '' 'crcsum -a crc-64/nvme --base64 a | crcsum -c' '' 2
    says 'a value of 64 bits'
    gives '' 'crcsum --part-size=2 a | crcsum -c' '' 2
    says '--part-size'
    gives 'CRC32 (a) = 4162300063' 'crcsum -c' '' 2
    says 'needs --decimal'
    gives '' 'crcsum --tag --decimal a | crcsum -c --decimal' 'a: OK'
    gives '' 'sha256sum --tag a | crcsum -c' '' 2
}

@test "the form is settled once a list, and an option overrides it" {
    make_files
    echo digits | tee 12345678 >deadbeef
    gives '' 'crcsum --sfv 12345678 deadbeef a | crcsum -c' '12345678: OK\ndeadbeef: OK\na: OK'
    gives '' 'crcsum 12345678 deadbeef | crcsum -c' '12345678: OK\ndeadbeef: OK'
    gives '' 'crcsum --cksum 12345678 deadbeef | crcsum -c' '12345678: OK\ndeadbeef: OK'
    gives '' 'crcsum --sfv 12345678 a | sed "s/ /  /" | crcsum -c' '12345678: OK\na: OK'
    gives '' 'crcsum --sfv 12345678 | sed "s/ /  /" | crcsum -c --sfv' '12345678: OK'
    gives '' 'crcsum 12345678 | sed "s/  / /" | crcsum -c --untagged' '12345678: OK'
}

@test "lists as people save them give the same result as clean ones" {
    make_files
    mapfile -t changes <<'END'
iconv -f UTF-8 -t UTF-16
iconv -f UTF-8 -t WINDOWS-1252
sed '1s/^/\xef\xbb\xbf/'
sed 's/$/\r/'
sed 's/$/\r\r/'
tr '\n' '\r'
sed '1i ; comment'
tr / '\\'
sed 's/b c/"&"/'
sed 's/$/ /'
sed 's/[0-9a-f]\{8\}/\U&/'
END
    for form in --untagged --sfv --tag --cksum; do
        crcsum $form a 'b c' sub/é€ >clean
        for change in "${changes[@]}"; do
            assert_equal "$change: $(eval "$change" <clean | crcsum -c --strict)" "$change: $(printf %b "$ALL_OK")"
        done
    done
}

@test "a name is tried as it stands first, and an SFV's names are relative to its folder" {
    make_files
    echo literal >'sub\x'
    echo other >sub/x
    gives '' "crcsum --sfv 'sub\\x' | crcsum -c" 'sub\\x: OK'
    (cd sub && crcsum --sfv x >list.sfv)
    gives '' 'crcsum -c sub/list.sfv' 'x: OK'
    crcsum a >sub/list
    gives '' 'crcsum -c sub/list' 'a: OK'
}

@test "real SFV files from other programs" {
    need_samples
    cd "$SAMPLES/sfv"
    for entry in cfv/test:4 cfv/testcrlf:4 cfv/testcrcrlf:4 cfv/testquoted:5 cksfv/c1:3 exactfile/checksum:3 \
        noheader-crlf/store_rr_solid_auth:1; do
        gives '' "crcsum -c --strict --ignore-missing ${entry%:*}.sfv | grep -c ': OK$'" "${entry#*:}"
    done
    gives '' "crcsum -c cksfv-unicode/good_sfv_unicode.sfv | grep -c 'FAILED open'" 4 1
}

@test "rhash and cksfv read what we write, and we read theirs" {
    need_program rhash
    need_program cksfv
    make_files
    crcsum --sfv a 'b c' sub/é€ >ours.sfv
    crcsum a 'b c' sub/é€ >ours.crc32
    { crcsum --tag a && crcsum --tag -a crc32c 'b c'; } >ours.txt
    for list in ours.sfv ours.crc32 ours.txt; do
        rhash -c $list | grep -c '^b c *OK'
    done
    cksfv -q -f ours.sfv
    for command in cksfv 'rhash --sfv' 'rhash --crc32c --bsd' 'rhash --crc32 --simple' cksum; do
        gives '' "$command a 'b c' sub/é€ | crcsum -c --strict" "$ALL_OK"
    done
    echo uno >a
    run ! rhash -c ours.txt
    run ! cksfv -q -f ours.sfv
}

@test "rhash takes no name in our SFV for a comment" {
    need_program rhash
    for name in '#first' ';first'; do
        echo one | tee plain >"$name"
        crcsum --sfv plain "$name" >ours.sfv
        rhash -c ours.sfv
        echo uno >"$name"
        run -1 rhash -c ours.sfv
    done
}

# bats test_tags=threads
@test "-r is sorted and ordered on any number of threads, and follows no link to a directory" {
    mkdir -p tree/{b,a/deep} && random_bytes 30000 | split -b 50 - tree/a/part
    touch tree/{a/deep/z,b/y,c}
    ln -s .. tree/b/up
    ln -s ../c tree/b/z
    mkfifo tree/pipe
    find tree -xtype f | LC_ALL=C sort | xargs cksum >expected
    crcsum -r --cksum -j1 tree | cmp - expected
    crcsum -r --cksum -j4 tree/ | cmp - expected
    crcsum -c -j4 expected | cut -d: -f1 | cmp - <(cut -d' ' -f3 expected)
    ln -s nowhere tree/broken
    gives '' 'crcsum -r tree | wc -l' 604 2
    says 'tree/broken: No such file'
}

@test "-r leaves out the list that it is writing" {
    make_files
    gives '' 'crcsum -r sub >sub/SUMS && crcsum -c sub/SUMS' 'sub/é€: OK'
    gives '' 'crcsum -r sub/* >sub/SUMS && crcsum -c sub/SUMS' 'sub/é€: OK'
}

@test "odd names survive the round trip" {
    mkdir odd && cd odd
    local names=($'new\nline' $'return\r' 'back\slash' '\n' $'\xff\xfe' ' lead' 'trail ' ';semi' '#hash' '*star' '"quoted"' 'a) = b'
        'a (b) = c' '(b) = c' 'a (b) =')
    for name in "${names[@]}"; do
        printf %s "$name" >"$name"
    done
    for form in --untagged --tag --sfv --base64; do
        crcsum $form -- "${names[@]}" >../list
        assert_equal "$(crcsum -c --strict <../list | grep -ac ': OK$')" ${#names[@]}
    done
    assert_equal "$(crcsum -rz | crcsum -cz --strict | grep -ac ': OK$')" ${#names[@]}
}

@test "results keep up with a list on a live pipe" {
    make_files
    crcsum --tag a >list
    keeps_up_with list 6 crcsum -c
}
