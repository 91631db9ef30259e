#!/usr/bin/env bats
# The C checks of polynomials over GF(2).
load helper

@test "polynomial arithmetic meets its definitions, and every written form is read" {
    unit poly
}

@test "factors and periods agree with trial division, a stepped register and known results" {
    unit factor
}
