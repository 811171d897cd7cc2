#!/bin/sh
# Runs a command with a private one-node Slurm, on loopback, and stops that afterwards.
set -eu

port=${SLURM_TEST_PORT:-16817}
host=$(hostname -s)
home=$(mktemp -d) # a socket's path must be short
chmod 755 "$home"
mkdir "$home/state" "$home/spool"
export SLURM_CONF="$home/slurm.conf"

cat > "$SLURM_CONF" << END
ClusterName=foretrace
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthInfo=socket=$home/munge.socket
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=$host Default=YES State=UP
END

# The daemons listen on the address of the host's name.
case $(getent ahostsv4 "$host") in
127.*) ;;
*)
    echo "$0: $host is not a loopback address, so Slurm would be open to the network" >&2
    rm -r "$home"
    exit 2
    ;;
esac

daemons=
stop() {
    scancel --quiet --user="$(id -un)" 2> /dev/null || true
    for daemon in $daemons; do
        kill "$daemon" 2> /dev/null || true
        wait "$daemon" || true
    done
    rm -rf "$home"
}
trap stop EXIT
trap 'exit 130' INT TERM HUP

start() {
    "$@" >> "$home/log" 2>&1 &
    daemons="$! $daemons"
}

await() {
    for _ in $(seq 60); do
        "$@" && return
        sleep 1
    done
    cat "$home/log" >&2
    echo "$0: Slurm did not start" >&2
    exit 1
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2> /dev/null)" = idle ]; }

mungekey --create --keyfile="$home/munge.key"
start munged --foreground --key-file="$home/munge.key" --socket="$home/munge.socket" \
    --pid-file="$home/munged.pid" --seed-file="$home/munged.seed"
await test -S "$home/munge.socket"
start slurmctld -D
start slurmd -D
await node_is_idle

"$@"
