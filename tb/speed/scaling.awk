# Makes a table of what scaling.sh prints. A busy machine only ever adds time, so the least counts.

{ key = $1 " " $2 }
!(key in clocks) { keys[++rows] = key; clocks[key] = $5; seconds[key] = $3 }
$3 < seconds[key] { seconds[key] = $3 }
$4 > kilobytes[key] { kilobytes[key] = $4 }

END {
    printf "%-22s %10s %8s %11s %6s\n", "", "clocks", "seconds", "M clocks/s", "MB"
    for (row = 1; row <= rows; row++) {
        key = keys[row]
        printf "%-22s %10d %8.2f %11.1f %6.1f\n", key, clocks[key], seconds[key],
            clocks[key] / seconds[key] / 1e6, kilobytes[key] / 1024
    }
}
