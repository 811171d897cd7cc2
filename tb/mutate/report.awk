# Totals the fates that hunt.c prints, and writes them to the file `json`. It fails if a board is
# short of `goal`, a percentage of the mutants that were not proved equivalent.
BEGIN { FS = "\t" }

!mutants[$1]++ { boards[++count] = $1 }
{ fates[$1, $3]++ }
$3 == "survived" { printf "%s %d survived: %s\n    %s\n", $1, $2, $5, $6 }

END {
    printf "\n%-10s %8s %7s %11s %9s %7s %15s\n",
        "board", "mutants", "caught", "equivalent", "survived", "raw", "not equivalent"
    for (i = 1; i <= count; i++) {
        board = boards[i]
        all = mutants[board]
        caught = fates[board, "caught"]
        equivalent = fates[board, "equivalent"]
        share = all > equivalent ? 100 * caught / (all - equivalent) : 0
        printf "%-10s %8d %7d %11d %9d %6.1f%% %14.1f%%\n",
            board, all, caught, equivalent, fates[board, "survived"], 100 * caught / all, share
        printf "%s\n  \"%s\": {\"mutants\": %d, \"caught\": %d, \"equivalent\": %d}",
            (i == 1 ? "{" : ","), board, all, caught, equivalent > json
        if (share < goal)
            short = short " " board
    }
    print "\n}" > json
    if (short)
        print "Short of " goal "%:" short
    exit short != ""
}
