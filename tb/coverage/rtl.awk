# Merges Verilator's counts, prints the figures and what is uncovered, and fails below the goals.
# `sources` names the Verilog that counts. A point is a place in that, whichever instance met it.
#
# Counts start from a level of 0, so one change may be no more than a net that is tied high. A bit
# has toggled if it changed twice in one run, or else was high in one and low throughout another.

function field(key) {
    if (!match($0, "\001" key "\002[^\001]*")) return ""
    return substr($0, RSTART + length(key) + 2, RLENGTH - length(key) - 2)
}

function share(part, whole) {
    return sprintf("%5d/%-5d %6.2f%%", part, whole, whole ? int(10000 * part / whole) / 100 : 100)
}

function tally(folder, kind, covered) {
    points[folder, kind]++
    hits[folder, kind] += covered
}

function print_row(folder) {
    printf "%-16s %-22s %s\n", folder, share(hits[folder, "line"], points[folder, "line"]),
        share(hits[folder, "toggle"], points[folder, "toggle"])
}

BEGIN {
    source_count = split(sources, source, " ")
    for (i = 1; i <= source_count; i++) is_source[source[i]] = 1
}

/^C / {
    count = $NF
    sub(/' [0-9]+$/, "")
    file = field("f")
    if (!(file in is_source)) next
    # Newer Verilators count a bit's rises and its falls apart.
    name = field("o")
    if (sub(/:1->0$/, "", name)) {
        if (count == 0) next
        count = 2
    }
    sub(/:0->1$/, "", name)
    kind = field("page") ~ /^v_toggle/ ? "toggle" : "line"
    point = file ":" field("l") SUBSEP kind SUBSEP name SUBSEP field("n")
    seen[point] = measured[file] = 1
    counted[point, count > 2 ? 2 : count] = 1
}

END {
    for (point in seen) {
        split(point, part, SUBSEP)
        kind = part[2]
        covered = (point, 2) in counted || ((point, 1) in counted && \
                                            (kind == "line" || (point, 0) in counted))
        folder = part[1]
        sub(/\/[^\/]*$/, "", folder)
        tally(folder, kind, covered)
        tally("all", kind, covered)
        if (covered) continue
        net = part[3]
        sub(/\[[0-9]+\]$/, "", net)
        what = part[1] ": " (kind == "line" ? "never ran: " : "never toggled: ") net
        uncovered[what] = uncovered[what] substr(part[3], length(net) + 1)
    }
    sort = "sort -t: -k1,1 -k2,2n"
    for (what in uncovered) print what uncovered[what] | sort
    close(sort)

    printf "\n%-16s %-22s %s\n", "", "blocks and branches", "bits toggled"
    for (i = 1; i <= source_count; i++) {
        folder = source[i]
        sub(/\/[^\/]*$/, "", folder)
        if (!printed[folder]++) print_row(folder)
    }
    print_row("all")

    for (i = 1; i <= source_count; i++)
        if (!(source[i] in measured)) failure = failure "FAIL: nothing ran " source[i] "\n"
    if (hits["all", "line"] < points["all", "line"]) failure = failure "FAIL: a line never ran\n"
    if (100 * hits["all", "toggle"] < toggle_goal * points["all", "toggle"])
        failure = failure "FAIL: under " toggle_goal "% of bits toggled\n"
    printf "%s", failure
    exit failure != ""
}
