#!/bin/sh
# Usage: prove.sh GATES.aig MUTANT
#
# Succeeds if ABC proves that the mutant's pins never differ from those of the sound design.
# It fails if they can, and also if ABC gives up. What ABC said is left in GATES.aig.MUTANT.log.
set -eu
gates=$1 mutant=$2
seconds=8 # of the processor's time, for each attempt

sound=$gates.$mutant.sound.aig faulty=$gates.$mutant.faulty.aig log=$gates.$mutant.log
trap 'rm -f "$sound" "$faulty"' EXIT
: > "$log"

# Usage: tie FROM_RESET MUTANT. Prints ABC's commands to read the design with those inputs.
tie() {
    printf 'read %s; logic; cof from_reset %d; ' "$gates" "$1"
    for bit in $(seq 0 15); do
        printf 'cof mutant[%d] %d; ' "$bit" $(($2 >> bit & 1))
    done
    printf 'strash;'
}

abc() {
    yosys-abc -c "$1" >> "$log"
    grep -q '^Property proved' "$log"
}

# In no state that the sound design reaches does the fault change a pin or a flip-flop. This has
# one copy of the state, so it is the easier. `comb` cuts the flip-flops out, and puts them back.
never_acts() {
    flip_flops=$(head -n 1 "$gates" | cut -d' ' -f4)
    abc "$(tie 1 0) comb; short_names; write $sound; $(tie 1 "$mutant") comb; write $faulty;
        miter -c -n $sound $faulty; append $sound; strash; comb -L $flip_flops; cone -s -O 0;
        strash; zero; dc2; scleanup; pdr -t -T $seconds"
}

# Usage: never_shows FROM_RESET. The two designs run side by side.
never_shows() {
    abc "$(tie "$1" 0) write $sound; $(tie "$1" "$mutant") write $faulty;
        miter -n $sound $faulty; lcorr; scorr; dc2; pdr -T $seconds"
}

# To prove it from every state is to prove more, but is easier: the search is not led off along the
# counters. Only if that is false do the states that a reset leads to matter.
never_acts || never_shows 0 || { tail -n 1 "$log" | grep -q 'was asserted' && never_shows 1; }
