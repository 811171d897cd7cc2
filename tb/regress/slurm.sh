#!/bin/sh
# Runs the regression as a Slurm job array, and merges the shards' results into FOLDER.xml.
# Usage: slurm.sh FORETRACE SHARDS FOLDER [OPTION...]. $SBATCH has any options for sbatch.
# The nodes must see the working directory under the same name.
set -eu

# The job's script is this one.
if [ "${1-}" = --shard ]; then
    foretrace=$2 shards=$3 folder=$4 shard=$SLURM_ARRAY_TASK_ID
    shift 4
    exec "$foretrace" regress --jobs "${SLURM_CPUS_PER_TASK:-1}" --failures "$folder" "$@" \
        --shard "$shard/$shards" --json > "$folder/shard-$shard.json"
fi

refuse() {
    echo "$0: $*" >&2
    exit 2
}

[ $# -ge 3 ] || refuse 'expected FORETRACE SHARDS FOLDER [OPTION...]'
foretrace=$1 shards=$2 folder=$3
shift 3
case $shards in '' | 0* | *[!0-9]*) refuse "SHARDS is '$shards', and not a count" ;; esac
command -v sbatch > /dev/null || refuse 'there is no sbatch here; make regress needs none'
"$foretrace" regress "$@" --list > /dev/null # a bad option is told now, and not by each shard

# An earlier run's results must not stand in for a shard that is lost.
mkdir -p "$folder"
rm -f "$folder"/shard-*.json "$folder"/shard-*.log "$folder/job" "$folder.xml"

job() { cut -d';' -f1 "$folder/job"; }
trap 'scancel "$(job)"; exit 130' INT TERM HUP
# shellcheck disable=SC2086 # $SBATCH is a list of words
sbatch --wait --parsable --job-name=foretrace --array="1-$shards" --no-requeue \
    --output="$folder/shard-%a.log" ${SBATCH-} \
    "$0" --shard "$foretrace" "$shards" "$folder" "$@" > "$folder/job" &
status=0
wait $! || status=$?
trap - INT TERM HUP
[ -s "$folder/job" ] || refuse 'Slurm did not take the job'

for shard in $(seq "$shards"); do
    set -- "$@" --merge "$folder/shard-$shard.json"
done
"$foretrace" regress --junit "$folder.xml" "$@"
[ $status -eq 0 ] || {
    echo "$0: job $(job) failed after its results were written; see $folder/shard-*.log" >&2
    exit 1
}
