#!/bin/sh
# Usage: prove.sh GATES.aig MUTANT
#
# Succeeds if ABC proves that the mutant's pins never differ from those of the sound design.
# It fails if they can, and also if ABC gives up.
set -eu
gates=$1 mutant=$2
seconds=4

# ABC's commands to write the design to $2, with its input `mutant` tied to $1.
tie() {
    printf 'read %s; logic; ' "$gates"
    for bit in $(seq 0 15); do
        printf 'cof mutant[%d] %d; ' "$bit" $(($1 >> bit & 1))
    done
    printf 'strash; write %s; ' "$2"
}

sound=$gates.$mutant.sound.aig faulty=$gates.$mutant.faulty.aig
trap 'rm -f "$sound" "$faulty"' EXIT
yosys-abc -c "$(tie 0 "$sound") $(tie "$mutant" "$faulty") miter -n $sound $faulty;
    ${ENGINE:-scorr; dc2; pdr -T $seconds}" > "$gates.$mutant.log"
grep -q '^Property proved' "$gates.$mutant.log"
