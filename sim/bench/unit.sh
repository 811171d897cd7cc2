#!/bin/sh
# Joins the C++ that Verilator made into one unit, and describes it as rtl_clock.hpp asks.
# What is not as expected goes undescribed, and the design then runs the ordinary way.
# Usage: unit.sh FOLDER PREFIX [USUAL.vlt]
set -eu

usual=$([ $# -lt 3 ] || sed -n 's|^public.*// \(.*\) is \(.*\)|bench.\1 \2|p' "$3")
cd "$1"
root=$2___024root
printf '#include "%s"\n' "$2"*.cpp

triggers=$(sed -n '/dump_triggers__act(.*{/,/^}/s/.*is active: \(.*\)\\n.*/\1/p' "$root"*.cpp)
[ "$triggers" = '@(posedge clk)' ] && grep -q "${root}___eval_nba(.*{" "$root"*.cpp || exit 0
echo "#define ROOT $root"
echo "#define CLOCKED_LOGIC ${root}___eval_nba"

[ -n "$usual" ] && grep -q "${root}___eval_stl(.*{" "$root"*.cpp || exit 0
echo "#define COMBINATIONAL_LOGIC ${root}___eval_stl"
echo "#define LOGIC \"$1/logic.h\""
{
    # These take no root, so a call could mean either copy.
    grep -ho "${root}___trigger_[A-Za-z_]*" "$root"*.cpp | sort -u | sed 's/.*/#define & local_&/'
    for file in "$2"__ConstPool*.cpp "$root"__*[0-9].cpp "$root"__*[0-9]__Slow.cpp; do
        [ ! -f "$file" ] || echo "#include \"$file\""
    done
} > logic.h

awk -v list="$(echo "$usual" | sed 's/\./__DOT__/g' | tr '\n' ' ')" '
    BEGIN {
        for (i = split(list, words); i > 0; i -= 2)
            usual[words[i - 1]] = words[i]
        printf "#define MEMBERS(SIGNAL, MEMORY, USUAL)"
    }
    /^ *VL_(IN|OUT)[0-9W]*\(/ { split($1, parts, /[(,]/); printf " SIGNAL(%s)", parts[2] }
    /^ +[A-Za-z].* [A-Za-z0-9_]+;$/ {
        name = substr($NF, 1, length($NF) - 1)
        if (name in usual)
            printf " USUAL(%s, %s)", name, usual[name]
        else
            printf " %s(%s)", /VlUnpacked.*__DOT__/ ? "MEMORY" : "SIGNAL", name
        delete usual[name]
    }
    END {
        print ""
        for (name in usual)
            print "#error The list of usual values names " name ", which the design lacks"
    }' "$root.h"
