# Reads `gcov --stdout`, and prints the lines of sim/ that never ran, and each folder's figure.

BEGIN { FS = ":" }

$2 == 0 && $3 == "Source" {
    file = $4
    if (file ~ /^sim\// && !(file in last)) files[++file_count] = file
    last[file] += 0
}

# A header is there once for each file that includes it.
file ~ /^sim\// && $2 > 0 && $1 ~ /[0-9#=]/ {
    line = $2 + 0
    ran[file, line] += $1 ~ /[0-9]/
    if (line > last[file]) last[file] = line
}

function print_row(folder) {
    printf "%-16s %5d/%-5d %6.2f%%\n", folder, hits[folder], lines[folder],
        int(10000 * hits[folder] / lines[folder]) / 100
}

END {
    for (i = 1; i <= file_count; i++) {
        file = files[i]
        split(file, part, "/")
        folder = part[1] "/" part[2]
        missed = ""
        for (line = 1; line <= last[file]; line++) {
            if (!((file, line) in ran)) continue
            if (!lines[folder]++) folders[++folder_count] = folder
            lines["all"]++
            hits[folder] += ran[file, line] > 0
            hits["all"] += ran[file, line] > 0
            if (!ran[file, line]) missed = missed " " line
        }
        if (missed != "") print file ": never ran:" missed
    }
    if (!hits["all"]) {
        print "FAIL: gcov found no counts"
        exit 1
    }
    printf "\n%-16s %s\n", "", "lines of C"
    for (i = 1; i <= folder_count; i++) print_row(folders[i])
    print_row("all")
}
