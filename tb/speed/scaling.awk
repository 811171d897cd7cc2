# Makes a table of what scaling.sh prints.

{ key = $1 " " $2 }
!(key in clocks) { keys[++rows] = key; clocks[key] = $5 }
{ note(key SUBSEP "seconds", $3); note(key SUBSEP "kilobytes", $4) }

END {
    printf "%-22s %10s %8s %11s %6s\n", "", "clocks", "seconds", "M clocks/s", "MB"
    for (row = 1; row <= rows; row++) {
        key = keys[row]
        seconds = median(key SUBSEP "seconds")
        printf "%-22s %10d %8.2f %11.1f %6.1f\n", key, clocks[key], seconds,
            clocks[key] / seconds / 1e6, median(key SUBSEP "kilobytes") / 1024
    }
}
