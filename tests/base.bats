#!/usr/bin/env bats
# The C checks of the lowest layers.
load helper

@test "bit copying, filling and counting agree with bit-by-bit loops" {
    unit bits
}
