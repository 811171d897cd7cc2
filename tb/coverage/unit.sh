#!/bin/sh
# Joins the C++ of a model that counts into one unit. Usage: unit.sh FOLDER PREFIX
set -eu
cd "$1"

# There is one thread, so the counters need not pay for being atomic.
sed -i -e 's/std::atomic<uint32_t>/uint32_t/g' \
    -e 's/\.fetch_add(1, std::memory_order_relaxed)/++/' "$2"*.cpp "$2"*.h

# What runs only once is most of the code, and is not worth optimising.
for file in "$2"*.cpp; do
    case $file in *Slow.cpp) ;; *) echo "#include \"$file\"" ;; esac
done
echo '#pragma GCC push_options'
echo '#pragma GCC optimize("O0")'
printf '#include "%s"\n' "$2"*Slow.cpp
echo '#pragma GCC pop_options'
