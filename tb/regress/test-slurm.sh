#!/bin/sh
# Tries `make regress-slurm` on a running Slurm. Usage: test-slurm.sh FOLDER, where that has its
# results.
set -eu

folder=$1 log=$1.log
unset MAKEFLAGS

fails() {
    cat "$log"
    echo "FAIL: $*" >&2
    exit 1
}
submit() {
    rm -f "$folder/job" "$folder"/shard-*.json
    make regress-slurm "$@" > "$log" 2>&1 &
}
await() {
    for _ in $(seq 600); do
        "$@" && return
        sleep 0.1
    done
    fails "gave up on: $*"
}
# expect passes|fails WHAT CASES FAILURES
expect() {
    wait $! && verdict=passes || verdict=fails
    counts=$(xmllint --xpath 'concat(count(//testcase), " ", count(//failure))' "$folder.xml")
    [ "$verdict $counts" = "$1 $3 $4" ] || fails "$2: $verdict $counts, not $1 $3 $4"
    echo "ok: $2 $1"
}

submit SHARDS=3 REGRESS='tms9927 --count 4'
expect passes 'a good run' 5 0

# The same cases, so that the results left by that run would be taken if they could be.
make regress-slurm SHARDS=3 REGRESS='tms9927 --count 4' SBATCH=--hold > "$log" 2>&1 &
held() { [ -n "$(squeue --noheader --states=PENDING)" ] && [ -s "$folder/job" ]; }
await held
scancel "$(cat "$folder/job")_3"
scontrol release "$(cat "$folder/job")_[1-2]"
expect fails 'a shard that never ran' 6 2

submit SHARDS=2 REGRESS='hp98770/test:v tms9927/random-0 hp98770/test:m'
await test -e "$folder/shard-1.json"
scancel --signal=KILL --full "$(cat "$folder/job")_1"
expect fails 'a shard that is killed' 4 3

submit SHARDS=2 REGRESS='hp2647/u44.scn hp2647/random-0 --rom u66=random:1'
expect fails 'a bad PROM' 2 2
grep -q "shrunk: .* $folder/hp2647-random-0-seed-1.scn" "$log" || fails 'no script was saved'
