#!/usr/bin/env bash
# A one-node Slurm cluster with its state in the folder $1. Run it as root under "unshare --net --uts", where only loopback
# exists. It prints "ready", and stops when its standard input closes.
set -euo pipefail
cd "$1"
export PATH=$PATH:/usr/sbin:/sbin SLURM_CONF=$PWD/slurm.conf

[ "$(readlink /proc/self/ns/net)" != "$(readlink "/proc/$PPID/ns/net")" ] || { echo "Run this under unshare --net --uts." >&2; exit 1; }
ip link set lo up
# Names resolve only on a host with an address besides 127.0.0.1.
ip address add 127.0.0.2/8 dev lo
hostname localhost

mkdir state spool
(umask 077 && head -c 1024 /dev/urandom >munge.key)
cat >slurm.conf <<END
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$PWD/munge.socket
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
MaxArraySize=3
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=main Nodes=localhost Default=YES State=UP
END

daemons=()
stop() {
  timeout 10 scancel --me 2>/dev/null || true
  for _ in $(seq 50); do [ -n "$(timeout 5 squeue --noheader 2>/dev/null)" ] || break; sleep 0.2; done
  for daemon in "${daemons[@]}"; do kill "$daemon" 2>/dev/null && wait "$daemon" || true; done
}
trap stop EXIT

await() {
  for _ in $(seq 300); do "$@" && return; sleep 0.2; done
  tail -n 20 ./*.log >&2
  exit 1
}
is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }

munged --foreground --force --key-file="$PWD/munge.key" --socket="$PWD/munge.socket" --pid-file="$PWD/munged.pid" \
  --seed-file="$PWD/munged.seed" >munged.log 2>&1 &
daemons=($!)
await test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons=($! "${daemons[@]}")
slurmd -D >slurmd.log 2>&1 &
daemons=($! "${daemons[@]}")
await is_idle

echo ready
read -r || true
