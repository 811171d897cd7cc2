#!/bin/sh
# Runs Foretrace short and long, with and without waves, three times each in turn.
# Prints a line for each run: BOARD CASE SECONDS KILOBYTES CLOCKS.
# Usage: scaling.sh FORETRACE FOLDER BOARD...
set -eu
foretrace=$1 folder=$2
shift 2

measure() {
    case=$1
    shift
    /usr/bin/time -f '%e %M' -o "$folder/used" "$foretrace" run "$board" --json "$@" > "$folder/said"
    echo "$board $case $(cat "$folder/used")" \
        "$(sed -n 's/.*"clocks":[[:space:]]*\([0-9]*\).*/\1/p' "$folder/said")"
}

# Strokes of about a hundred dots.
plot() {
    awk -v strokes="$1" 'BEGIN {
        print "IN;SP1;"
        for (i = 0; i < strokes; i++)
            printf "PU%d,%d;PD%d,%d;\n", i * 37 % 8000, i * 53 % 5000, i * 37 % 8000 + 2000, i * 53 % 5000 + 900
    }' > "$folder/plot.hpgl"
    measure "$1-strokes" "$folder/plot.hpgl"
}

for board; do
    for round in 1 2 3; do
        echo "  SCALE $board, round $round of 3" >&2
        measure 60-frames --frames 60
        measure with-vcd --frames 60 --vcd "$folder/line.vcd" --from frame:2 --to frame:2,line:1
        measure with-fst --frames 60 --fst "$folder/line.fst" --from frame:2 --to frame:2,line:1
        measure 600-frames --frames 600
        [ "$board" != hp98770 ] || { plot 2000 && plot 20000; }
    done
done
