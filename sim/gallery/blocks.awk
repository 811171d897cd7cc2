# A board's block diagram, for Graphviz. Each row of its page's table of blocks is a box. The arrows
# are in the page's "flow" comment, where any other name stands for pins.

function line(text, style) {
    gsub(/[`[]|\]\([^)]*\)/, "", text)
    gsub(/, /, "<br/>", text)
    return text == "" ? "" : "<br/><font " style ">" text "</font>"
}

BEGIN {
    FS = " *\\| *"
    print "digraph { ranksep=0.28; nodesep=0.22; pad=0.1"
    print "node [shape=plaintext, fontname=Helvetica, fontsize=12, height=0.3]"
    print "edge [color=\"#57606a\", arrowsize=0.7]"
}

/^\| Block \|/ { in_table = 1; next }
!/^\|/ { in_table = 0 }
in_table && !/^\|-/ {
    gsub(/, /, ",\\&nbsp;", $3)
    gsub(/; /, "<br/>", $3)
    gsub(/ \([^)]*\)/, "", $5)
    printf "\"%s\" [shape=box, style=\"rounded,filled\", fillcolor=\"#f6f8fa\", ", $2
    printf "label=<<b>%s</b>%s%s%s>]\n", $2, line($3, "point-size=\"10\""),
        line($4, "point-size=\"10\" color=\"#0550ae\""),
        line($5, "point-size=\"10\" color=\"#116329\"")
}

/^-->/ { in_flow = 0 }
in_flow
/^<!-- flow/ { in_flow = 1 }

END { print "}" }
