#!/bin/sh
# Usage: prove.sh GATES.aig MUTANT
#
# Succeeds if ABC proves that the mutant's pins never differ from those of the sound design.
# It fails if they can, and also if ABC gives up. What ABC said is left in GATES.aig.MUTANT.log.
set -eu
gates=$1 mutant=$2
seconds=4 # of the processor's time

sound=$gates.$mutant.sound.aig faulty=$gates.$mutant.faulty.aig log=$gates.$mutant.log
trap 'rm -f "$sound" "$faulty"' EXIT

# Usage: tie FROM_RESET MUTANT FILE. Prints ABC's commands to write the design with those inputs.
tie() {
    printf 'read %s; logic; cof from_reset %d; ' "$gates" "$1"
    for bit in $(seq 0 15); do
        printf 'cof mutant[%d] %d; ' "$bit" $(($2 >> bit & 1))
    done
    printf 'strash; write %s; ' "$3"
}

proves() {
    yosys-abc -c "$(tie "$1" 0 "$sound") $(tie "$1" "$mutant" "$faulty")
        miter -n $sound $faulty; lcorr; scorr; dc2; pdr -T $seconds" > "$log"
    grep -q '^Property proved' "$log"
}

# To prove it from every state is to prove more, but is easier: the search is not led off along the
# counters. Only if that is false do the states that a reset leads to matter.
proves 0 || { grep -q 'was asserted' "$log" && proves 1; }
